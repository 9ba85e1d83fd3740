/** A scope goes from target to call to recipients. Below the top, an empty list means no further restriction. */
import { type Call, snakeCase, ZERO_HASH } from '../../../core'
import type { AssetCalls } from '../../frame/assets'
import type { KeychainContext } from './declaration'
import type { CallScope, SelectorRule, Target } from './types'

export function isSameTarget(left: Target, right: Target): boolean {
  return left.pallet === right.pallet && left.asset === right.asset
}

export function areDistinct(items: readonly unknown[]): boolean {
  return new Set(items).size === items.length
}

/** How many targets, selectors and recipients there are. */
export function countItems(scopes: readonly CallScope[]): number {
  const rules = scopes.flatMap(({ selectorRules }) => selectorRules)
  return scopes.length + rules.length + rules.flatMap(({ recipients }) => recipients).length
}

export class Scopes {
  constructor(
    private readonly pallet: KeychainContext,
    private readonly assetCalls: AssetCalls,
  ) {}

  allow(scopes: readonly CallScope[], call: Call): boolean {
    const target = { pallet: call.pallet, asset: this.assetCalls.assetOf(call) }
    const rules = scopes.find((scope) => isSameTarget(scope.target, target))?.selectorRules
    if (!rules) return false
    if (rules.length === 0) return true
    const name = snakeCase(call.name)
    const recipients = rules.find(({ selector }) => selector === name)?.recipients
    if (!recipients) return false
    if (recipients.length === 0) return true
    const recipient = this.assetCalls.recipientOf(call)
    return recipient !== undefined && recipients.includes(recipient)
  }

  /** The scopes as they are stored, with each selector spelled as in the metadata. Fails with `InvalidCallScope`. */
  checked(scopes: readonly CallScope[]): CallScope[] {
    this.#ensure(areDistinct(scopes.map(({ target }) => `${target.asset} ${target.pallet}`)))
    return scopes.map(({ target, selectorRules }) => {
      this.ensureIsTarget(target)
      const rules = selectorRules.map((rule) => this.#checkedRule(target, rule))
      this.#ensure(areDistinct(rules.map(({ selector }) => selector)))
      return { target, selectorRules: rules }
    })
  }

  ensureIsTarget({ pallet, asset }: Target): void {
    this.#ensure(this.pallet.runtime.callNames(pallet).length > 0)
    this.#ensure((asset !== undefined) === (pallet === this.assetCalls.pallet))
  }

  #checkedRule({ pallet, asset }: Target, { selector, recipients }: SelectorRule): SelectorRule {
    const name =
      this.pallet.runtime.callNames(pallet).find((each) => each === selector || snakeCase(each) === selector) ??
      this.pallet.fail('InvalidCallScope')
    if (recipients.length > 0) {
      this.#ensure(asset !== undefined && this.assetCalls.hasRecipient(name))
      this.#ensure(areDistinct(recipients) && !recipients.includes(ZERO_HASH))
    }
    return { selector: snakeCase(name), recipients }
  }

  #ensure(holds: boolean): void {
    this.pallet.ensure(holds, 'InvalidCallScope')
  }
}
