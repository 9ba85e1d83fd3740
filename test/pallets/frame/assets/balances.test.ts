import { ROOT } from '../../../..'
import { U128_MAX } from '../../../../core'
import { ALICE, BOB, CHARLIE, EVE, PLAIN, RELEASES, SUFFICIENT } from './support'

describe.each(RELEASES)('release $release', ({ newAssets }) => {
  describe('minting', () => {
    test('the issuer adds to an account and to the supply', async () => {
      const { run, balance, asset } = await newAssets()
      expect(run(ALICE, 'mint', { beneficiary: CHARLIE, amount: 10n })).toEqual([
        ['Issued', { assetId: PLAIN, owner: CHARLIE, amount: 10n }],
      ])
      run(ALICE, 'mint', { beneficiary: CHARLIE, amount: 1n })
      expect(balance(CHARLIE)).toBe(11n)
      expect(asset()).toMatchObject({ supply: 111n, accounts: 2, sufficients: 0 })
    })

    test.each([
      ['NoPermission', BOB, {}],
      ['BadOrigin', ROOT, {}],
      ['CannotLookup', ALICE, { beneficiary: { type: 'Raw', value: new Uint8Array() } }],
      ['Token.UnknownAsset', ALICE, { id: 9 }],
      ['Token.BelowMinimum', BOB, { amount: 9n }],
      ['Token.CannotCreate', ALICE, { beneficiary: EVE }],
      ['Arithmetic.Overflow', ALICE, { amount: U128_MAX - 99n }],
    ])('it fails with %s', async (expected, caller, args) => {
      const { error } = await newAssets()
      expect(error(caller, 'mint', { beneficiary: CHARLIE, amount: 10n, ...args })).toBe(expected)
    })

    test('an amount of zero needs no role and opens no account', async () => {
      const { run, balance } = await newAssets()
      expect(run(BOB, 'mint', { beneficiary: CHARLIE, amount: 0n })).toHaveLength(1)
      expect(run(BOB, 'burn', { who: CHARLIE, amount: 0n })).toHaveLength(1)
      expect(run(CHARLIE, 'transfer', { target: EVE, amount: 0n })).toEqual([])
      expect(balance(CHARLIE)).toBeUndefined()
    })
  })

  describe('burning', () => {
    test.each([
      [90n, 90n, 10n],
      [91n, 100n, undefined],
      [500n, 100n, undefined],
    ])('asked for %d it burns %d', async (amount, burned, left) => {
      const { run, balance, asset } = await newAssets()
      expect(run(ALICE, 'burn', { who: BOB, amount })).toEqual([
        ['Burned', { assetId: PLAIN, owner: BOB, balance: burned }],
      ])
      expect([balance(BOB), asset().supply]).toEqual([left, 100n - burned])
    })

    test('it needs the admin, an asset and an account', async () => {
      const { error } = await newAssets()
      expect(error(BOB, 'burn', { who: BOB, amount: 1n })).toBe('NoPermission')
      expect(error(ALICE, 'burn', { id: 9, who: BOB, amount: 1n })).toBe('Unknown')
      expect(error(ALICE, 'burn', { who: CHARLIE, amount: 1n })).toBe('NoAccount')
    })
  })

  describe('transfers', () => {
    test.each([
      [90n, 90n, 10n],
      [91n, 100n, undefined],
    ])('asked for %d it moves %d', async (amount, moved, left) => {
      const { run, balance, asset } = await newAssets()
      expect(run(BOB, 'transfer', { target: CHARLIE, amount })).toEqual([
        ['Transferred', { assetId: PLAIN, from: BOB, to: CHARLIE, amount: moved }],
      ])
      expect([balance(BOB), balance(CHARLIE), asset().supply]).toEqual([left, moved, 100n])
    })

    test('dust counts towards the receiver’s minimum', async () => {
      const { run, balance } = await newAssets()
      run(ALICE, 'burn', { who: BOB, amount: 90n })
      run(BOB, 'transfer', { target: CHARLIE, amount: 1n })
      expect(balance(CHARLIE)).toBe(10n)
    })

    test('keeping alive leaves the minimum balance', async () => {
      const { run, error, balance } = await newAssets()
      expect(error(BOB, 'transferKeepAlive', { target: CHARLIE, amount: 91n })).toBe('BalanceLow')
      run(BOB, 'transferKeepAlive', { target: CHARLIE, amount: 90n })
      expect(balance(BOB)).toBe(10n)
    })

    test('one to oneself is reported and changes nothing', async () => {
      const { run, balance } = await newAssets()
      expect(run(BOB, 'transfer', { target: BOB, amount: 95n })).toMatchObject([['Transferred', { amount: 100n }]])
      expect(balance(BOB)).toBe(100n)
    })

    test('only the admin moves other people’s funds', async () => {
      const { run, error, balance } = await newAssets()
      const args = { source: BOB, dest: CHARLIE, amount: 30n }
      expect(error(BOB, 'forceTransfer', args)).toBe('NoPermission')
      run(ALICE, 'forceTransfer', args)
      expect([balance(BOB), balance(CHARLIE)]).toEqual([70n, 30n])
    })

    test.each([
      ['Unknown', BOB, { id: 9 }],
      ['NoAccount', ALICE, {}],
      ['BalanceLow', BOB, { amount: 101n }],
      ['Token.BelowMinimum', BOB, { amount: 9n }],
      ['Token.CannotCreate', BOB, { target: EVE }],
    ])('one fails with %s', async (expected, caller, args) => {
      const { error } = await newAssets()
      expect(error(caller, 'transfer', { target: CHARLIE, amount: 10n, ...args })).toBe(expected)
    })
  })

  describe('what keeps an account', () => {
    test('a plain asset takes a consumer for as long as it is held', async () => {
      const { run, references } = await newAssets()
      run(BOB, 'transfer', { target: CHARLIE, amount: 100n })
      expect([references(BOB).consumers, references(CHARLIE).consumers]).toEqual([0, 1])
    })

    test('the last consumer is never taken', async () => {
      const { run, error } = await newAssets()
      for (const id of [3, 4]) run(ROOT, 'forceCreate', { id, owner: ALICE, isSufficient: false, minBalance: 1n })
      run(ALICE, 'mint', { id: 3, beneficiary: BOB, amount: 1n })
      expect(error(ALICE, 'mint', { id: 4, beneficiary: BOB, amount: 1n })).toBe('Token.CannotCreate')
    })

    test('a sufficient asset makes an account exist, until it leaves', async () => {
      const { chain, run, references, asset } = await newAssets()
      run(BOB, 'transfer', { id: SUFFICIENT, target: EVE, amount: 10n })
      expect(references(EVE)).toMatchObject({ sufficients: 1, providers: 0, consumers: 0 })
      expect(asset(SUFFICIENT).sufficients).toBe(2)
      const back = chain.dispatch(EVE, chain.tx.Assets.transfer({ id: SUFFICIENT, target: BOB, amount: 10n }))
      expect(back.event('System.KilledAccount')).toEqual({ account: EVE })
      expect(asset(SUFFICIENT)).toMatchObject({ sufficients: 1, accounts: 1 })
    })

    test('what another pallet has locked stays, with the minimum on top', async () => {
      const { run, error, balance, use } = await newAssets({
        frozenBalance: (_asset, who) => (who === BOB ? 50n : undefined),
      })
      expect(error(BOB, 'transfer', { target: CHARLIE, amount: 41n })).toBe('BalanceLow')
      expect(use((assets) => assets.ensureCanWithdraw(PLAIN, BOB, 41n, 'Expendable')).error).toBe('Token.Frozen')
      run(ALICE, 'burn', { who: BOB, amount: 100n })
      expect(balance(BOB)).toBe(60n)
    })

    test('the runtime hears of each account that closes', async () => {
      const onAccountClosed = jest.fn()
      const { run } = await newAssets({ onAccountClosed })
      run(BOB, 'transfer', { target: CHARLIE, amount: 50n })
      run(BOB, 'transfer', { target: CHARLIE, amount: 50n })
      run(CHARLIE, 'refund', { allowBurn: true })
      expect(onAccountClosed.mock.calls).toEqual([
        [PLAIN, BOB],
        [PLAIN, CHARLIE],
      ])
    })
  })
})
