import { alice, bob, keyPair, ROOT, type Signer } from '../../../..'
import { type Frequency, funded, names, UNIT } from '../../../support'
import { RELEASES } from '../support'

describe.each(RELEASES)('release $release', ({ newChain }) => {
  const DEPOSIT = 1_000_000n

  let chain: Frequency
  let owner: Signer
  let stranger: Signer
  beforeEach(async () => {
    chain = await newChain()
    owner = funded(chain, 'Owner', UNIT)
    stranger = keyPair('//Stranger')
  })

  const account = (who) => chain.query.System.Account(who.id)
  const free = (who) => account(who).data.free
  const issuance = () => chain.query.Balances.TotalIssuance()
  const asOwner = (name, args) => chain.dispatch(owner.id, chain.tx.Balances[name](args))
  const asRoot = (name, args) => chain.dispatch(ROOT, chain.tx.Balances[name](args))

  describe('transfers', () => {
    test('the first funds create an account', () => {
      expect(
        asOwner('transferKeepAlive', { dest: stranger.id, value: DEPOSIT }).events.map(({ name, data }) => [
          name,
          data,
        ]),
      ).toEqual([
        ['NewAccount', { account: stranger.id }],
        ['Endowed', { account: stranger.id, freeBalance: DEPOSIT }],
        ['Transfer', { from: owner.id, to: stranger.id, amount: DEPOSIT }],
      ])
      expect(account(stranger)).toEqual({
        nonce: 0,
        consumers: 0,
        providers: 1,
        sufficients: 0,
        data: { free: DEPOSIT, reserved: 0n, frozen: 0n, flags: 1n << 127n },
      })
      expect(free(owner)).toBe(UNIT - DEPOSIT)
    })

    test('less than the existential deposit creates none', () => {
      expect(asOwner('transferAllowDeath', { dest: stranger.id, value: DEPOSIT - 1n }).error).toBe('Token.BelowMinimum')
    })

    test('a sender that falls under the deposit is reaped, and its dust burned', () => {
      const before = issuance()
      const receipt = asOwner('transferAllowDeath', { dest: bob.id, value: UNIT - 7n })
      expect(names(receipt)).toEqual(['System.KilledAccount', 'Balances.DustLost', 'Balances.Transfer'])
      expect(receipt.event('Balances.DustLost')).toEqual({ account: owner.id, amount: 7n })
      expect(account(owner)).toMatchObject({ providers: 0, data: { free: 0n } })
      expect(issuance()).toBe(before - 7n)
    })

    test('keeping alive leaves at least the deposit', () => {
      expect(asOwner('transferKeepAlive', { dest: bob.id, value: UNIT - DEPOSIT + 1n }).error).toBe(
        'Token.NotExpendable',
      )
      expect(asOwner('transferKeepAlive', { dest: bob.id, value: UNIT - DEPOSIT }).error).toBeUndefined()
    })

    test('nobody sends more than they have, or than exists', () => {
      expect(asOwner('transferAllowDeath', { dest: bob.id, value: UNIT + 1n }).error).toBe('Token.FundsUnavailable')
      expect(asOwner('transferAllowDeath', { dest: bob.id, value: issuance() + 1n }).error).toBe('Arithmetic.Underflow')
    })

    test('sending to oneself changes nothing', () => {
      const receipt = asOwner('transferAllowDeath', { dest: owner.id, value: UNIT })
      expect([receipt.error, receipt.events, free(owner)]).toEqual([undefined, [], UNIT])
    })

    test('sending nothing to nobody is only an event', () => {
      expect(names(asOwner('transferKeepAlive', { dest: stranger.id, value: 0n }))).toEqual(['Balances.Transfer'])
    })

    test.each([
      [true, DEPOSIT],
      [false, 0n],
    ])('sending all, with keepAlive %s, leaves %s', (keepAlive, left) => {
      asOwner('transferAll', { dest: stranger.id, keepAlive })
      expect([free(owner), free(stranger)]).toEqual([left, UNIT - left])
    })

    test('root sends anybody’s funds', () => {
      asRoot('forceTransfer', { source: owner.id, dest: stranger.id, value: UNIT })
      expect([free(owner), free(stranger)]).toEqual([0n, UNIT])
    })
  })

  describe('the issuance', () => {
    test('follows a balance that root sets', () => {
      const others = issuance() - UNIT
      expect(asRoot('forceSetBalance', { who: owner.id, newFree: 3n * UNIT }).event('Balances.BalanceSet')).toEqual({
        who: owner.id,
        free: 3n * UNIT,
      })
      expect(issuance()).toBe(others + 3n * UNIT)
      const wiped = asRoot('forceSetBalance', { who: owner.id, newFree: DEPOSIT - 1n })
      expect(names(wiped)).toEqual(['System.KilledAccount', 'Balances.BalanceSet'])
      expect([free(owner), issuance()]).toEqual([0n, others])
    })

    test('falls by what is burned', () => {
      const before = issuance()
      expect(asOwner('burn', { value: UNIT, keepAlive: true }).error).toBe('Token.FundsUnavailable')
      expect(asOwner('burn', { value: 5n, keepAlive: true }).event('Balances.Burned')).toEqual({
        who: owner.id,
        amount: 5n,
      })
      expect(issuance()).toBe(before - 5n)
      asOwner('burn', { value: UNIT - 6n, keepAlive: false })
      expect([free(owner), issuance()]).toEqual([0n, before - UNIT])
    })

    test('can be moved by root, but not below its inactive part', () => {
      const adjust = (direction, delta) => asRoot('forceAdjustTotalIssuance', { direction, delta })
      const old = issuance()
      expect(adjust('Increase', 0n).error).toBe('Balances.DeltaZero')
      expect(adjust('Increase', 9n).event('Balances.TotalIssuanceForced')).toEqual({ old, new: old + 9n })
      chain.edit(({ pallets }) => pallets.Balances.fungible.deactivate(old - chain.query.Balances.InactiveIssuance()))
      expect(adjust('Decrease', 10n).error).toBe('Balances.IssuanceDeactivated')
      adjust('Decrease', 9n)
      expect(issuance()).toBe(old)
      adjust('Increase', 2n ** 128n - 1n)
      expect(issuance()).toBe(2n ** 128n - 1n)
    })
  })

  test('root frees as much of a reserve as there is', () => {
    chain.edit(({ pallets }) => pallets.Balances.reserves.reserve(owner.id, 100n))
    expect(asRoot('forceUnreserve', { who: owner.id, amount: 500n }).event('Balances.Unreserved')).toEqual({
      who: owner.id,
      amount: 100n,
    })
    expect(account(owner)).toMatchObject({ consumers: 0, data: { free: UNIT, reserved: 0n } })
  })

  describe('upgrading accounts', () => {
    const upgrade = (...who) => chain.submit(alice, chain.tx.Balances.upgradeAccounts({ who: who.map(({ id }) => id) }))
    const pays = (receipt) => receipt.event('System.ExtrinsicSuccess').dispatchInfo.paysFee
    beforeEach(() => {
      const old = { ...account(owner), data: { free: UNIT, reserved: 5n, frozen: 0n, flags: 0n } }
      chain.edit(({ storage }) => storage.System.Account.set(owner.id, old))
    })

    test('gives an old reserve its consumer, for free', () => {
      const receipt = upgrade(owner)
      expect([receipt.event('Balances.Upgraded'), pays(receipt)]).toEqual([{ who: owner.id }, 'No'])
      expect(account(owner)).toMatchObject({ consumers: 1, data: { flags: 1n << 127n } })
    })

    test('costs a fee if fewer than nine in ten needed it', () => {
      expect([pays(upgrade(owner, bob)), pays(upgrade())]).toEqual(['Yes', 'Yes'])
    })
  })

  test('only root forces anything, and only accounts send', () => {
    const args = {
      who: bob.id,
      source: bob.id,
      dest: bob.id,
      value: 1n,
      amount: 1n,
      newFree: 1n,
      direction: 'Increase',
      delta: 1n,
      keepAlive: true,
    }
    for (const name of ['forceTransfer', 'forceUnreserve', 'forceSetBalance', 'forceAdjustTotalIssuance']) {
      expect(asOwner(name, args).error).toBe('BadOrigin')
    }
    for (const name of ['transferAllowDeath', 'transferKeepAlive', 'transferAll', 'burn']) {
      expect(asRoot(name, args).error).toBe('BadOrigin')
    }
  })
})
