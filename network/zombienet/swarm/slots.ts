/** What happens in each slot: collators offer blocks, validators check them, and one validator builds a relay block. */
import { type Built, shortHash } from '../../../node'
import { hashOf, headerHash, messageOf } from '../../../runtime'
import type { BackedCandidate, ParaId, ValidationCodeHash, ValidatorId } from '../../../runtime/parachains'
import {
  asInherents,
  back,
  type Candidate,
  collate,
  droppedCandidates,
  PARA_KEY,
  relayInherent,
  RelayView,
  signCandidate,
  validateCandidate,
  type ValidatorKeys,
} from '../../collation'
import { PVF_EXECUTION } from './metrics'
import type { Peer } from './peer'
import type { Replicas } from './replicas'

function holderOf(validator: ValidatorId, peers: readonly Peer[]): Peer | undefined {
  return peers.find(({ keystore }) => keystore.signer(PARA_KEY, validator))
}

export class Slots {
  /** Each para's block that waits for the relay chain to include it. */
  readonly #offered = new Map<ParaId, { readonly collator: Peer; readonly built: Built }>()

  constructor(
    private readonly relay: Replicas,
    private readonly paras: ReadonlyMap<ParaId, Replicas>,
  ) {}

  run(): void {
    const { authorities, nextAuthor: author } = this.relay
    if (!author) return
    const view = new RelayView(author.node)
    const keyOf: ValidatorKeys = (validator) => holderOf(validator, authorities)?.keystore.signer(PARA_KEY, validator)
    try {
      const backed = [...this.paras].flatMap(([id, { nextAuthor }]) =>
        nextAuthor ? (this.#offer(id, nextAuthor, view, keyOf) ?? []) : [],
      )
      const data = relayInherent(view, keyOf, backed)
      const built = author.node.build({ inherents: asInherents(data) }) as Built
      // As with GRANDPA, finality needs more than two thirds of the validators.
      const validators = view.host.validators()
      author.logger.log(
        'info',
        'authorship',
        `🔖 Built block #${built.header.number} (${shortHash(headerHash(built.header))})`,
      )
      this.relay.publish(author, built, 3 * validators.filter(keyOf).length > 2 * validators.length)
      for (const { message } of droppedCandidates(view, data)) author.logger.log('warn', 'parachain', message)
      this.#adoptIncluded(view)
    } catch (cause) {
      author.node.emit('fault', cause)
    }
  }

  #offer(paraId: ParaId, collator: Peer, view: RelayView, keyOf: ValidatorKeys): BackedCandidate | undefined {
    const validationData = view.validationData(paraId)
    if (!validationData) return undefined
    try {
      const collated = collate({ id: paraId, node: collator.node }, view, validationData)
      if (!collated) return undefined
      const { collation, built } = collated
      collator.measured.polkadot_parachain_collations_generated_total.inc()
      const size = `${(collation.proofOfValidity.length / 1024).toFixed(1)} KiB`
      collator.logger.log(
        'info',
        'cumulus-collator',
        `Produced candidate #${built.header.number}, with a PoV of ${size}`,
      )

      const validationCodeHash = view.host.validationCodeHash({ paraId, assumption: 'Free' }) as ValidationCodeHash
      const context = { paraId, relayParent: view.node.head.hash, validationData, validationCodeHash }
      const candidate = signCandidate(collator.key, collation, context)
      const approving = this.relay.authorities.filter((validator) => this.#validate(validator, candidate))
      const seconder = (validator: ValidatorId): Peer | undefined => holderOf(validator, approving)
      const { backed, seconded } = back(candidate.receipt, view, (validator) => seconder(validator) && keyOf(validator))
      const first = seconder(seconded.validator)
      first?.measured.polkadot_parachain_candidate_backing_candidates_seconded_total.inc()
      collator.logger.log(
        'debug',
        'cumulus-collator',
        `Candidate #${built.header.number} was seconded by ${first?.name}`,
      )
      this.#offered.set(paraId, { collator, built })
      return backed
    } catch (cause) {
      return void collator.logger.log('warn', 'cumulus-collator', messageOf(cause))
    }
  }

  #validate({ node, measured, logger }: Peer, candidate: Candidate): boolean {
    const endTimer = measured[PVF_EXECUTION].startTimer()
    let validity = 'valid'
    try {
      validateCandidate(candidate, new RelayView(node), node)
      logger.log('debug', 'parachain', `A candidate of para ${candidate.receipt.descriptor.paraId} is valid`)
    } catch (cause) {
      validity = 'invalid'
      logger.log('warn', 'parachain', messageOf(cause))
    }
    endTimer()
    measured.polkadot_parachain_validation_requests_total.inc({ validity })
    return validity === 'valid'
  }

  #adoptIncluded({ view }: RelayView): void {
    for (const [id, { collator, built }] of this.#offered) {
      const head = view.query.Paras.Heads(id)
      if (!head || hashOf(head) !== headerHash(built.header)) continue
      this.#offered.delete(id)
      this.paras.get(id)?.publish(collator, built, true)
    }
  }
}
