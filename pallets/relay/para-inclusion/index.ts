import {
  CANDIDATE_EVENTS,
  type CandidateEvent,
  type QueueFootprint,
  type RelayQueueOrigin,
  upwardQueue,
} from '../../../runtime/parachains'
import type { InitializerHooks } from '../initializer'
import { Checks } from './checks'
import type { ParaInclusionConfig } from './config'
import { declared, type PendingCandidate } from './declaration'
import type { CandidateLookup, Inclusion } from './interfaces'
import { Pipeline } from './pipeline'
import { Upward } from './upward'

export type * from './interfaces'
export type { ParaInclusionConfig, PendingCandidate }

export const ParaInclusion = declared.implement((pallet, config: ParaInclusionConfig) => {
  const upward = new Upward(pallet, config)
  const checks = new Checks(config, upward)
  const pipeline = new Pipeline(pallet, config, checks, upward)
  const inclusion: Inclusion = pipeline

  const candidates: CandidateLookup = {
    pending: (para) => pipeline.pending(para),
    assumeIncluded(para) {
      const pending = pipeline.pending(para)
      if (pending) pipeline.include(pending)
    },
    acceptsOutputs: (para, relayParentNumber, outputs) => !checks.outputs(para, relayParentNumber, outputs),
    events: () =>
      pallet.system
        .events()
        .filter(({ event }) => event.pallet === pallet.name && event.name in CANDIDATE_EVENTS)
        .map(({ event }) => ({ type: event.name, value: event.data }) as CandidateEvent),
  }

  const hooks: InitializerHooks = {
    // The new validators did not back these candidates, and do not hold their data.
    onNewSession(_change, outgoing) {
      pallet.storage.V1.clear()
      for (const para of outgoing) config.upward.sweep(upwardQueue(para))
    },
  }

  const onQueueChanged = (origin: RelayQueueOrigin, footprint: QueueFootprint): void =>
    upward.publish(origin, footprint)

  return { provides: { inclusion, candidates, hooks, onQueueChanged } }
})
