import { createChain, mockRuntime, ROOT } from '../../../..'
import { assetsPallet } from '../../../../pallets/frame/assets/release-2506'
import { Location, PARENT, siblingLocation } from '../../../../runtime/xcm'
import { ALICE, BOB, CHARLIE, CONFIG } from './support'

const runtime = mockRuntime(
  { Assets: assetsPallet(Location) },
  { Assets: ({ Balances }) => ({ ...CONFIG, currency: Balances.reserves }) },
)

/** Alice owns an asset with a minimum balance of 10, and Bob holds 100 of it. */
async function newAssets(nextAssetId?: Location) {
  const Assets = { assets: [[PARENT, ALICE, true, 10n]], accounts: [[PARENT, BOB, 100n]], nextAssetId }
  const chain = await createChain(runtime, { genesis: { Assets } })
  chain.produceBlock()
  function run(caller, name: string, args = {}) {
    const receipt = chain.dispatch(caller, chain.tx.Assets[name]({ id: PARENT, ...args }))
    chain.tryState()
    return receipt
  }
  const balances = () => [BOB, CHARLIE].map((who) => chain.query.Assets.Account(PARENT, who)?.balance)
  return { chain, run, balances }
}

describe('transferAll', () => {
  const ALL = { dest: CHARLIE, keepAlive: false }

  test.each([
    [false, undefined, 100n],
    [true, 10n, 90n],
  ])('with keepAlive %s leaves %s', async (keepAlive, left, amount) => {
    const { run, balances } = await newAssets()
    const moved = run(BOB, 'transferAll', { ...ALL, keepAlive }).event('Assets.Transferred')
    expect(moved).toEqual({ assetId: PARENT, from: BOB, to: CHARLIE, amount })
    expect(balances()).toEqual([left, amount])
  })

  test('to oneself does nothing', async () => {
    const { run, balances } = await newAssets()
    const { error, events } = run(BOB, 'transferAll', { ...ALL, dest: BOB })
    expect([error, events.filter(({ pallet }) => pallet === 'Assets')]).toEqual([undefined, []])
    expect(balances()).toEqual([100n, undefined])
  })

  test('sends nothing from a frozen account, which is too little to open another', async () => {
    const { run } = await newAssets()
    run(ALICE, 'freeze', { who: BOB })
    expect(run(BOB, 'transferAll', ALL).error).toBe('Token.BelowMinimum')
    run(ALICE, 'mint', { beneficiary: CHARLIE, amount: 10n })
    expect(run(BOB, 'transferAll', ALL).event('Assets.Transferred').amount).toBe(0n)
  })

  test.each([
    ['freezeAsset', 'Token.Frozen'],
    ['startDestroy', 'Token.UnknownAsset'],
  ])('after %s fails with %s', async (change, error) => {
    const { run } = await newAssets()
    run(ALICE, change)
    expect(run(BOB, 'transferAll', ALL).error).toBe(error)
  })

  test('needs a signer and an asset', async () => {
    const { run } = await newAssets()
    expect(run(ROOT, 'transferAll', ALL).error).toBe('BadOrigin')
    expect(run(BOB, 'transferAll', { ...ALL, id: siblingLocation(1) }).error).toBe('Token.UnknownAsset')
  })
})

test('a doomed asset is unknown to a mint', async () => {
  const { run } = await newAssets()
  run(ALICE, 'startDestroy')
  expect(run(ALICE, 'mint', { beneficiary: BOB, amount: 1n }).error).toBe('Token.UnknownAsset')
})

describe.each([
  ['create', ALICE, { admin: ALICE }],
  ['forceCreate', ROOT, { owner: ALICE, isSufficient: true }],
])('%s', (name, caller, args) => {
  test('takes any id while NextAssetId is unset', async () => {
    const { run } = await newAssets()
    expect(run(caller, name, { ...args, id: siblingLocation(8), minBalance: 1n }).error).toBeUndefined()
  })

  test('takes only NextAssetId, after its other checks, and does not advance it', async () => {
    const { chain, run } = await newAssets(siblingLocation(7))
    const error = (id, minBalance = 1n) => run(caller, name, { ...args, id, minBalance }).error
    expect([error(PARENT), error(siblingLocation(8), 0n)]).toEqual(['Assets.InUse', 'Assets.MinBalanceZero'])
    expect([error(siblingLocation(8)), error(siblingLocation(7))]).toEqual(['Assets.BadAssetId', undefined])
    expect(chain.query.Assets.NextAssetId()).toEqual(siblingLocation(7))
  })
})
