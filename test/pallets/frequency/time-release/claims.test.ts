import { alice, bob, ROOT } from '../../../..'
import { type Frequency, names, newFrequency, UNIT } from '../../../support'
import { balanceOf, failure, skipTo, UNKNOWN_ADDRESS } from '../../../support/funds'
import { grant, heir, schedule } from './support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

function claimAt(block: number) {
  skipTo(chain, block)
  return chain.dispatch(heir.id, chain.tx.TimeRelease.claim())
}

const frozenAfterClaimAt = (block: number) => claimAt(block).event('TimeRelease.Claimed').amount / UNIT

test('a share thaws at the end of each period, and the event says what stays frozen', () => {
  grant(chain, schedule(5, 4, 3))
  expect([2, 5, 8, 9, 12, 13, 16, 17, 30].map(frozenAfterClaimAt)).toEqual([3n, 3n, 3n, 2n, 2n, 1n, 1n, 0n, 0n])
})

test('funds that are due cannot be spent until they are claimed', () => {
  grant(chain, schedule(0, 5, 2))
  const spend = (value) => chain.dispatch(heir.id, chain.tx.Balances.transferAllowDeath({ dest: bob.id, value })).error
  skipTo(chain, 6)
  expect(spend(1n)).toBe('Token.Frozen')
  expect(claimAt(7).event('Balances.Thawed')).toEqual({ who: heir.id, amount: UNIT })
  expect(spend(UNIT + 1n)).toBe('Token.Frozen')
  expect(spend(UNIT)).toBeUndefined()
})

test('schedules add up, and each is dropped when it is over', () => {
  grant(chain, schedule(0, 10, 2))
  grant(chain, schedule(0, 10, 3, 10n * UNIT))
  expect(frozenAfterClaimAt(10)).toBe(21n)
  expect(frozenAfterClaimAt(20)).toBe(10n)
  expect(chain.query.TimeRelease.ReleaseSchedules(heir.id)).toEqual([schedule(0, 10, 3, 10n * UNIT)])
  expect(frozenAfterClaimAt(30)).toBe(0n)
  expect(chain.query.TimeRelease.ReleaseSchedules.entries()).toEqual([])
  expect(chain.query.Balances.Freezes.entries()).toEqual([])
  expect(chain.query.System.Account(heir.id).consumers).toBe(0)
})

test('anybody can claim for an account that cannot pay a fee yet', () => {
  grant(chain, schedule(0, 2, 1))
  const receipt = chain.submit(bob, chain.tx.TimeRelease.claimFor({ dest: heir.id }))
  expect(receipt.event('TimeRelease.Claimed')).toEqual({ who: heir.id, amount: 0n })
  expect(balanceOf(chain, heir)).toMatchObject({ free: UNIT, frozen: 0n })
})

test('a claim with no schedule succeeds', () => {
  expect(names(chain.dispatch(alice.id, chain.tx.TimeRelease.claim()))).toEqual(['TimeRelease.Claimed'])
})

test('a claim leaves other locks on the account in force', () => {
  grant(chain, schedule(0, 2, 4))
  chain.edit(({ pallets }) => pallets.Balances.locks.set('0x0102030405060708', heir.id, 3n * UNIT, 'All'))
  expect(frozenAfterClaimAt(8)).toBe(0n)
  expect(balanceOf(chain, heir).frozen).toBe(3n * UNIT)
})

test('a claim needs a signed origin and a known address', () => {
  const { claim, claimFor } = chain.tx.TimeRelease
  expect(failure(chain.dispatch(ROOT, claim()))).toBe('BadOrigin')
  expect(failure(chain.dispatch(ROOT, claimFor({ dest: heir.id })))).toBe('BadOrigin')
  expect(failure(chain.dispatch(bob.id, claimFor({ dest: UNKNOWN_ADDRESS })))).toBe('CannotLookup')
})
