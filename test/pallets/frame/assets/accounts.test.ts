import { ALICE, BOB, CHARLIE, DAVE, EVE, PLAIN, RELEASES, SUFFICIENT } from './support'

describe.each(RELEASES)('release $release', ({ newAssets }) => {
  describe('freezing', () => {
    test('a frozen account receives but does not spend, even by force, until it is thawed', async () => {
      const { run, error } = await newAssets()
      expect(run(ALICE, 'freeze', { who: BOB })).toEqual([['Frozen', { assetId: PLAIN, who: BOB }]])
      run(ALICE, 'mint', { beneficiary: BOB, amount: 1n })
      expect(error(BOB, 'transfer', { target: CHARLIE, amount: 10n })).toBe('Frozen')
      expect(error(ALICE, 'forceTransfer', { source: BOB, dest: CHARLIE, amount: 10n })).toBe('Frozen')
      expect(error(ALICE, 'burn', { who: BOB, amount: 10n })).toBe('Frozen')
      expect(run(ALICE, 'thaw', { who: BOB })).toEqual([['Thawed', { assetId: PLAIN, who: BOB }]])
      run(BOB, 'transfer', { target: CHARLIE, amount: 10n })
    })

    test('a blocked account does not receive either', async () => {
      const { run, error } = await newAssets()
      expect(run(ALICE, 'block', { who: BOB })).toEqual([['Blocked', { assetId: PLAIN, who: BOB }]])
      expect(error(ALICE, 'mint', { beneficiary: BOB, amount: 1n })).toBe('Token.Blocked')
      expect(error(BOB, 'transfer', { target: CHARLIE, amount: 10n })).toBe('Frozen')
      run(ALICE, 'thaw', { who: BOB })
      run(ALICE, 'mint', { beneficiary: BOB, amount: 1n })
    })

    test.each(['freeze', 'thaw', 'block'] as const)('%s needs an asset and an account', async (name) => {
      const { error } = await newAssets()
      expect([error(ALICE, name, { id: 9, who: BOB }), error(ALICE, name, { who: EVE })]).toEqual([
        'Unknown',
        'NoAccount',
      ])
    })
  })

  describe('touching', () => {
    test('a deposit opens an account that takes any amount and outlives its funds', async () => {
      const { run, balance, reserved, asset } = await newAssets()
      expect(run(CHARLIE, 'touch')).toEqual([['Touched', { assetId: PLAIN, who: CHARLIE, depositor: CHARLIE }]])
      run(BOB, 'transfer', { target: CHARLIE, amount: 1n })
      run(CHARLIE, 'transfer', { target: BOB, amount: 1n })
      expect([balance(CHARLIE), reserved(CHARLIE), asset().accounts]).toEqual([0n, 10n, 2])
      expect(run(CHARLIE, 'refund', { allowBurn: false })).toEqual([])
      expect([balance(CHARLIE), reserved(CHARLIE), asset().accounts]).toEqual([undefined, 0n, 1])
    })

    test('it needs an asset, funds, and no account yet', async () => {
      const { error } = await newAssets()
      expect(error(BOB, 'touch')).toBe('AlreadyExists')
      expect(error(BOB, 'touch', { id: 9 })).toBe('Unknown')
      expect(error(EVE, 'touch')).toBe('Balances.InsufficientBalance')
    })

    test('the admin or the freezer can pay for somebody who has nothing', async () => {
      const { chain, run, error, reserved } = await newAssets()
      run(ALICE, 'setTeam', { issuer: ALICE, admin: CHARLIE, freezer: DAVE })
      expect(error(ALICE, 'touchOther', { who: EVE })).toBe('NoPermission')
      expect(run(DAVE, 'touchOther', { who: EVE })).toEqual([
        ['Touched', { assetId: PLAIN, who: EVE, depositor: DAVE }],
      ])
      run(CHARLIE, 'touchOther', { who: CHARLIE })
      run(BOB, 'transfer', { target: EVE, amount: 10n })
      expect(chain.query.Assets.Account(PLAIN, EVE)!.reason).toEqual({ type: 'DepositFrom', value: [DAVE, 10n] })
      expect(chain.query.Assets.Account(PLAIN, CHARLIE)!.reason).toEqual({ type: 'DepositHeld', value: 10n })
      expect(reserved(DAVE)).toBe(10n)
    })
  })

  describe('refunds', () => {
    test('funds are burned only if that is allowed, and then leave the supply', async () => {
      const { run, error, asset, references } = await newAssets()
      expect(error(BOB, 'refund', { allowBurn: false })).toBe('WouldBurn')
      expect(run(BOB, 'refund', { allowBurn: true })).toEqual([
        ['Burned', { assetId: PLAIN, owner: BOB, balance: 100n }],
      ])
      expect(asset()).toMatchObject({ supply: 0n, accounts: 0 })
      expect(references(BOB).consumers).toBe(0)
    })

    test('each call returns only its own kind of deposit', async () => {
      const { run, error } = await newAssets()
      run(ALICE, 'touchOther', { who: EVE })
      run(DAVE, 'touch')
      for (const who of [CHARLIE, EVE]) expect(error(who, 'refund', { allowBurn: true })).toBe('NoDeposit')
      expect(error(BOB, 'refund', { id: SUFFICIENT, allowBurn: true })).toBe('NoDeposit')
      for (const who of [CHARLIE, BOB, DAVE]) expect(error(ALICE, 'refundOther', { who })).toBe('NoDeposit')
    })

    test.each([DAVE, CHARLIE])(
      'the depositor or the admin closes an empty, liquid account, and the depositor is paid: %#',
      async (caller) => {
        const { run, error, reserved, balance } = await newAssets()
        run(ALICE, 'setTeam', { issuer: ALICE, admin: CHARLIE, freezer: DAVE })
        run(DAVE, 'touchOther', { who: EVE })
        run(BOB, 'transfer', { target: EVE, amount: 10n })
        expect(error(EVE, 'refundOther', { who: EVE })).toBe('NoPermission')
        expect(error(caller, 'refundOther', { who: EVE })).toBe('WouldBurn')
        run(EVE, 'transfer', { target: BOB, amount: 10n })
        run(DAVE, 'freeze', { who: EVE })
        expect(error(caller, 'refundOther', { who: EVE })).toBe('Frozen')
        run(CHARLIE, 'thaw', { who: EVE })
        run(caller, 'refundOther', { who: EVE })
        expect([balance(EVE), reserved(DAVE)]).toEqual([undefined, 0n])
      },
    )
  })
})
