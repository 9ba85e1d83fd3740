import fc from 'fast-check'
import {
  accountLocation,
  appendLocation,
  chainOf,
  childId,
  compareLocations,
  descend,
  generalIndex,
  globalConsensus,
  HERE,
  invertLocation,
  location,
  palletInstance,
  parachain,
  PARENT,
  reanchor,
  relativeTo,
  sameLocation,
  siblingId,
  simplifyLocation,
  startsWith,
  universalPath,
} from '../../../runtime/xcm'
import { seeded } from '../../support/arbitrary'
import { hash, op, POLKADOT, UNIVERSAL } from './support'

const KUSAMA = globalConsensus({ type: 'Kusama' })
const NAMED = {
  polkadot: POLKADOT,
  kusama: KUSAMA,
  pallet: palletInstance(50),
  index: generalIndex(7),
  only: op('OnlyChild'),
}

/** Written like a file's path, where a number is a parachain. */
function at(path: string) {
  const steps = path.split('/').filter((step) => step !== '.')
  const down = steps.filter((step) => step !== '..')
  return location(steps.length - down.length, ...down.map((step) => NAMED[step] ?? parachain(Number(step))))
}
const path = (text: string) => at(text).interior
const EIGHT = '1/2/3/4/5/6/7/8'

test.each([
  ['../1', 'pallet', '../1/pallet'],
  ['../1/pallet', '../index', '../1/index'],
  ['../1', '../../../2', '../../../2'],
  [EIGHT, '../9', '1/2/3/4/5/6/7/9'],
])('going to %s and then to %s leads to %s', (prefix, suffix, whole) => {
  expect(appendLocation(at(prefix), at(suffix))).toEqual(at(whole))
})

test('no location passes 8 junctions or 255 parents', () => {
  expect(descend(at(EIGHT), path('9'))).toBeUndefined()
  expect([254, 255].map((parents) => appendLocation(location(parents), PARENT))).toEqual([location(255), undefined])
  expect(invertLocation(location(9), UNIVERSAL)).toBeUndefined()
  expect(reanchor(at(EIGHT), PARENT, UNIVERSAL)).toBeUndefined()
})

test.each([
  ['..', '1000'],
  ['../2000', '../1000'],
  ['pallet/index', '../..'],
  ['../../kusama/2000', '../../polkadot/1000'],
  ['../../..', 'only/polkadot/1000'],
])('what para 1000 sees as %s sees the para as %s', (target, us) => {
  expect(invertLocation(at(target), UNIVERSAL)).toEqual(at(us))
})

test.each([
  ['polkadot', '.', '1000', '..'],
  ['polkadot', '1000/pallet', '1000', 'pallet'],
  ['polkadot', '2000', '1000', '../2000'],
  ['polkadot/1000', '..', '..', '.'],
  ['polkadot/1000', '..', '../2000', '..'],
  ['polkadot/1000', 'pallet/index', '..', '1000/pallet/index'],
  ['polkadot/1000', 'pallet/index', '../2000', '../1000/pallet/index'],
  ['polkadot/1000', '../2000/index', '../2000', 'index'],
  ['polkadot/1000', '..', '../../kusama/1000', '../../polkadot'],
  ['polkadot/1000', '../../kusama', '../../kusama/1000', '..'],
])('what %s calls %s is, to its %s, %s', (universal, where, target, seen) => {
  expect(reanchor(at(where), at(target), path(universal))).toEqual(at(seen))
})

test('reanchoring changes the name of a place, and never the place', () => {
  const place = fc
    .array(fc.constantFrom('1', '2'), { maxLength: 3 })
    .map((steps) => path(['polkadot', ...steps].join('/')))
  fc.assert(
    fc.property(place, place, place, (us, target, thing) => {
      const seen = reanchor(relativeTo(thing, us), relativeTo(target, us), us)!
      expect(universalPath(seen, target)).toEqual(thing)
    }),
    seeded(300),
  )
})

test.each([
  ['../../1000/pallet/index', '1000/pallet', 'index'],
  ['../pallet/index', '1000/pallet', 'index'],
  ['../../1000/index', '1000/pallet', '../index'],
  ['../../1000/pallet/index', '1000/pallet/index', '../../1000/pallet/index'],
  ['../../1000/pallet/index', '1000', '../../1000/pallet/index'],
])('%s, from within %s, is simply %s', (where, context, simple) => {
  expect(simplifyLocation(at(where), path(context))).toEqual(at(simple))
})

test.each([
  ['.', '../../..'],
  ['kusama/1/pallet', '.'],
  ['kusama/2', '../../2'],
  ['kusama/1/pallet/index', 'index'],
  ['polkadot/1', '../../../polkadot/1'],
])('the place %s is %s to a pallet of Kusama’s para 1', (place, seen) => {
  expect(relativeTo(path(place), path('kusama/1/pallet'))).toEqual(at(seen))
})

test('a universal path stays within our own consensus', () => {
  expect(['../2000', '../../kusama', EIGHT].map((where) => universalPath(at(where), UNIVERSAL))).toEqual([
    path('polkadot/2000'),
    undefined,
    undefined,
  ])
})

test.each([
  ['pallet/index', '.'],
  ['../pallet', '..'],
  ['../1/pallet/index', '../1'],
  ['../../kusama/index', '../../kusama'],
  ['../../kusama/1/pallet', '../../kusama/1'],
])('%s lies on the chain %s', (where, chain) => expect(chainOf(at(where))).toEqual(at(chain)))

test('a child, a sibling and a prefix need the right number of parents', () => {
  const places = ['1', '../1', '../1/pallet', '../../1', '../pallet', '..'].map(at)
  expect(places.map(childId)).toEqual([1, undefined, undefined, undefined, undefined, undefined])
  expect(places.map(siblingId)).toEqual([undefined, 1, undefined, undefined, undefined, undefined])
  expect(places.map((where) => startsWith(where, at('../1')))).toEqual([false, true, true, false, false, false])
})

test('locations sort by parents, then by length, then junction by junction', () => {
  const sorted = ['.', '2', '256', 'pallet', 'index', 'polkadot', 'kusama', '1/1', '..'].map(at)
  expect(sorted.toReversed().sort(compareLocations)).toEqual(sorted)
})

test('an account is the same in either case of hex, and another with a network', () => {
  expect(sameLocation(accountLocation(hash('ab')), accountLocation(hash('AB')))).toBe(true)
  expect(sameLocation(accountLocation(hash('ab')), accountLocation(hash('ab'), { type: 'Polkadot' }))).toBe(false)
  expect([sameLocation(undefined, undefined), sameLocation(HERE, undefined)]).toEqual([true, false])
})
