import fc from 'fast-check'
import { type Hex, Trie, trieDifferences } from '../../../core'

const key = fc
  .array(fc.constantFrom('00', '01', '10', 'ff'), { maxLength: 4 })
  .map((bytes): Hex => `0x${bytes.join('')}`)
const contents = fc
  .array(
    fc.tuple(
      key,
      fc.constantFrom(0, 1, 40).map((length) => new Uint8Array(length)),
    ),
  )
  .map((pairs) => new Map(pairs))

test('the differences of two tries are those of two maps, in order', () => {
  const property = fc.property(contents, contents, key, (before, after, prefix) => {
    const expected = [...new Set([...before.keys(), ...after.keys()])]
      .filter((each) => each.startsWith(prefix) && before.get(each)?.length !== after.get(each)?.length)
      .sort()
      .map((each) => ({ key: each, old: before.get(each), new: after.get(each) }))
    expect([...trieDifferences(Trie.empty.withAll(before, 1), Trie.empty.withAll(after, 1), prefix)]).toEqual(expected)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
