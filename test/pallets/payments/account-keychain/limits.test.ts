import { alice, bob, dave, eve } from '../../../..'
import { refusal } from '../../../support'
import {
  addPool,
  ALPHA,
  balance,
  BETA,
  DOLLAR,
  newPayments,
  overpaying,
  type Payments,
  remark,
  transfer,
} from '../../../support/payments'
import { feeOf, succeeded } from '../../../support/receipts'
import { authorize, DAY, key, limited, NEVER, nextBlockAt, now, REFUSED, remaining, TEN_DOLLARS } from './support'

let chain: Payments
beforeEach(async () => void (chain = await newPayments()))
afterEach(() => chain.tryState())

const { keyId } = key
const EXCEEDED = 'AccountKeychain.SpendingLimitExceeded'

/** Fees are in the default token, so the limit of the other moves by round numbers. */
const withBeta = (amount: bigint, period = 0n, owner = dave) =>
  authorize(chain, limited([ALPHA, DOLLAR], [BETA, amount, period]), key, owner)
const pay = (signer, amount: bigint) => chain.submit(signer, transfer(chain, BETA, bob.id, amount))
const state = () => chain.apis.AccountKeychainApi.getRemainingLimitWithPeriod({ account: dave.id, keyId, token: BETA })
const update = (token: number, newLimit: bigint) =>
  chain.submit(dave, chain.tx.AccountKeychain.updateSpendingLimit({ keyId, token, newLimit }))

describe('transfers', () => {
  test('use a one-time limit up, to the last unit', () => {
    const signer = withBeta(100n)
    const spends = pay(signer, 60n).events.filter(({ name }) => name === 'AccessKeySpend')
    expect(spends.at(-1)!.data).toEqual({
      account: dave.id,
      publicKey: keyId,
      token: BETA,
      amount: 60n,
      remainingLimit: 40n,
    })
    const before = balance(chain, BETA, dave.id)
    expect(pay(signer, 41n).error).toBe(EXCEEDED)
    expect([balance(chain, BETA, dave.id), remaining(chain, BETA)]).toEqual([before, 40n])
    expect(pay(signer, 40n).error).toBeUndefined()
    nextBlockAt(chain, now(chain) + 1000n * DAY)
    expect(pay(signer, 1n).error).toBe(EXCEEDED)
    expect(state()).toEqual({ remaining: 0n, periodEnd: 0n })
  })

  test('of a token with no limit fail, and the main key’s are not counted', () => {
    expect(pay(authorize(chain, TEN_DOLLARS), 1n).error).toBe(EXCEEDED)
    succeeded(chain.submit(dave, transfer(chain, ALPHA, bob.id, 100n * DOLLAR)))
    const unspent = remaining(chain, ALPHA)
    chain.submit(dave, remark(chain))
    expect(remaining(chain, ALPHA)).toBe(unspent)
  })

  test('that are taken back cost no limit', () => {
    const calls = [transfer(chain, BETA, bob.id, 60n), transfer(chain, BETA, bob.id, 60n)]
    expect(chain.submit(withBeta(100n), chain.tx.Utility.batchAll({ calls })).error).toBe(EXCEEDED)
    expect(remaining(chain, BETA)).toBe(100n)
  })

  test('count when they come from another account through a proxy or sudo', () => {
    const signer = withBeta(100n, 0n, alice)
    chain.submit(eve, chain.tx.Proxy.addProxy({ delegate: alice.id, proxyType: 'Any', delay: 0 }))
    const call = transfer(chain, BETA, bob.id, 40n)
    const proxied = () =>
      chain.submit(signer, chain.tx.Proxy.proxy({ real: eve.id, call })).event('Proxy.ProxyExecuted').result
    const forced = () =>
      chain.submit(signer, chain.tx.Sudo.sudoAs({ who: eve.id, call })).event('Sudo.SudoAsDone').sudoResult
    expect([proxied(), forced(), proxied(), forced()]).toEqual([undefined, undefined, EXCEEDED, EXCEEDED])
  })

  test('a dry run sees the limit', () => {
    expect(chain.dryRun(withBeta(100n), transfer(chain, BETA, bob.id, 101n)).error).toBe(EXCEEDED)
  })
})

describe('approvals', () => {
  const approval = (amount: bigint, delegate = bob.id) =>
    chain.tx.Assets.approveTransfer({ id: BETA, delegate, amount })

  test('count by their increase, once, and cancelling gives nothing back', () => {
    const signer = withBeta(100n)
    succeeded(chain.submit(dave, approval(500n)))
    succeeded(chain.submit(signer, approval(70n)))
    expect(chain.submit(signer, approval(31n)).error).toBe(EXCEEDED)
    succeeded(
      chain.submit(
        bob,
        chain.tx.Assets.transferApproved({ id: BETA, owner: dave.id, destination: eve.id, amount: 550n }),
      ),
    )
    succeeded(chain.submit(signer, chain.tx.Assets.cancelApproval({ id: BETA, delegate: bob.id })))
    expect(remaining(chain, BETA)).toBe(30n)
  })

  test('another’s approval is spent freely, but not one of the account’s own', () => {
    const signer = withBeta(100n, 0n, alice)
    const spending = (owner) => chain.tx.Assets.transferApproved({ id: BETA, owner, destination: eve.id, amount: 500n })
    chain.submit(bob, approval(500n, alice.id))
    expect(chain.submit(signer, spending(bob.id)).error).toBeUndefined()
    chain.submit(alice, approval(500n))
    const asBob = chain.submit(signer, chain.tx.Sudo.sudoAs({ who: bob.id, call: spending(alice.id) }))
    expect(asBob.event('Sudo.SudoAsDone').sudoResult).toBe(EXCEEDED)
  })
})

