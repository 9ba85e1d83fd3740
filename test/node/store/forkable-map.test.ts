import fc from 'fast-check'
import { ForkableMap } from '../../../node/store/forkable-map'

test('a map and its forks agree with plain copies', () => {
  const step = fc.tuple(
    fc.nat(),
    fc.constantFrom('fork', 'write', 'write'),
    fc.nat(7),
    fc.option(fc.nat(), { nil: undefined }),
  )
  fc.assert(
    fc.property(fc.array(step, { minLength: 60, maxLength: 120 }), (steps) => {
      const pairs = [[new ForkableMap<number, number>(), new Map()] as const]
      for (const [which, action, key, value] of steps) {
        const [map, model] = pairs[which % pairs.length]
        if (action === 'fork') pairs.push([map.fork(), new Map(model)])
        else for (const each of [map, model]) each.set(key, value)
      }
      const keys = [0, 1, 2, 3, 4, 5, 6, 7]
      for (const [map, model] of pairs)
        expect(keys.map((key) => map.get(key))).toEqual(keys.map((key) => model.get(key)))
    }),
    { seed: 9, numRuns: 30 },
  )
})
