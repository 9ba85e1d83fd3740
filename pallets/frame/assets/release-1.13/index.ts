/** Assets as of Polkadot SDK 1.13. */
import { assetsParts } from '..'
import { type Call, compact, type MultiAddress, type Type, typeParameter, u32 } from '../../../../core'
import { definePallet } from '../../../../runtime'
import type { SharedConfig, SpendRules } from '../config'
import { type AssetsContext, sharedDeclaration } from '../declaration'
import type { AssetCalls } from '../interfaces'
import { Ledger } from '../ledger'
import { WEIGHTS } from './weights'

/** The calls that give away the caller's own funds, and the argument that says to whom. */
const RECIPIENT_ARGUMENTS = new Map([
  ['transfer', 'target'],
  ['transferKeepAlive', 'target'],
  ['approveTransfer', 'delegate'],
])

function callReader<Id>({ name, runtime }: AssetsContext<Id>): AssetCalls<Id> {
  const argument = (call: Call, key: string | undefined): unknown =>
    call.pallet === name && key !== undefined ? (call.args as Record<string, unknown>)[key] : undefined

  return {
    pallet: name,
    assetOf: (call) => argument(call, 'id') as Id | undefined,
    hasRecipient: (callName) => RECIPIENT_ARGUMENTS.has(callName),
    recipientOf(call) {
      const address = argument(call, RECIPIENT_ARGUMENTS.get(call.name)) as MultiAddress | undefined
      return address && runtime.accountAt(address)
    },
  }
}

export interface AssetsConfig<Id = number> extends SharedConfig<Id>, SpendRules<Id> {}

/**
 * The pallet for assets that are named by `idType`, or by `argumentType` in calls. Where a runtime has it twice,
 * include one `without` its `runtimeApis`.
 */
export const assetsPallet = <Id>(idType: Type<Id>, argumentType: Type<Id> = idType) =>
  definePallet('Assets', sharedDeclaration(typeParameter(idType))).implement((pallet, config: AssetsConfig<Id>) => {
    const parts = assetsParts(new Ledger<Id>(pallet, config), config.weights ?? WEIGHTS, idType, argumentType)
    return { ...parts, provides: { ...parts.provides, calls: callReader<Id>(pallet) } }
  })

/** With numbered assets, as Asset Hub has it. */
export const Assets = assetsPallet(u32, compact(u32))
