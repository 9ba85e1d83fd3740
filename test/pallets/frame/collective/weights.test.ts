import { alice, bob, charlie, eve } from '../../../..'
import { addWeights, weight, ZERO_HASH } from '../../../../core'
import { type Frequency, newFrequency } from '../../../support'
import { announced, benchmark, settled } from '../../../support/weights'
import { motion, remark, seat } from './support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const REMARK = weight(1_137_744 + 387)

test('calls announce the worst case of 10 members and 25 motions', () => {
  const { Council } = chain.tx
  const proposal = remark(chain)
  const operational = (...weights) => ({ weight: addWeights(...weights), class: 'Operational' })
  expect(announced(chain, Council.setMembers({ newMembers: [], oldCount: 4 }))).toEqual(
    operational(benchmark(7_592_000 + 4 * 2_914_540 + 25 * 3_306_354, 4789 + 4 * 489 + 25 * 2615, 27, 27)),
  )
  expect(announced(chain, Council.execute({ proposal, lengthBound: 100 }))).toEqual(
    operational(benchmark(11_085_940 + 151_500 + 219_320, 2049 + 320, 1), REMARK),
  )
  expect(announced(chain, Council.propose({ threshold: 1, proposal, lengthBound: 100 }))).toEqual(
    operational(benchmark(13_558_304 + 147_900 + 312_440, 4029 + 320, 2), REMARK),
  )
  expect(announced(chain, Council.propose({ threshold: 2, proposal, lengthBound: 100 }))).toEqual(
    operational(benchmark(16_819_038 + 221_200 + 1_611_280 + 25 * 263_691, 4025 + 420 + 25 * 49, 4, 4)),
  )
  expect(
    announced(
      chain,
      Council.close({ proposalHash: ZERO_HASH, index: 0, proposalWeightBound: weight(7, 9), lengthBound: 100 }),
    ),
  ).toEqual(
    operational(
      benchmark(30_863_165 + 199_000 + 578_710 + 25 * 399_670, 4045 + 100 + 850 + 25 * 65, 5, 3),
      weight(7, 9),
    ),
  )
  expect(announced(chain, Council.disapproveProposal({ proposalHash: ZERO_HASH }))).toEqual({
    weight: benchmark(12_133_657 + 25 * 203_700, 2206 + 25 * 32, 1, 3),
    class: 'Normal',
  })
})

test('each body has its own measurements', () => {
  const vote = (body) => announced(chain, body.vote({ proposal: ZERO_HASH, index: 0, approve: true })).weight
  expect(vote(chain.tx.Council)).toEqual(benchmark(16_971_462 + 592_060, 4531 + 640, 2, 1))
  expect(vote(chain.tx.TechnicalCommittee)).toEqual(benchmark(17_091_209 + 552_690, 4598 + 640, 2, 1))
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
