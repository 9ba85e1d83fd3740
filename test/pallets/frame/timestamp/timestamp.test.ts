import { alice, NONE, ROOT } from '../../../..'
import { type Frequency, newFrequency, refusal } from '../../../support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

test('each block begins by setting its time', () => {
  expect(chain.query.Timestamp.Now()).toBe(0n)
  expect(chain.produceBlock().event('System.ExtrinsicSuccess').dispatchInfo).toEqual({
    weight: { refTime: 84_280_000n + 4_676_000n + 47_280_000n + 74_376_000n, proofSize: 1988n },
    class: 'Mandatory',
    paysFee: 'Yes',
  })
  expect(chain.query.Timestamp.Now()).toBeGreaterThan(0n)
  expect(chain.query.Timestamp.DidUpdate()).toBe(false)
})

test('time moves on by the minimum period even if the clock is behind', () => {
  const future = 10n ** 13n
  chain.edit(({ storage }) => storage.Timestamp.Now.set(future))
  chain.produceBlock()
  expect(chain.query.Timestamp.Now()).toBe(future + 3000n)
})

test('no transaction can set the time', () => {
  const call = chain.tx.Timestamp.set({ now: 1n })
  expect(refusal(() => chain.submit(alice, call))).toBe('Invalid.MandatoryValidation')
  expect(refusal(() => chain.submitUnsigned(call))).toBe('Invalid.MandatoryValidation')
  expect(chain.dispatch(ROOT, call).error).toBe('BadOrigin')
})

test('a block cannot set its time twice', () => {
  expect(() => chain.dispatch(NONE, chain.tx.Timestamp.set({ now: 10n ** 13n }))).toThrow('twice')
})
