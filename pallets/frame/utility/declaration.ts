import { DispatchError, DispatchResult, u32 } from '../../../core'
import { type BenchmarksOf, type Context, type Declaration, event } from '../../../runtime'

export const sharedDeclaration = {
  doc: 'Makes several calls in one, or a call from another origin.',
  events: {
    BatchInterrupted: event('A batch stopped at this call, which failed.', { index: u32, error: DispatchError }),
    BatchCompleted: event('Every call of a batch succeeded.'),
    BatchCompletedWithErrors: event('A batch ran to its end, though some of its calls failed.'),
    ItemCompleted: event('A call in a batch succeeded.'),
    ItemFailed: event('A call in a batch failed, and the batch went on.', { error: DispatchError }),
    DispatchedAs: event('Root made a call from an origin of its choice.', { result: DispatchResult }),
  },
  errors: { TooManyCalls: 'The batch has more calls than the limit.' },
} as const satisfies Declaration

export type UtilityContext = Context<typeof sharedDeclaration>

export type UtilityBenchmarks = BenchmarksOf<'asDerivative' | 'dispatchAs'> &
  BenchmarksOf<'batch' | 'batchAll' | 'forceBatch', [calls: number]>
