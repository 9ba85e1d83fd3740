import { alice, bob, charlie, eve } from '../../../..'
import { addWeights, weight, ZERO_HASH } from '../../../../core'
import { type Frequency, newFrequency } from '../../../support'
import { announced, benchmark, settled } from '../../../support/weights'
import { motion, remark, seat } from './support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const REMARK = weight(1_137_744 + 387)

test('closing announces the heaviest way to close, with the call’s bound on top', () => {
  const close = { proposalHash: ZERO_HASH, index: 0, proposalWeightBound: weight(7, 9), lengthBound: 100 }
  const approved = benchmark(30_863_165 + 199_000 + 578_710 + 25 * 399_670, 4045 + 100 + 850 + 25 * 65, 5, 3)
  expect(announced(chain, chain.tx.Council.close(close))).toEqual({
    weight: addWeights(approved, weight(7, 9)),
    class: 'Operational',
  })
})

test('proposing and voting settle by the real length, members and motions', () => {
  const { ballot } = motion(chain, 2)
  const propose = chain.tx.Council.propose({ threshold: 2, proposal: remark(chain, 1), lengthBound: 1000 })
  expect(settled(chain.submit(alice, propose)).weight).toEqual(
    benchmark(16_819_038 + 4 * 2212 + 3 * 161_128 + 2 * 263_691, 4025 + 3 * 42 + 2 * 49, 4, 4),
  )
  expect(settled(chain.submit(alice, ballot(true))).weight).toEqual(
    benchmark(16_971_462 + 3 * 59_206, 4531 + 3 * 64, 2, 1),
  )
})

test('a call that is made at once gets weight back only if it says what it used', () => {
  const batch = chain.tx.Utility.batch({ calls: [remark(chain)] })
  const batchWeight = addWeights(weight(4_423_986 + 2_710_177), REMARK)
  const submit = (name, proposal) =>
    settled(chain.submit(alice, chain.tx.Council[name]({ threshold: 1, proposal, lengthBound: 100 }))).weight
  expect(submit('execute', remark(chain))).toEqual(
    addWeights(benchmark(11_085_940 + 151_500 + 219_320, 2369, 1), REMARK),
  )
  expect(submit('execute', batch)).toEqual(
    addWeights(benchmark(11_085_940 + 7 * 1515 + 3 * 21_932, 2049 + 96, 1), batchWeight),
  )
  expect(submit('propose', batch)).toEqual(
    addWeights(benchmark(13_558_304 + 7 * 1479 + 3 * 31_244, 4029 + 96, 2), batchWeight),
  )
})

test.each([
  [
    'passed early',
    'aye',
    [alice, eve],
    'Yes',
    addWeights(benchmark(28_391_475 + 4 * 1844 + 3 * 124_323 + 382_678, 4025 + 4 + 3 * 85 + 65, 4, 3), REMARK),
  ],
  ['lost early', 'nay', [alice, eve], 'No', benchmark(18_582_440 + 3 * 159_645 + 233_652, 4019 + 3 * 80 + 50, 3, 3)],
  [
    'passed at its end',
    'aye',
    [alice],
    'Yes',
    addWeights(benchmark(30_863_165 + 4 * 1990 + 3 * 57_871 + 399_670, 4045 + 4 + 3 * 85 + 65, 5, 3), REMARK),
  ],
  ['lost at its end', 'nay', [alice], 'No', benchmark(20_359_939 + 3 * 162_813 + 234_268, 4039 + 3 * 80 + 50, 4, 3)],
])('closing a motion that %s settles by its own benchmark', (_, side, voters, paysFee, used) => {
  seat(chain, [alice, charlie, eve], alice)
  const open = motion(chain, 2)
  open[side](...voters)
  open.endIn(0)
  expect(settled(chain.submit(bob, open.closing()))).toEqual({ weight: used, class: 'Operational', paysFee })
})
