import { mockRuntime } from 'palletry'
import { call, definePallet, ensureSigned, event, u32, value, weight } from 'palletry/kit'

export const Counter = definePallet('Counter', {
  doc: 'One count.',
  storage: { Count: value(u32, { default: 0, doc: 'The count.' }) },
  events: { Raised: event('The count went up.', { to: u32 }) },
  errors: { TooHigh: 'The count would pass the limit.' },
}).implement(({ storage, emit, ensure }, config: { limit: number }) => ({
  calls: {
    raise: call(
      { index: 0, doc: 'Raises the count.', args: { by: u32 }, weight: () => weight(1) },
      (origin, { by }) => {
        ensureSigned(origin)
        const to = storage.Count.get() + by
        ensure(to <= config.limit, 'TooHigh')
        storage.Count.set(to)
        emit('Raised', { to })
      },
    ),
  },
}))

export const runtime = mockRuntime({ Counter }, { Counter: () => ({ limit: 10 }) })
