import { weight } from '../../../../core'
import { nextMultiplier, SLOW_ADJUSTMENT } from '../../../../pallets/frame/transaction-payment/multiplier'
import { newFrequency } from '../../../support'

const ONE = 10n ** 18n
/** 1 − v/4 + (v/4)²/2, where v is 0.000075. */
const AFTER_EMPTY = 999_981_250_175_781_250n
/** 1 + 3v/4 + (3v/4)²/2 */
const AFTER_FULL = 1_000_056_251_582_031_250n

const next = (multiplier, used) => nextMultiplier(multiplier, used, weight(4000, 400), SLOW_ADJUSTMENT)

test.each([
  ['an empty block lowers it', weight(0, 0), AFTER_EMPTY],
  ['a quarter of a block leaves it', weight(1000, 0), ONE],
  ['a block full of time raises it', weight(4000, 0), AFTER_FULL],
  ['the fuller dimension decides', weight(1000, 400), AFTER_FULL],
  ['weight past the limit does not count', weight(9000, 0), AFTER_FULL],
])('%s', (_, used, expected) => expect(next(ONE, used)).toBe(expected))

test('it stays between a tenth and the largest number', () => {
  expect(next(ONE / 10n, weight(0))).toBe(ONE / 10n)
  expect(next(0n, weight(4000))).toBe(AFTER_FULL / 10n)
  expect(next(2n ** 128n - 2n, weight(4000))).toBe(2n ** 128n - 1n)
})

test('on Frequency it moves with each block, and inherents do not count', async () => {
  const chain = await newFrequency()
  expect(chain.query.TransactionPayment.NextFeeMultiplier()).toBe(ONE)
  chain.produceBlock()
  expect(chain.query.TransactionPayment.NextFeeMultiplier()).toBe(AFTER_EMPTY)
})
