import { alias, bool, compact, max, u64, value } from '../../../core'
import {
  type Benchmarks,
  type BenchmarksLike,
  call,
  constant,
  definePallet,
  ensureNone,
  inherent,
} from '../../../runtime'

const Moment = alias('Moment', u64)

const WEIGHTS = {
  set: () => ({ time: 4_676_000, proof: 1988, reads: 1, writes: 1 }),
  onFinalize: () => ({ time: 3_500_000 }),
} satisfies Benchmarks

export interface TimestampConfig {
  /** The fewest milliseconds between two blocks. 3000 unless given. */
  readonly minimumPeriod?: bigint
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

export interface UnixTime {
  /** The time of the open block, in milliseconds. */
  now(): bigint
}

export const Timestamp = definePallet('Timestamp', {
  doc: 'The time of each block.',
  storage: {
    Now: value(Moment, { default: 0n, doc: 'This block’s time, in milliseconds since 1970.' }),
    DidUpdate: value(bool, { default: false, doc: 'Whether the open block has its time yet.' }),
  },
}).implement(({ storage, weigh }, { minimumPeriod = 3000n, weights: table = WEIGHTS }: TimestampConfig = {}) => {
  const weights = weigh(table)
  const earliest = (): bigint => storage.Now.get() + minimumPeriod
  const time: UnixTime = { now: () => storage.Now.get() }

  return {
    calls: {
      set: call(
        {
          index: 0,
          doc: 'Gives the block its time. Only the block’s author does this, once.',
          args: { now: compact(Moment) },
          weight: weights.set,
          class: 'Mandatory',
        },
        (origin, { now }) => {
          ensureNone(origin)
          // These are not dispatch errors: a block that breaks them is invalid.
          if (storage.DidUpdate.has()) throw new Error('the block sets its time twice')
          if (storage.Now.get() > 0n && now < earliest()) throw new Error('the block is too soon after its parent')
          storage.Now.set(now)
          storage.DidUpdate.set(true)
        },
      ),
    },
    inherent: inherent({ id: 'timstap0', data: u64, call: 'set', create: (now) => ({ now: max(now, earliest()) }) }),
    time: time.now,
    onTimeTravel: (now: bigint) => storage.Now.set(now),
    hooks: {
      onInitialize: weights.onFinalize,
      onFinalize() {
        if (!storage.DidUpdate.take()) throw new Error('the block does not set its time')
      },
    },
    constants: { MinimumPeriod: constant(Moment, minimumPeriod, 'The fewest milliseconds between two blocks.') },
    provides: time,
  }
})
