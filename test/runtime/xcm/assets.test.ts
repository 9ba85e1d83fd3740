import fc from 'fast-check'
import { decode, encode, U128_MAX } from '../../../core'
import {
  ALL_ASSETS,
  allCounted,
  Assets,
  containsAssets,
  definite,
  fungible,
  HERE,
  location,
  matchesAsset,
  mergeAssets,
  nonFungible,
  PARENT,
  reanchorAssets,
  selectAssets,
  subtractAssets,
} from '../../../runtime/xcm'
import { seeded } from '../../support/arbitrary'
import { dot, gold, native, op, SIBLING, UNIVERSAL, US } from './support'

const item = (index: number, id = HERE) => nonFungible(id, { type: 'Index', value: BigInt(index) })
const wild = (type, value) => op('Wild', op(type, value))
const HELD = [native(10), dot(20), item(1), item(2), item(1, PARENT)]

test('merging sorts, adds tokens up, keeps an instance once and drops zeros', () => {
  expect(mergeAssets([item(1, PARENT), item(2), dot(5), gold(0)], [item(1), item(2), dot(15), native(10)])).toEqual(
    HELD,
  )
})

test('an amount stops at the largest there is', () => {
  expect(mergeAssets([fungible(HERE, U128_MAX), native(1)])).toEqual([fungible(HERE, U128_MAX)])
})

test.each([
  ['everything', ALL_ASSETS, HELD],
  ['the first three', allCounted(3), HELD.slice(0, 3)],
  ['none', allCounted(0), []],
  ['one token', wild('AllOf', { id: HERE, fun: 'Fungible' }), [native(10)]],
  ['one collection', wild('AllOf', { id: HERE, fun: 'NonFungible' }), [item(1), item(2)]],
  ['one of a collection', wild('AllOfCounted', { id: HERE, fun: 'NonFungible', count: 1 }), [item(1)]],
  ['none of a token', wild('AllOfCounted', { id: HERE, fun: 'Fungible', count: 0 }), []],
  [
    'as much of a list as there is',
    definite(native(3), gold(1), dot(99), item(2), item(3)),
    [native(3), dot(20), item(2)],
  ],
])('a filter selects %s', (_, filter, selected) => expect(selectAssets(HELD, filter)).toEqual(selected))

test('assets are contained or matched only in full', () => {
  const wanted = [native(10), native(11), gold(1), item(2), item(2, PARENT)]
  expect(wanted.map((asset) => containsAssets(HELD, [dot(1), asset]))).toEqual([true, false, false, true, false])
  expect(wanted.map((asset) => matchesAsset(definite(...HELD), asset))).toEqual([true, false, false, true, false])
})

test('what is selected and what is left add up to the whole, in an order that decodes', () => {
  const lists = fc
    .array(fc.tuple(fc.constantFrom(native, gold, dot, item), fc.nat(3)).map(([make, n]) => make(n)))
    .map((list) => mergeAssets(list))
  fc.assert(
    fc.property(lists, lists, (held, wanted) => {
      const taken = selectAssets(held, definite(...wanted))
      expect(mergeAssets(taken, subtractAssets(held, taken))).toEqual(held)
      expect(containsAssets(wanted, taken)).toBe(true)
      expect(decode(Assets, encode(Assets, held))).toEqual(held)
    }),
    seeded(100),
  )
})

test('reanchored assets are sorted by their new names, and all or none', () => {
  expect(reanchorAssets([native(1), dot(2)], SIBLING, UNIVERSAL)).toEqual([dot(2), fungible(US, 1n)])
  const tooDeep = fungible(location(0, ...Array(8).fill(op('OnlyChild'))), 1n)
  expect(reanchorAssets([native(1), tooDeep], SIBLING, UNIVERSAL)).toBeUndefined()
})
