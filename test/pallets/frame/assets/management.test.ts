import { ROOT } from '../../../..'
import { utf8 } from '../../../../core'
import { signerOf } from '../../../../runtime'
import { ALICE, BOB, CHARLIE, DAVE, EVE, PLAIN, RELEASES, SUFFICIENT } from './support'

describe.each(RELEASES)('release $release', ({ release, newAssets }) => {
  const TEXT = { name: utf8('Token'), symbol: utf8('TOK'), decimals: 12 }
  const TEAM = { issuer: BOB, admin: CHARLIE, freezer: DAVE }
  const NEW = { id: 7, admin: BOB, owner: BOB, minBalance: 3n, isSufficient: true }
  const STATUS = { owner: EVE, ...TEAM, minBalance: 50n, isSufficient: true, isFrozen: true }

  describe('creating', () => {
    test('the creator owns the asset and pays for it, and the admin has the other roles', async () => {
      const { run, asset, reserved } = await newAssets()
      expect(run(ALICE, 'create', NEW)).toEqual([['Created', { assetId: 7, creator: ALICE, owner: BOB }]])
      expect(asset(7)).toEqual({
        owner: ALICE,
        issuer: BOB,
        admin: BOB,
        freezer: BOB,
        supply: 0n,
        deposit: 100n,
        minBalance: 3n,
        isSufficient: false,
        accounts: 0,
        sufficients: 0,
        approvals: 0,
        status: 'Live',
      })
      expect(reserved(ALICE)).toBe(100n)
      expect(run(ROOT, 'forceCreate', { ...NEW, id: 8 })).toEqual([['ForceCreated', { assetId: 8, owner: BOB }]])
      expect(asset(8)).toEqual({ ...asset(7), owner: BOB, deposit: 0n, isSufficient: true })
    })

    test.each([
      [ALICE, 'create', ROOT],
      [ROOT, 'forceCreate', ALICE],
    ] as const)('it needs its origin, a free id and a minimum: %#', async (caller, name, other) => {
      const { error } = await newAssets()
      expect(error(other, name, NEW)).toBe('BadOrigin')
      expect(error(caller, name, { ...NEW, id: PLAIN })).toBe('InUse')
      expect(error(caller, name, { ...NEW, minBalance: 0n })).toBe('MinBalanceZero')
    })

    test('a runtime chooses the origins, and may refuse', async () => {
      const { error } = await newAssets({
        createOrigin: (origin, id) => (id > 5 ? signerOf(origin) : undefined),
        forceOrigin: (origin) => signerOf(origin) === DAVE,
        onCreated: (id) => id !== 9,
        onDestroyed: () => false,
      })
      expect(error(ALICE, 'create', { ...NEW, id: 5 })).toBe('BadOrigin')
      expect(error(EVE, 'create', NEW)).toBe('Balances.InsufficientBalance')
      expect(error(ALICE, 'create', { ...NEW, id: 9 })).toBe('CallbackFailed')
      expect(error(ROOT, 'forceCreate', NEW)).toBe('BadOrigin')
      expect(error(DAVE, 'forceCreate', NEW)).toBeUndefined()
      expect(error(DAVE, 'startDestroy', NEW)).toBeUndefined()
      expect(error(DAVE, 'finishDestroy', NEW)).toBe('CallbackFailed')
    })
  })

  describe('the team', () => {
    test.each([
      ['mint', BOB, { beneficiary: BOB, amount: 1n }],
      ['burn', CHARLIE, { who: BOB, amount: 1n }],
      ['forceTransfer', CHARLIE, { source: BOB, dest: DAVE, amount: 10n }],
      ['thaw', CHARLIE, { who: BOB }],
      ['forceCancelApproval', CHARLIE, { owner: BOB, delegate: EVE }],
      ['freeze', DAVE, { who: BOB }],
      ['block', DAVE, { who: BOB }],
      ['freezeAsset', DAVE, {}],
      ['setTeam', ALICE, TEAM],
      ['transferOwnership', ALICE, { owner: DAVE }],
      ['setMetadata', ALICE, TEXT],
      ['clearMetadata', ALICE, {}],
      ['setMinBalance', ALICE, { minBalance: 1n }],
      ['startDestroy', ALICE, {}],
    ] as const)('%s belongs to one role', async (name, holder, args) => {
      const { run, error } = await newAssets()
      expect(run(ALICE, 'setTeam', TEAM)).toEqual([['TeamChanged', { assetId: PLAIN, ...TEAM }]])
      run(ALICE, 'setMetadata', TEXT)
      run(BOB, 'approveTransfer', { delegate: EVE, amount: 1n })
      const others = [ALICE, BOB, CHARLIE, DAVE].filter((who) => who !== holder)
      expect(others.map((who) => error(who, name, args))).toEqual(Array(3).fill('NoPermission'))
      expect(error(holder, name, args)).toBeUndefined()
    })

    test('a new owner takes over the deposits, and must have an account for them', async () => {
      const { run, error, reserved, asset } = await newAssets()
      run(ALICE, 'create', NEW)
      run(ALICE, 'setMetadata', { id: 7, ...TEXT })
      expect(run(ALICE, 'transferOwnership', { id: 7, owner: ALICE })).toEqual([])
      expect(error(ALICE, 'transferOwnership', { id: 7, owner: EVE })).toBe('Balances.DeadAccount')
      expect(run(ALICE, 'transferOwnership', { id: 7, owner: DAVE })).toEqual([
        ['OwnerChanged', { assetId: 7, owner: DAVE }],
      ])
      expect([asset(7).owner, reserved(ALICE), reserved(DAVE)]).toEqual([DAVE, 0n, 136n])
    })

    test('root replaces the team and the settings, and leaves accounts as they are', async () => {
      const { run, error, asset } = await newAssets()
      expect(error(ALICE, 'forceAssetStatus', STATUS)).toBe('BadOrigin')
      expect(run(ROOT, 'forceAssetStatus', STATUS)).toEqual([['AssetStatusChanged', { assetId: PLAIN }]])
      expect(asset()).toMatchObject({
        owner: EVE,
        ...TEAM,
        minBalance: 50n,
        isSufficient: true,
        status: 'Frozen',
        sufficients: 0,
      })
      run(ROOT, 'forceAssetStatus', { ...STATUS, isFrozen: false })
      expect(run(BOB, 'transfer', { target: EVE, amount: 51n })).toMatchObject([['Transferred', { amount: 100n }]])
    })

    test('the minimum balance rises only while nobody holds the asset, and is fixed for a sufficient one', async () => {
      const { run, error, asset } = await newAssets()
      expect(error(ALICE, 'setMinBalance', { minBalance: 10n })).toBe('NoPermission')
      expect(error(ALICE, 'setMinBalance', { id: SUFFICIENT, minBalance: 9n })).toBe('NoPermission')
      expect(run(ALICE, 'setMinBalance', { minBalance: 9n })).toEqual([
        ['AssetMinBalanceChanged', { assetId: PLAIN, newMinBalance: 9n }],
      ])
      run(ALICE, 'burn', { who: BOB, amount: 100n })
      run(ALICE, 'setMinBalance', { minBalance: 99n })
      expect(asset().minBalance).toBe(99n)
    })
  })

  describe('metadata', () => {
    test('its deposit follows its length, and comes back when it is cleared', async () => {
      const { chain, run, error, reserved } = await newAssets()
      expect(run(ALICE, 'setMetadata', TEXT)).toEqual([['MetadataSet', { assetId: PLAIN, ...TEXT, isFrozen: false }]])
      expect(chain.query.Assets.Metadata(PLAIN)).toEqual({ deposit: 36n, ...TEXT, isFrozen: false })
      run(ALICE, 'setMetadata', { ...TEXT, name: utf8('12345678') })
      expect(reserved(ALICE)).toBe(42n)
      run(ALICE, 'setMetadata', { ...TEXT, name: utf8('') })
      expect(reserved(ALICE)).toBe(26n)
      expect(run(ALICE, 'clearMetadata')).toEqual([['MetadataCleared', { assetId: PLAIN }]])
      expect(reserved(ALICE)).toBe(0n)
      expect(error(ALICE, 'clearMetadata')).toBe('Unknown')
    })

    test.each([
      [ALICE, 'setMetadata'],
      [ROOT, 'forceSetMetadata'],
    ] as const)('it needs short text and an asset: %#', async (caller, name) => {
      const { error } = await newAssets()
      const attempt = (args) => error(caller, name, { ...TEXT, isFrozen: false, ...args })
      expect([{ name: utf8('123456789') }, { symbol: utf8('123456789') }, { id: 9 }].map(attempt)).toEqual([
        'BadMetadata',
        'BadMetadata',
        'Unknown',
      ])
    })

    test('root can set and lock it, and clear it, and the deposit stays the owner’s', async () => {
      const { chain, run, error, reserved } = await newAssets()
      const forced = { ...TEXT, name: utf8('F'), isFrozen: true }
      run(ALICE, 'setMetadata', TEXT)
      expect([error(ALICE, 'forceSetMetadata', forced), error(ALICE, 'forceClearMetadata')]).toEqual([
        'BadOrigin',
        'BadOrigin',
      ])
      run(ROOT, 'forceSetMetadata', forced)
      expect(chain.query.Assets.Metadata(PLAIN)).toEqual({ deposit: 36n, ...forced })
      expect(error(ALICE, 'setMetadata', TEXT)).toBe('NoPermission')
      run(ROOT, 'forceClearMetadata')
      expect(reserved(ALICE)).toBe(0n)
    })
  })

  describe('an asset that is not live', () => {
    const NOT_LIVE = ['AssetNotLive', 'AssetNotLive']
    test.each([
      [
        'mint',
        ALICE,
        { beneficiary: BOB, amount: 1n },
        release === '1.13' ? NOT_LIVE : ['AssetNotLive', 'Token.UnknownAsset'],
      ],
      ['burn', ALICE, { who: BOB, amount: 1n }, ['AssetNotLive', 'IncorrectStatus']],
      ['transfer', BOB, { target: DAVE, amount: 10n }, NOT_LIVE],
      ['approveTransfer', BOB, { delegate: DAVE, amount: 1n }, NOT_LIVE],
      ['cancelApproval', BOB, { delegate: DAVE }, NOT_LIVE],
      ['forceCancelApproval', ROOT, { owner: BOB, delegate: DAVE }, NOT_LIVE],
      ['transferApproved', DAVE, { owner: BOB, destination: DAVE, amount: 1n }, NOT_LIVE],
      ['freezeAsset', ALICE, {}, NOT_LIVE],
      ['thawAsset', ALICE, {}, [undefined, 'NotFrozen']],
      ['transferOwnership', ALICE, { owner: BOB }, NOT_LIVE],
      ['setTeam', ALICE, TEAM, NOT_LIVE],
      ['setMetadata', ALICE, TEXT, NOT_LIVE],
      ['clearMetadata', ALICE, {}, NOT_LIVE],
      ['touch', DAVE, {}, NOT_LIVE],
      ['refundOther', ALICE, { who: EVE }, NOT_LIVE],
      ['forceAssetStatus', ROOT, STATUS, [undefined, 'AssetNotLive']],
      ['freeze', ALICE, { who: BOB }, [undefined, 'IncorrectStatus']],
      ['refund', BOB, { allowBurn: true }, [undefined, 'IncorrectStatus']],
    ] as const)('answers %s as FRAME does, when frozen and when doomed', async (name, caller, args, expected) => {
      const errors: unknown[] = []
      for (const change of ['freezeAsset', 'startDestroy'] as const) {
        const { run, error } = await newAssets()
        run(ALICE, 'touchOther', { who: EVE })
        run(ALICE, change)
        errors.push(error(caller, name, args))
      }
      expect(errors).toEqual(expected)
    })

    test('the admin thaws it, and funds move again', async () => {
      const { run, error } = await newAssets()
      run(ALICE, 'setTeam', TEAM)
      expect(run(DAVE, 'freezeAsset')).toEqual([['AssetFrozen', { assetId: PLAIN }]])
      expect(error(DAVE, 'thawAsset')).toBe('NoPermission')
      expect(run(CHARLIE, 'thawAsset')).toEqual([['AssetThawed', { assetId: PLAIN }]])
      run(BOB, 'transfer', { target: DAVE, amount: 10n })
    })
  })

  describe('destroying', () => {
    test.each(['destroyAccounts', 'destroyApprovals', 'finishDestroy'] as const)(
      '%s needs a signer and a doomed asset',
      async (name) => {
        const { error } = await newAssets()
        expect([error(ROOT, name), error(BOB, name, { id: 9 }), error(BOB, name)]).toEqual([
          'BadOrigin',
          'Unknown',
          'IncorrectStatus',
        ])
      },
    )

    test('anybody clears a doomed asset away in steps, and every deposit and reference comes back', async () => {
      const { chain, run, error, reserved, references, balance } = await newAssets()
      const id = 7
      const holders = [ALICE, BOB, CHARLIE, DAVE, EVE]
      const before = holders.map(references)
      run(ALICE, 'create', { ...NEW, admin: ALICE })
      run(ALICE, 'setMetadata', { id, ...TEXT })
      run(ALICE, 'mint', { id, beneficiary: DAVE, amount: 5n })
      run(CHARLIE, 'touch', { id })
      run(ALICE, 'touchOther', { id, who: EVE })
      for (const delegate of [ALICE, BOB, EVE]) run(DAVE, 'approveTransfer', { id, delegate, amount: 1n })

      expect(run(ROOT, 'startDestroy', { id })).toEqual([['DestructionStarted', { assetId: id }]])
      expect(run(EVE, 'destroyAccounts', { id })).toEqual([
        ['AccountsDestroyed', { assetId: id, accountsDestroyed: 2, accountsRemaining: 1 }],
      ])
      expect(run(EVE, 'destroyAccounts', { id })).toMatchObject([
        [expect.anything(), { accountsDestroyed: 1, accountsRemaining: 0 }],
      ])
      expect(run(EVE, 'destroyApprovals', { id })).toEqual([
        ['ApprovalsDestroyed', { assetId: id, approvalsDestroyed: 2, approvalsRemaining: 1 }],
      ])
      expect(error(EVE, 'finishDestroy', { id })).toBe('InUse')
      run(EVE, 'destroyApprovals', { id })
      expect(reserved(ALICE)).toBe(136n)
      expect(run(EVE, 'finishDestroy', { id })).toEqual([['Destroyed', { assetId: id }]])

      expect(holders.map(references)).toEqual(before)
      expect([chain.query.Assets.Asset(id), balance(BOB)]).toEqual([undefined, 100n])
    })

    test('it cannot finish while an account is left, and a sufficient one loses its reference', async () => {
      const { run, error, references } = await newAssets()
      run(ALICE, 'startDestroy', { id: SUFFICIENT })
      expect(error(ALICE, 'finishDestroy', { id: SUFFICIENT })).toBe('InUse')
      run(ALICE, 'destroyAccounts', { id: SUFFICIENT })
      expect(references(BOB).sufficients).toBe(0)
    })
  })
})
