/** Takes paras' blocks through the relay chain. A network in a test and a spawned one differ only in their two roles. */
import { encode, equalBytes, Header, type InherentData, type KeyPair } from '../../core'
import type { Built, Node, SealOptions } from '../../node'
import type { BackedCandidate, ParaId, ValidationCodeHash } from '../../runtime/parachains'
import { asInherents, back, droppedCandidates, relayInherent, type ValidatorKeys } from './backing'
import { type Candidate, CandidateRefused, type Collator, type Seconded, signCandidate } from './collation'
import { collate, type Collated } from './collator'
import type { RelayView } from './relay-view'

/** The relay chain's side of one slot. */
export interface Validators {
  /** At the node that builds the block. */
  readonly relay: RelayView
  /** Of all who take part. */
  readonly keyOf: ValidatorKeys
  /** Has the candidate executed, and returns the keys of those who found it valid. It may throw `CandidateRefused`. */
  check(candidate: Candidate, collator: Node): ValidatorKeys
  produce(inherents: InherentData): void
}

/** One para's side. */
export interface Collating {
  readonly id: ParaId
  readonly node: Node
  readonly key: KeyPair
  /** Wraps the built-in collator. */
  readonly collator?: ((builtIn: Collator) => Collator) | undefined
  onCollated?(collated: Collated): void
  onSeconded?(statement: Seconded): void
  /** The relay chain has included the block. */
  adopt(built: Built): void
}

interface Offer {
  readonly para: Collating
  readonly headData: Uint8Array
  /** Each block that the built-in collator was asked for. */
  readonly built: readonly Built[]
}

export class CollationDriver {
  /** Each para's latest candidate, until the relay chain includes it. */
  readonly #offers = new Map<ParaId, Offer>()

  isWaiting(id: ParaId): boolean {
    return this.#offers.has(id)
  }

  forget(): void {
    this.#offers.clear()
  }

  /** Undefined if the para has no free core, or offers nothing. Throws `CandidateRefused`. */
  offer(para: Collating, validators: Validators, options?: SealOptions): BackedCandidate | undefined {
    const { relay } = validators
    const [paraId, relayParent] = [para.id, relay.node.head.hash]
    const validationData = relay.validationData(paraId)
    if (!validationData) return undefined
    const built: Built[] = []
    const builtIn: Collator = (_, data) => {
      const collated = collate(para, relay, data, options)
      if (!collated) return undefined
      built.push(collated.built)
      para.onCollated?.(collated)
      return { collation: collated.collation }
    }
    const result = (para.collator?.(builtIn) ?? builtIn)(relayParent, validationData)
    if (!result) return undefined

    const validationCodeHash = relay.host.validationCodeHash({ paraId, assumption: 'Free' }) as ValidationCodeHash
    const candidate = signCandidate(para.key, result.collation, {
      paraId,
      relayParent,
      validationData,
      validationCodeHash,
    })
    const { backed, seconded } = back(candidate.receipt, relay, validators.check(candidate, para.node))
    result.onSeconded?.(seconded)
    para.onSeconded?.(seconded)
    this.#offers.set(paraId, { para, headData: result.collation.headData, built })
    return backed
  }

  /** Builds a relay block that backs these candidates, and includes those before. Returns why it left any out. */
  advance({ relay, keyOf, produce }: Validators, backed: readonly BackedCandidate[] = []): CandidateRefused[] {
    const data = relayInherent(relay, keyOf, backed)
    produce(asInherents(data))
    const dropped = droppedCandidates(relay, data)
    for (const { paraId } of dropped) this.#offers.delete(paraId)
    for (const [id, { para, headData, built }] of this.#offers) {
      if (!equalBytes(relay.view.query.Paras.Heads(id), headData)) continue
      this.#offers.delete(id)
      const block = built.find(({ header }) => equalBytes(encode(Header, header), headData)) ?? built.at(-1)
      if (!block) throw new Error(`the collator of para ${id} must get its block from the built-in one`)
      para.adopt(block)
    }
    return dropped
  }
}
