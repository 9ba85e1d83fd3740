/** What happens in each slot: collators offer blocks, validators check them, and one validator builds a relay block. */
import { headerHash, messageOf } from '../../../core'
import { type Built, shortHash } from '../../../node'
import type { ParaId, ValidatorId } from '../../../runtime/parachains'
import {
  type Candidate,
  type Collating,
  CollationDriver,
  PARA_KEY,
  RelayView,
  validateCandidate,
  type ValidatorKeys,
  type Validators,
} from '../../collation'
import { PVF_EXECUTION } from './metrics'
import type { Peer } from './peer'
import type { Replicas } from './replicas'

function holderOf(validator: ValidatorId, peers: readonly Peer[]): Peer | undefined {
  return peers.find(({ keystore }) => keystore.signer(PARA_KEY, validator))
}

function keysOf(peers: readonly Peer[]): ValidatorKeys {
  return (validator) => holderOf(validator, peers)?.keystore.signer(PARA_KEY, validator)
}

export class Slots {
  readonly #driver = new CollationDriver()

  constructor(
    private readonly relay: Replicas,
    private readonly paras: ReadonlyMap<ParaId, Replicas>,
  ) {}

  run(): void {
    const author = this.relay.nextAuthor
    if (!author) return
    try {
      const validators = this.#validators(author)
      const backed = [...this.paras].flatMap(([id, chain]) => {
        const collator = chain.nextAuthor
        try {
          return (collator && this.#driver.offer(this.#collating(id, chain, collator), validators)) ?? []
        } catch (cause) {
          collator?.logger.log('warn', 'cumulus-collator', messageOf(cause))
          return []
        }
      })
      for (const { message } of this.#driver.advance(validators, backed))
        author.logger.log('warn', 'parachain', message)
    } catch (cause) {
      author.node.events.emit('fault', cause)
    }
  }

  #validators(author: Peer): Validators {
    const { authorities } = this.relay
    const relay = new RelayView(author.node)
    const keyOf = keysOf(authorities)
    return {
      relay,
      keyOf,
      check: (candidate) => keysOf(authorities.filter((validator) => this.#validate(validator, candidate))),
      produce: (inherents) => {
        const built = author.node.build({ inherents }) as Built
        author.logger.log(
          'info',
          'authorship',
          `🔖 Built block #${built.header.number} (${shortHash(headerHash(built.header))})`,
        )
        // As with GRANDPA, finality needs more than two thirds of the validators.
        const validators = relay.host.validators()
        this.relay.publish(author, built, 3 * validators.filter(keyOf).length > 2 * validators.length)
      },
    }
  }

  #collating(id: ParaId, chain: Replicas, collator: Peer): Collating {
    const { node, key, measured, logger } = collator
    const name = `#${node.head.number + 1}`
    return {
      id,
      node,
      key,
      onCollated({ collation }) {
        measured.polkadot_parachain_collations_generated_total.inc()
        const size = `${(collation.proofOfValidity.length / 1024).toFixed(1)} KiB`
        logger.log('info', 'cumulus-collator', `Produced candidate ${name}, with a PoV of ${size}`)
      },
      onSeconded: ({ validator }) => {
        const seconder = holderOf(validator, this.relay.authorities)
        seconder?.measured.polkadot_parachain_candidate_backing_candidates_seconded_total.inc()
        logger.log('debug', 'cumulus-collator', `Candidate ${name} was seconded by ${seconder?.name}`)
      },
      adopt: (built) => chain.publish(collator, built, true),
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
}
