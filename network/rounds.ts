/** In a test, a round takes each para's block all the way into the relay chain. So nothing is ever half included. */
import { alice, DEV_KEYS } from '../genesis/accounts'
import type { Built, Node, Sealed, SealOptions } from '../node'
import { encode, equalBytes, Header, type KeyPair } from '../runtime'
import type { BackedCandidate, ParaId, ValidationCodeHash, ValidatorId } from '../runtime/parachains'
import {
  asInherents,
  back,
  CandidateRefused,
  collate,
  type Collator,
  droppedCandidates,
  PARA_KEY,
  relayInherent,
  type RelayView,
  signCandidate,
  validateCandidate,
} from './collation'

export interface Para {
  readonly id: ParaId
  readonly node: Node
  /** Wraps the built-in collator. */
  collator?: ((builtIn: Collator) => Collator) | undefined
}

interface Proposal {
  readonly para: Para
  readonly backed: BackedCandidate
  /** Each block that the built-in collator was asked for. */
  readonly built: readonly Built[]
}

/** A new session drops the pending candidates, which are then built again. Only sessions of one block need more. */
const ATTEMPTS = 3

export class Rounds {
  readonly #keys: ReadonlyMap<string, KeyPair>
  readonly #keyOf = (validator: ValidatorId): KeyPair | undefined =>
    this.#keys.get(validator) ?? this.relay.node.keystore.signer(PARA_KEY, validator)

  constructor(private readonly relay: RelayView) {
    this.#keys = new Map(Object.values(DEV_KEYS).map((key) => [key.publicKey, key]))
  }

  /** Returns the paras' new blocks. If a candidate is refused, the others go on, and then this throws. */
  run(paras: readonly Para[], options?: SealOptions): Sealed[] {
    const { relay } = this
    // A para is shown the state of a relay block, so edits need a block of their own.
    if (relay.node.blocks.edits.length > 0) relay.node.seal()
    // That block would drop the candidates.
    if (!options?.unlessEmpty && relay.nextBlockEndsSession()) this.#sealRelay([])
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const refusals: CandidateRefused[] = []
      const proposals = paras.flatMap((para) => this.#propose(para, options, refusals) ?? [])
      if (options?.unlessEmpty && proposals.length + refusals.length === 0) return []
      const session = relay.host.sessionIndexForChild()
      const dropped = this.#sealRelay(proposals.map(({ backed }) => backed))
      const pending = proposals.filter(({ para }) => !dropped.some(({ paraId }) => paraId === para.id))
      if (pending.length > 0 && relay.host.sessionIndexForChild() !== session) continue
      if (pending.length > 0) this.#sealRelay([])
      const sealed = pending.map((proposal) => this.#adopt(proposal))
      const [refusal] = [...refusals, ...dropped]
      if (refusal) throw refusal
      return sealed
    }
    throw new Error('no candidate is included, since every relay block starts a new session')
  }

  #propose(para: Para, options: SealOptions | undefined, refusals: CandidateRefused[]): Proposal | undefined {
    const { relay } = this
    const [paraId, relayParent] = [para.id, relay.node.head.hash]
    const validationData = relay.validationData(paraId)
    if (!validationData) return undefined
    const built: Built[] = []
    const builtIn: Collator = (_, data) => {
      const collated = collate(para, relay, data, options)
      if (collated) built.push(collated.built)
      return collated && { collation: collated.collation }
    }
    const result = (para.collator?.(builtIn) ?? builtIn)(relayParent, validationData)
    if (!result) return undefined
    const validationCodeHash = relay.host.validationCodeHash({ paraId, assumption: 'Free' }) as ValidationCodeHash
    const context = { paraId, relayParent, validationData, validationCodeHash }
    const candidate = signCandidate(alice, result.collation, context)
    try {
      validateCandidate(candidate, relay, para.node)
      const { backed, seconded } = back(candidate.receipt, relay, this.#keyOf)
      result.onSeconded?.(seconded)
      return { para, backed, built }
    } catch (error) {
      if (!(error instanceof CandidateRefused)) throw error
      return void refusals.push(error)
    }
  }

  /** Returns why the block left any of the candidates out. */
  #sealRelay(backed: readonly BackedCandidate[]): CandidateRefused[] {
    const data = relayInherent(this.relay, this.#keyOf, backed)
    this.relay.node.seal({ inherents: asInherents(data) })
    return droppedCandidates(this.relay, data)
  }

  #adopt({ para: { id, node }, backed, built }: Proposal): Sealed {
    if (this.relay.host.candidatePendingAvailability({ paraId: id })) {
      throw new CandidateRefused(id, 'too few validators have development keys to make it available')
    }
    const { headData } = backed.candidate.commitments
    const block = built.find(({ header }) => equalBytes(encode(Header, header), headData)) ?? built.at(-1)
    if (!block) throw new Error(`the collator of para ${id} must get its block from the built-in one`)
    return { block: node.add(block), included: block.included, dispatched: block.dispatched }
  }
}