test('what goes into a pool counts, and so do shares that are paid out to somebody else', () => {
  const signer = withBeta(10_000n)
  const pair = { userToken: ALPHA, validatorToken: BETA }
  const { mint, burn } = chain.tx.FeeManager
  expect(chain.submit(signer, mint({ ...pair, amount: 10_001n, to: dave.id })).error).toBe(EXCEEDED)
  succeeded(chain.submit(signer, mint({ ...pair, amount: 10_000n, to: dave.id })))
  expect(chain.submit(signer, burn({ ...pair, liquidity: 1n, to: bob.id })).error).toBe(EXCEEDED)
  expect(chain.submit(signer, burn({ ...pair, liquidity: 1n, to: dave.id })).error).toBeUndefined()
})

test('only a key without limits moves value that no limit counts', () => {
  const calls = [
    chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: 1n }),
    chain.tx.Assets.mint({ id: BETA, beneficiary: bob.id, amount: 1n }),
    chain.tx.Assets.burn({ id: BETA, who: alice.id, amount: 1n }),
    chain.tx.Assets.startDestroy({ id: BETA }),
  ]
  const unlimited = chain.fork()
  const signer = withBeta(100n, 0n, alice)
  authorize(unlimited, {}, key, alice)
  for (const call of calls) {
    expect([chain.submit(signer, call).error, unlimited.submit(signer, call).error]).toEqual([EXCEEDED, undefined])
  }
})

describe('a periodic limit', () => {
  test('is whole again at the period’s end, and not before', () => {
    const signer = withBeta(100n, DAY)
    const start = now(chain)
    pay(signer, 100n)
    nextBlockAt(chain, start + DAY - 1n)
    expect(pay(signer, 1n).error).toBe(EXCEEDED)
    nextBlockAt(chain, start + DAY)
    expect(pay(signer, 70n).error).toBeUndefined()
    expect(state()).toEqual({ remaining: 30n, periodEnd: start + 2n * DAY })
  })

  test('keeps its rhythm over idle periods, and saves nothing up', () => {
    const signer = withBeta(100n, DAY)
    const start = now(chain)
    nextBlockAt(chain, start + 5n * DAY + 999n)
    expect(pay(signer, 101n).error).toBe(EXCEEDED)
    expect(state()).toEqual({ remaining: 100n, periodEnd: start + 6n * DAY })
  })

  test('may be as long as time', () => {
    withBeta(100n, NEVER)
    expect(state()).toEqual({ remaining: 100n, periodEnd: NEVER })
  })
})

describe('an update', () => {
  test('sets the maximum and what remains, and keeps the period', () => {
    const signer = withBeta(100n, DAY)
    const periodEnd = now(chain) + DAY
    pay(signer, 90n)
    expect(update(BETA, 50n).event('AccountKeychain.SpendingLimitUpdated')).toEqual({
      account: dave.id,
      publicKey: keyId,
      token: BETA,
      newLimit: 50n,
    })
    expect(state()).toEqual({ remaining: 50n, periodEnd })
    nextBlockAt(chain, periodEnd)
    expect(pay(signer, 51n).error).toBe(EXCEEDED)
  })

  test('limits a key that had no limits, in every token', () => {
    const signer = authorize(chain)
    expect(pay(signer, DOLLAR).error).toBeUndefined()
    update(ALPHA, DOLLAR)
    expect(pay(signer, 1n).error).toBe(EXCEEDED)
  })
})

describe('fees', () => {
  test.each(['batch', 'batchAll'] as const)('count after their refund, with the tip (%s)', (kind) => {
    const receipt = chain.submit(authorize(chain, TEN_DOLLARS), overpaying(chain, kind), { tip: 500n })
    expect(receipt.event('AccountKeychain.AccessKeySpend').amount).toBeGreaterThan(feeOf(receipt))
    expect(remaining(chain, ALPHA)).toBe(10n * DOLLAR - feeOf(receipt))
  })

  test('must fit the limit at their most', () => {
    const signer = authorize(chain, TEN_DOLLARS)
    const most = chain.dryRun(signer, overpaying(chain)).event('Assets.Withdrawn').amount
    update(ALPHA, most - 1n)
    expect(refusal(() => chain.send(signer, overpaying(chain)))).toBe(REFUSED.overLimit)
    update(ALPHA, most)
    expect(chain.submit(signer, overpaying(chain)).error).toBeUndefined()
  })

  test('count in the token that pays them', () => {
    addPool(chain, BETA, ALPHA)
    chain.submit(dave, chain.tx.FeeManager.setUserToken({ token: BETA }))
    const fee = feeOf(chain.submit(withBeta(DOLLAR), remark(chain)))
    expect([remaining(chain, ALPHA), remaining(chain, BETA)]).toEqual([DOLLAR, DOLLAR - fee])
  })

  test('a refund never lifts a limit above its maximum', () => {
    withBeta(100n)
    chain.edit(({ storage, pallets }) => {
      storage.AccountKeychain.CurrentSender.set({ account: dave.id, keyId })
      pallets.AccountKeychain.limits.spend(BETA, 10n)
      pallets.AccountKeychain.limits.restore(BETA, 11n)
    })
    expect([remaining(chain, BETA), chain.apis.AccountKeychainApi.getTransactionKey()]).toEqual([100n, keyId])
    chain.submit(dave, remark(chain))
    expect(chain.apis.AccountKeychainApi.getTransactionKey()).toBe(`0x${'00'.repeat(32)}`)
  })
})
