/**
 * A block is built before the relay chain has included its parent. The relay parent's state knows nothing of such
 * ancestors, so the chain itself counts the room that their messages will take, and the signal that they acted on.
 */
import type { Hash } from '../../../core'
import type { UpgradeGoAhead } from '../../../runtime/parachains'
import type { ParachainStorage } from './declaration'
import type { Ancestor, Bandwidth, MessagingState } from './types'

const NO_BANDWIDTH: Bandwidth = { umpMsgCount: 0, umpTotalBytes: 0, hrmpOutgoing: new Map() }

function sumBandwidth(total: Bandwidth, used: Bandwidth): Bandwidth {
  const hrmpOutgoing = new Map(total.hrmpOutgoing)
  for (const [recipient, { msgCount, totalBytes }] of used.hrmpOutgoing) {
    const before = hrmpOutgoing.get(recipient) ?? { msgCount: 0, totalBytes: 0 }
    hrmpOutgoing.set(recipient, { msgCount: before.msgCount + msgCount, totalBytes: before.totalBytes + totalBytes })
  }
  return {
    umpMsgCount: total.umpMsgCount + used.umpMsgCount,
    umpTotalBytes: total.umpTotalBytes + used.umpTotalBytes,
    hrmpOutgoing,
  }
}

export class Segment {
  constructor(
    private readonly storage: ParachainStorage,
    private readonly capacity: number,
  ) {
    if (!Number.isInteger(capacity) || capacity < 1) throw new TypeError('the unincluded capacity must be at least 1')
  }

  noteParent(paraHeadHash: Hash): void {
    const blocks = this.storage.UnincludedSegment.get()
    const parent = blocks.at(-1)
    if (parent) this.storage.UnincludedSegment.set(blocks.with(-1, { ...parent, paraHeadHash }))
  }

  /** Forgets the blocks up to the included one, and throws unless there is then room for one more. */
  dropUpTo(included: Hash): void {
    const all = this.storage.UnincludedSegment.get()
    const blocks = all.slice(all.findIndex(({ paraHeadHash }) => paraHeadHash === included) + 1)
    if (blocks.length >= this.capacity) {
      throw new Error(`the relay chain has yet to include ${blocks.length} blocks, and no more may wait`)
    }
    if (blocks.length < all.length) this.#store(blocks, this.storage.AggregatedUnincludedSegment.get()?.hrmpWatermark)
  }

  consumedSignal(): UpgradeGoAhead | undefined {
    return this.storage.AggregatedUnincludedSegment.get()?.consumedGoAheadSignal
  }

  /** The queues as they will be when all ancestors are included. */
  afterInclusion(state: MessagingState): MessagingState {
    const used = this.storage.AggregatedUnincludedSegment.get()?.usedBandwidth ?? NO_BANDWIDTH
    const { remainingCount, remainingSize } = state.relayDispatchQueueRemainingCapacity
    return {
      ...state,
      relayDispatchQueueRemainingCapacity: {
        remainingCount: Math.max(remainingCount - used.umpMsgCount, 0),
        remainingSize: Math.max(remainingSize - used.umpTotalBytes, 0),
      },
      egressChannels: state.egressChannels.map(([recipient, channel]) => {
        const sent = used.hrmpOutgoing.get(recipient)
        if (!sent) return [recipient, channel]
        const msgCount = Math.min(channel.msgCount + sent.msgCount, channel.maxCapacity)
        const totalSize = Math.min(channel.totalSize + sent.totalBytes, channel.maxTotalSize)
        return [recipient, { ...channel, msgCount, totalSize }]
      }),
    }
  }

  /** Adds the open block. `signal` counts as its own unless an ancestor has acted on it. */
  append(usedBandwidth: Bandwidth, signal: UpgradeGoAhead | undefined, relayParent: number): void {
    const watermark = Math.min(this.storage.HrmpWatermark.get(), relayParent)
    const last = this.storage.AggregatedUnincludedSegment.get()?.hrmpWatermark
    if (watermark < relayParent && last !== undefined && watermark <= last) {
      throw new Error(`the watermark ${watermark} is not past the parent’s, ${last}`)
    }
    const block = { usedBandwidth, consumedGoAheadSignal: this.consumedSignal() ? undefined : signal }
    this.#store([...this.storage.UnincludedSegment.get(), block], watermark)
  }

  #store(blocks: readonly Ancestor[], hrmpWatermark: number | undefined): void {
    this.storage.UnincludedSegment.set(blocks)
    this.storage.AggregatedUnincludedSegment.set({
      usedBandwidth: blocks.map(({ usedBandwidth }) => usedBandwidth).reduce(sumBandwidth, NO_BANDWIDTH),
      hrmpWatermark,
      consumedGoAheadSignal: blocks.find((block) => block.consumedGoAheadSignal)?.consumedGoAheadSignal,
    })
  }
}
