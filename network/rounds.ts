/** In a test, a round takes each para's block all the way into the relay chain. So nothing is ever half included. */
import { alice, DEV_KEYS } from '../genesis/accounts'
import type { Node, Sealed, SealOptions } from '../node'
import type { ParaId } from '../runtime/parachains'
import {
  CandidateRefused,
  type Collating,
  CollationDriver,
  type Collator,
  PARA_KEY,
  type RelayView,
  validateCandidate,
  type ValidatorKeys,
  type Validators,
} from './collation'

export interface Para {
  readonly id: ParaId
  readonly node: Node
  /** Wraps the built-in collator. */
  collator?: ((builtIn: Collator) => Collator) | undefined
}

/** A new session drops the pending candidates, which are then built again. Only sessions of one block need more. */
const ATTEMPTS = 3

export class Rounds {
  readonly #driver = new CollationDriver()
  readonly #validators: Validators

  constructor(readonly relay: RelayView) {
    const devKeys = new Map(Object.values(DEV_KEYS).map((key) => [key.publicKey, key]))
    const keyOf: ValidatorKeys = (validator) =>
      devKeys.get(validator) ?? relay.node.keystore.signer(PARA_KEY, validator)
    this.#validators = {
      relay,
      keyOf,
      // All validators share the process, so one execution stands for each of theirs.
      check: (candidate, collator) => (validateCandidate(candidate, relay, collator), keyOf),
      produce: (inherents) => relay.node.seal({ inherents }),
    }
  }

  /** A block that somebody has asked one para for. */
  seal(para: Para, options: SealOptions): Sealed | undefined {
    if (!this.relay.isParachain(para.id)) throw new Error(`para ${para.id} is no parachain of the relay chain yet`)
    const [sealed] = this.run([para], options)
    if (!sealed && !options.unlessEmpty) throw new Error(`the collator of para ${para.id} offered no collation`)
    return sealed
  }

  /** Returns the paras' new blocks. If a candidate is refused, the others go on, and then this throws. */
  run(paras: readonly Para[], options?: SealOptions): Sealed[] {
    const [{ relay }, driver, validators] = [this, this.#driver, this.#validators]
    const sealed: Sealed[] = []
    const collating = paras.map((para): Collating => ({
      ...para,
      key: alice,
      adopt: (built) =>
        sealed.push({ block: para.node.add(built), included: built.included, dispatched: built.dispatched }),
    }))
    driver.forget()
    // A para is shown the state of a relay block, so edits need a block of their own.
    if (relay.node.blocks.edits.length > 0) relay.node.seal()
    // That block would drop the candidates.
    if (!options?.unlessEmpty && relay.nextBlockEndsSession()) driver.advance(validators)
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const refusals: CandidateRefused[] = []
      const backed = collating.flatMap((para) => {
        try {
          return driver.offer(para, validators, options) ?? []
        } catch (error) {
          if (!(error instanceof CandidateRefused)) throw error
          refusals.push(error)
          return []
        }
      })
      if (options?.unlessEmpty && backed.length + refusals.length === 0) return []
      const session = relay.host.sessionIndexForChild()
      refusals.push(...driver.advance(validators, backed))
      const waiting = (): Para | undefined => paras.find(({ id }) => driver.isWaiting(id))
      if (waiting() && relay.host.sessionIndexForChild() !== session) continue
      if (waiting()) driver.advance(validators)
      const stuck = waiting()
      if (stuck) throw new CandidateRefused(stuck.id, 'too few validators have development keys to make it available')
      if (refusals[0]) throw refusals[0]
      return sealed
    }
    throw new Error('no candidate is included, since every relay block starts a new session')
  }
}
