import { alice, bob, createChain, frequencyV1 } from '../../../..'
import { toAddress } from '../../../../core'
import { Balances } from '../../../../pallets/frame/balances/release-1.13'
import { System } from '../../../../pallets/frame/system/release-1.13'
import { TimeRelease } from '../../../../pallets/frequency/time-release/release-1.13'
import { badOrigin, defineRuntime, signerOf } from '../../../../runtime'
import { newFrequency } from '../../../support'
import { balanceOf, failure } from '../../../support/funds'
import { announced, benchmark } from '../../../support/weights'
import { grant, heir, schedule } from './support'

describe('genesis', () => {
  const start = (...schedules) => createChain(frequencyV1, { genesis: { TimeRelease: { schedules } } })

  test('freezes each account’s schedules together', async () => {
    const chain = await start([bob.id, 2, 3, 1, 5n], [alice.id, 0, 1, 1, 1n], [bob.id, 5, 3, 3, 5n])
    expect(chain.query.TimeRelease.ReleaseSchedules(bob.id)).toEqual([schedule(2, 3, 1, 5n), schedule(5, 3, 3, 5n)])
    expect([balanceOf(chain, alice).frozen, balanceOf(chain, bob).frozen]).toEqual([1n, 20n])
  })

  test.each([
    [1, 'ZeroReleasePeriod', [[bob.id, 0, 0, 1, 1n]]],
    [
      2,
      'InsufficientBalanceToFreeze',
      [
        [bob.id, 0, 1, 1, 1n << 60n],
        [bob.id, 0, 1, 1, 1n],
      ],
    ],
    [51, 'MaxReleaseSchedulesExceeded', Array(51).fill([bob.id, 0, 1, 1, 1n])],
  ])('names schedule %d, which fails with %s', async (position, error, schedules) => {
    await expect(start(...schedules)).rejects.toThrow(
      `schedule ${position} of ${toAddress(bob.id)} fails with TimeRelease.${error}`,
    )
  })
})

test('another chain can have its own minimum, senders and clock', async () => {
  let relayBlock = 1000
  const runtime = defineRuntime({
    System: [0, System],
    Balances: [1, Balances],
    TimeRelease: [2, TimeRelease],
  }).configure({
    version: { specName: 'vesting', specVersion: 1 },
    pallets: {
      Balances: () => ({ existentialDeposit: 1n }),
      TimeRelease: ({ Balances }) => ({
        currency: Balances.fungible,
        freezes: Balances.freezes,
        minReleaseTransfer: 6n,
        maxReleaseSchedules: 2,
        ensureSender: (origin) => (signerOf(origin) === alice.id ? alice.id : badOrigin()),
        now: () => relayBlock,
      }),
    },
    genesis: () => ({ Balances: { balances: [alice, bob].map(({ id }) => [id, 100n]) } }),
  })
  const chain = await createChain(runtime)
  expect(failure(grant(chain, schedule(1000, 10, 1, 5n)))).toBe('TimeRelease.AmountLow')
  expect(failure(grant(chain, schedule(1000, 10, 3, 2n), heir, bob))).toBe('BadOrigin')
  grant(chain, schedule(1000, 10, 3, 2n))
  relayBlock = 1020
  expect(chain.dispatch(heir.id, chain.tx.TimeRelease.claim()).event('TimeRelease.Claimed').amount).toBe(2n)
})

test('Frequency has no minimum, and weighs a claim as of 25 schedules', async () => {
  const chain = await newFrequency()
  const { claim, claimFor } = chain.tx.TimeRelease
  const calls = [claim(), claimFor({ dest: bob.id })]
  expect(chain.constants.TimeRelease).toEqual({ MinReleaseTransfer: 0n })
  expect(calls.map((call) => announced(chain, call).weight)).toEqual([
    benchmark(27_748_264 + 25 * 7139, 5409, 4, 2),
    benchmark(27_748_264 + 25 * 7139, 5409, 4, 2),
  ])
})
