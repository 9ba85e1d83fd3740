import { type Origin, u32 } from '../../../core'
import { call, constant, ensureOrigin, ensureRoot, isRoot } from '../../../runtime'
import type { ParachainQueueOrigin, ParaId, QueueFootprint } from '../../../runtime/parachains'
import type { HorizontalEndpoint } from '../../parachain/parachain-system'
import type { Route } from '../xcm-pallet'
import { WEIGHTS, type XcmpQueueConfig } from './config'
import { declared } from './declaration'
import { Inbox } from './inbox'
import { Outbox } from './outbox'
import type { Thresholds } from './types'

export type { XcmpQueueConfig }

export interface SiblingLink {
  /** For ParachainSystem. */
  readonly endpoint: HorizontalEndpoint
  /** For the XCM pallet. */
  readonly route: Route<ParaId>
  /** For MessageQueue, with `isPaused`. */
  onQueueChanged(queue: ParachainQueueOrigin, footprint: QueueFootprint): void
  isPaused(queue: ParachainQueueOrigin): boolean
}

export const XcmpQueue = declared.implement((pallet, config: XcmpQueueConfig) => {
  const { storage, ensure } = pallet
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const outbox = new Outbox(pallet, config)
  const inbox = new Inbox(storage, config, outbox, weights)

  const link: SiblingLink = {
    endpoint: { receive: (pages, limit) => inbox.receive(pages, limit), takeOutbound: (count) => outbox.take(count) },
    route: outbox.route(),
    onQueueChanged: (queue, footprint) => inbox.onQueueChanged(queue, footprint),
    isPaused: (queue) => inbox.isPaused(queue),
  }

  function setSuspended(origin: Origin, isSuspended: boolean): void {
    ensureOrigin(origin, config.controllerOrigin ?? isRoot)
    ensure(storage.QueueSuspended.get() !== isSuspended, isSuspended ? 'AlreadySuspended' : 'AlreadyResumed')
    storage.QueueSuspended.set(isSuspended)
  }

  function setThreshold(origin: Origin, change: Partial<Thresholds>): void {
    ensureRoot(origin)
    const thresholds = { ...storage.QueueConfig.get(), ...change }
    const { resumeThreshold: resume, suspendThreshold: suspend, dropThreshold: drop } = thresholds
    ensure(resume > 0 && resume < suspend && suspend <= drop, 'BadQueueConfig')
    storage.QueueConfig.set(thresholds)
  }

  const switches = { weight: () => pallet.price({ writes: 1 }), class: 'Operational' } as const
  const configures = { args: { new: u32 }, weight: weights.setConfigWithU32, class: 'Operational' } as const

  return {
    calls: {
      suspendXcmExecution: call(
        { index: 1, doc: 'Makes siblings’ messages wait in the queue. For the controller only.', ...switches },
        (origin) => setSuspended(origin, true),
      ),
      resumeXcmExecution: call(
        { index: 2, doc: 'Lets siblings’ messages run again. For the controller only.', ...switches },
        (origin) => setSuspended(origin, false),
      ),
      updateSuspendThreshold: call(
        { index: 3, doc: 'Sets at how many waiting pages a sibling is asked to stop. Root only.', ...configures },
        (origin, args) => setThreshold(origin, { suspendThreshold: args.new }),
      ),
      updateDropThreshold: call(
        { index: 4, doc: 'Sets at how many waiting pages a sibling’s messages are dropped. Root only.', ...configures },
        (origin, args) => setThreshold(origin, { dropThreshold: args.new }),
      ),
      updateResumeThreshold: call(
        { index: 5, doc: 'Sets at how few waiting pages a sibling is asked to go on. Root only.', ...configures },
        (origin, args) => setThreshold(origin, { resumeThreshold: args.new }),
      ),
    },
    constants: {
      MaxInboundSuspended: constant(u32, config.maxInboundSuspended, 'How many siblings can be asked to stop at once.'),
      MaxActiveOutboundChannels: constant(
        u32,
        config.maxActiveOutboundChannels,
        'How many channels can have pages waiting.',
      ),
      MaxPageSize: constant(u32, config.maxPageSize, 'The most bytes in a page, whatever its channel allows.'),
    },
    provides: link,
  }
})
