import assetHub from '@polkadot/types-support/metadata/v15/asset-hub-polkadot-hex'
import { bob, createChain, ROOT } from '../../../..'
import { cryptoReady, struct, u32, u8, utf8, vec, weight } from '../../../../core'
import { Assets, assetsPallet } from '../../../../pallets/frame/assets/release-1.13'
import { Balances } from '../../../../pallets/frame/balances/release-1.13'
import { System } from '../../../../pallets/frame/system/release-1.13'
import { defineRuntime } from '../../../../runtime'
import { liveMetadata, outlineOf, ownMetadata } from '../../../support/real-metadata'
import { ALICE, assetsRuntime, BOB, CHARLIE, CONFIG, EVE, newAssets, PLAIN, SUFFICIENT } from './support'

test('the metadata is Asset Hub’s, without what later releases of FRAME added at the ends', async () => {
  await cryptoReady()
  const live = outlineOf(liveMetadata(assetHub), 'Assets')
  expect(outlineOf(ownMetadata(assetsRuntime()), 'Assets')).toEqual({
    ...live,
    calls: live.calls.slice(0, 32),
    errors: live.errors.slice(0, 20),
    storage: live.storage.slice(0, 4),
  })
})

describe('genesis', () => {
  const start = (Assets) => createChain(assetsRuntime(), { genesis: { Assets } })

  test('it makes assets, metadata and accounts, with no deposits', async () => {
    const { query } = await start({
      metadata: [[PLAIN, utf8('Token'), utf8('TOK'), 12]],
      accounts: [
        [SUFFICIENT, EVE, 10n],
        [SUFFICIENT, EVE, 1n],
      ],
    })
    expect(query.Assets.Asset(SUFFICIENT)).toMatchObject({
      owner: ALICE,
      freezer: ALICE,
      supply: 11n,
      deposit: 0n,
      sufficients: 1,
    })
    expect(query.Assets.Metadata(PLAIN)).toEqual({
      deposit: 0n,
      name: utf8('Token'),
      symbol: utf8('TOK'),
      decimals: 12,
      isFrozen: false,
    })
    expect(query.System.Account(EVE).sufficients).toBe(1)
    expect(query.System.Events()).toEqual([])
  })

  test.each([
    ['assets[1] repeats an id', { assets: Array(2).fill([1, ALICE, true, 1n]) }],
    ['assets[0] has a minimum balance of 0', { assets: [[1, ALICE, true, 0n]] }],
    ['metadata[0] is of an asset that is not listed', { metadata: [[9, utf8(''), utf8(''), 0]] }],
    ['more than 8 bytes', { metadata: [[PLAIN, utf8(''), utf8('123456789'), 0]] }],
    ['Token.BelowMinimum', { accounts: [[PLAIN, BOB, 9n]] }],
    ['Token.CannotCreate', { accounts: [[PLAIN, EVE, 10n]] }],
  ])('it is refused with “%s”', async (message, config) => {
    await expect(start(config)).rejects.toThrow(message)
  })
})

test('the runtime API lists every account that somebody has open', async () => {
  const { chain, run } = await newAssets()
  const held = (account) => new Map(chain.apis.AssetsApi.accountBalances({ account }))
  run(CHARLIE, 'touch')
  expect(held(BOB)).toEqual(
    new Map([
      [PLAIN, 100n],
      [SUFFICIENT, 100n],
    ]),
  )
  expect(await chain.rpc('state_call', 'AssetsApi_account_balances', CHARLIE)).toBe(`0x0401000000${'00'.repeat(16)}`)
  expect(held(EVE).size).toBe(0)
})

test('a step of a destruction pays only for what it removed', async () => {
  const { chain, run } = await newAssets()
  const cost = (call) => chain.submit(bob, call).event('System.ExtrinsicSuccess').dispatchInfo.weight
  const time = (own: number, reads: number, writes: number) => 107_074_000 + own + reads * 25e6 + writes * 100e6
  run(ALICE, 'startDestroy')
  expect(cost(chain.tx.Assets.destroyAccounts({ id: PLAIN }))).toEqual(
    weight(time(16_370_000 + 13_217_179, 4, 3), 3675 + 2609),
  )
  expect(cost(chain.tx.Assets.destroyApprovals({ id: PLAIN }))).toEqual(weight(time(17_066_000, 2, 1), 3675))
})

test('a second instance can name its assets by any type', async () => {
  const Place = struct('places::Place', { parents: u8, path: vec(u32) })
  const config = ({ Balances }) => ({ ...CONFIG, currency: Balances.reserves })
  const chain = await createChain(
    defineRuntime({
      System: [0, System],
      Balances: [1, Balances],
      Assets: [2, Assets],
      Foreign: [3, assetsPallet(Place), { without: ['runtimeApis'] }],
    }).configure({
      version: { specName: 'foreign', specVersion: 1 },
      pallets: { Balances: () => ({ existentialDeposit: 1n }), Assets: config, Foreign: config },
    }),
  )
  const id = { parents: 1, path: [1000] }
  const { forceCreate, mint } = chain.tx.Foreign
  chain.dispatch(ROOT, forceCreate({ id, owner: ALICE, isSufficient: true, minBalance: 1n }))
  const minted = chain.dispatch(ALICE, mint({ id, beneficiary: EVE, amount: 5n }))
  expect(minted.event('Foreign.Issued')).toEqual({ assetId: id, owner: EVE, amount: 5n })
  expect(chain.dispatch(EVE, mint({ id, beneficiary: EVE, amount: 5n })).error).toBe('Foreign.NoPermission')
  expect(chain.query.Foreign.Account({ parents: 1, path: [1000] }, EVE)!.balance).toBe(5n)
  expect(chain.query.Assets.Asset.entries()).toEqual([])
  chain.tryState()
})

const details =
  (changes) =>
  ({ Asset }) =>
    Asset.set(PLAIN, { ...Asset.get(PLAIN), ...changes })

test.each([
  ['miscounts its accounts', details({ accounts: 2 })],
  ['miscounts its sufficient accounts', details({ sufficients: 1 })],
  ['miscounts its approvals', details({ approvals: 1 })],
  ['more of an asset than its supply', details({ supply: 99n })],
  ['belongs to no asset', ({ Asset }) => Asset.remove(PLAIN)],
])('the check of the state finds “%s”', async (fault, spoil) => {
  const { chain } = await newAssets()
  chain.edit(({ storage }) => spoil(storage.Assets))
  expect(() => chain.tryState()).toThrow(fault)
})
