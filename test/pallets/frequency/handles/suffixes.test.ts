import { cryptoReady, utf8 } from '../../../../core'
import { suffixesOf } from '../../../../pallets/frequency/handles/registry'
import { newFrequency } from '../../../support'
import { claimHandle, signedClaim } from '../../../support/handles'
import { newMsa } from '../../../support/msa'
import { ABCDEFG, frequencyWith, GFEDCBA } from './support'

const RANGE = { suffixMin: 10, suffixMax: 99 }
const BASE = utf8('abcdefg')

beforeAll(cryptoReady)

test('each base has the sequence that it has on Frequency', () => {
  expect(suffixesOf('abcdefg', RANGE, 10)).toEqual(ABCDEFG)
  expect(suffixesOf('gfedcba', RANGE, 10)).toEqual(GFEDCBA)
})

test('a sequence has every suffix once', () => {
  expect(suffixesOf('abcdefg', RANGE, 1000).sort()).toEqual(Array.from({ length: 90 }, (_, index) => 10 + index))
})

test('a draw that would be biased is made again', () => {
  // This seed has one such draw, which shifts all later ones. The values are from a separate model of oorandom.
  const all = suffixesOf('w4', { suffixMin: 0, suffixMax: 65_534 }, Infinity)
  expect(all.slice(-5)).toEqual([37_615, 10_277, 39_055, 53_389, 9778])
})

test('look-alikes share one sequence, which other bases leave alone', async () => {
  const chain = await newFrequency()
  const bases = ['abcdefg', 'ÁBC DEFG', 'gfedcba', 'аbсdеfg']
  const handles = bases.map((base, index) => claimHandle(chain, newMsa(chain, `User${index}`), base))
  expect(handles).toEqual(['abcdefg.23', 'ÁBC DEFG.65', 'gfedcba.64', 'аbсdеfg.16'])
})

test('a base runs out after its last suffix', async () => {
  const chain = await newFrequency()
  const [last, late] = [newMsa(chain, 'Last'), newMsa(chain, 'Late')]
  const left = () => chain.apis.HandlesRuntimeApi.getNextSuffixes({ baseHandle: BASE, count: 5 }).suffixes
  chain.edit(({ storage }) => storage.Handles.CanonicalBaseHandleToSuffixIndex.set(BASE, [88, 10]))
  const [suffix, ...others] = left()
  expect(others).toEqual([])
  expect(claimHandle(chain, last, 'abcdefg')).toBe(`abcdefg.${suffix}`)
  expect(left()).toEqual([])
  const claim = chain.tx.Handles.claimHandle(signedClaim(chain, late, 'abcdefg'))
  expect(chain.dispatch(late.id, claim).error).toBe('Handles.SuffixesExhausted')
})

test('an index that cannot grow fails a claim, and reads as the start', async () => {
  const chain = await newFrequency()
  chain.edit(({ storage }) => storage.Handles.CanonicalBaseHandleToSuffixIndex.set(BASE, [65_535, 10]))
  expect(() => claimHandle(chain, newMsa(chain, 'User'), 'abcdefg')).toThrow('Handles.SuffixesExhausted')
  expect(chain.apis.HandlesRuntimeApi.getNextSuffixes({ baseHandle: BASE, count: 1 }).suffixes).toEqual([23])
})

test('a new range starts a used-up base afresh', async () => {
  const chain = await frequencyWith({ suffixMin: 110, suffixMax: 199 })
  chain.edit(({ storage }) => storage.Handles.CanonicalBaseHandleToSuffixIndex.set(BASE, [89, 10]))
  expect(claimHandle(chain, newMsa(chain, 'User'), 'abcdefg')).toBe('abcdefg.123')
  expect(chain.query.Handles.CanonicalBaseHandleToSuffixIndex(BASE)).toEqual([0, 110])
})
