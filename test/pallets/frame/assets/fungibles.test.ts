import fc from 'fast-check'
import { sum, U128_MAX, utf8 } from '../../../../core'
import { seeded } from '../../../support/arbitrary'
import { ALICE, BOB, CHARLIE, EVE, newAssets, PLAIN, SUFFICIENT } from './support'

test('an asset is described, and an unknown one reads as empty', async () => {
  const { run, use } = await newAssets()
  const text = { name: utf8('Token'), symbol: utf8('TOK'), decimals: 12 }
  run(ALICE, 'setMetadata', { id: SUFFICIENT, ...text })
  const read = (id) =>
    use((assets) => [
      assets.exists(id),
      assets.isSufficient(id),
      assets.totalIssuance(id),
      assets.minimumBalance(id),
      assets.balance(id, BOB),
      assets.metadata(id),
    ]).result
  expect(read(SUFFICIENT)).toEqual([true, true, 100n, 10n, 100n, text])
  expect(read(9)).toEqual([false, false, 0n, 0n, 0n, { name: utf8(''), symbol: utf8(''), decimals: 0 }])
})

test('a prepayment is given back past a freeze, but not while the asset is destroyed', async () => {
  const { run, use, balance, asset } = await newAssets()
  const giveBack = (to, amount) => use((assets) => assets.giveBack(PLAIN, BOB, to, amount)).error
  run(ALICE, 'block', { who: BOB })
  run(ALICE, 'freezeAsset')
  expect([giveBack(CHARLIE, 101n), giveBack(CHARLIE, 9n), giveBack(EVE, 10n)]).toEqual([
    'Assets.BalanceLow',
    'Token.BelowMinimum',
    'Token.CannotCreate',
  ])
  expect(giveBack(CHARLIE, 60n)).toBeUndefined()
  expect([balance(BOB), balance(CHARLIE), asset().supply]).toEqual([40n, 60n, 100n])
  run(ALICE, 'startDestroy')
  expect(giveBack(CHARLIE, 1n)).toBe('Assets.IncorrectStatus')
})

test('what is reducible depends on whether the account may die', async () => {
  const { use } = await newAssets()
  const reducible = (who) =>
    use((assets) => ['Expendable', 'Protect', 'Preserve'].map((how) => assets.reducible(PLAIN, who, how))).result
  expect([reducible(BOB), reducible(EVE)]).toEqual([
    [100n, 90n, 90n],
    [0n, 0n, 0n],
  ])
})

test.each([
  ['freeze', 'Token.Frozen', 'Assets.Frozen', undefined],
  ['block', 'Token.Frozen', 'Assets.Frozen', 'Token.Blocked'],
  ['freezeAsset', 'Token.Frozen', 'Assets.AssetNotLive', 'Assets.AssetNotLive'],
  ['startDestroy', 'Assets.AssetNotLive', 'Assets.AssetNotLive', 'Assets.AssetNotLive'],
] as const)('after %s nothing can be taken', async (name, ofTransfer, ofWithdrawal, ofMint) => {
  const { run, use } = await newAssets()
  const state = () => use((assets) => [assets.isFrozen(PLAIN, BOB), assets.reducible(PLAIN, BOB, 'Expendable')]).result
  expect(state()).toEqual([false, 100n])
  run(ALICE, name, { who: BOB })
  expect(state()).toEqual([true, 0n])
  expect(use((assets) => assets.transfer(PLAIN, BOB, CHARLIE, 10n, 'Expendable')).error).toBe(ofTransfer)
  expect(use((assets) => assets.withdraw(PLAIN, BOB, 10n, 'Expendable')).error).toBe(ofWithdrawal)
  expect(use((assets) => assets.burn(PLAIN, BOB, 10n, 'Expendable')).error).toBe('Token.FundsUnavailable')
  expect(use((assets) => assets.mint(PLAIN, BOB, 10n)).error).toBe(ofMint)
})

test('minting and burning change the supply, and burning takes the dust', async () => {
  const { use, asset, balance } = await newAssets()
  expect(use((assets) => assets.mint(PLAIN, CHARLIE, 30n)).events).toEqual([
    ['Issued', { assetId: PLAIN, owner: CHARLIE, amount: 30n }],
  ])
  expect(use((assets) => assets.burn(PLAIN, BOB, 95n, 'Expendable'))).toEqual({
    result: 100n,
    events: [['Burned', { assetId: PLAIN, owner: BOB, balance: 100n }]],
  })
  expect([asset().supply, balance(BOB), balance(CHARLIE)]).toEqual([30n, undefined, 30n])
})

test('a transfer delivers the exact amount, and burns the dust', async () => {
  const { use, asset, balance } = await newAssets()
  expect(use((assets) => assets.transfer(PLAIN, BOB, BOB, 95n, 'Expendable'))).toEqual({ events: [] })
  expect(use((assets) => assets.transfer(PLAIN, BOB, CHARLIE, 95n, 'Expendable')).events).toEqual([
    ['Transferred', { assetId: PLAIN, from: BOB, to: CHARLIE, amount: 95n }],
  ])
  expect([asset().supply, balance(BOB), balance(CHARLIE)]).toEqual([95n, undefined, 95n])
})

test('a fee is withdrawn, partly given back, and the rest destroyed', async () => {
  const { use, asset, balance } = await newAssets()
  expect(use((assets) => assets.withdraw(PLAIN, BOB, 30n, 'Preserve'))).toEqual({
    result: 30n,
    events: [['Withdrawn', { assetId: PLAIN, who: BOB, amount: 30n }]],
  })
  expect(use((assets) => assets.deposit(PLAIN, BOB, 5n)).events).toEqual([
    ['Deposited', { assetId: PLAIN, who: BOB, amount: 5n }],
  ])
  expect(asset().supply).toBe(100n)
  use((assets) => assets.destroy(PLAIN, 25n))
  expect([asset().supply, balance(BOB)]).toEqual([75n, 75n])
})

test.each([
  ['transfer', 'Token.UnknownAsset', [9, BOB, CHARLIE, 10n, 'Expendable']],
  ['transfer', 'Arithmetic.Underflow', [PLAIN, BOB, CHARLIE, 111n, 'Expendable']],
  ['transfer', 'Token.FundsUnavailable', [PLAIN, BOB, CHARLIE, 101n, 'Expendable']],
  ['transfer', 'Token.FundsUnavailable', [PLAIN, CHARLIE, BOB, 1n, 'Expendable']],
  ['transfer', 'Token.NotExpendable', [PLAIN, BOB, CHARLIE, 91n, 'Protect']],
  ['transfer', 'Token.BelowMinimum', [PLAIN, BOB, CHARLIE, 9n, 'Expendable']],
  ['transfer', 'Token.CannotCreate', [PLAIN, BOB, EVE, 10n, 'Expendable']],
  ['mint', 'Arithmetic.Overflow', [PLAIN, CHARLIE, U128_MAX]],
  ['mint', 'Token.UnknownAsset', [9, CHARLIE, 10n]],
  ['burn', 'Token.FundsUnavailable', [PLAIN, BOB, 91n, 'Preserve']],
  ['withdraw', 'Assets.BalanceLow', [PLAIN, BOB, 91n, 'Preserve']],
  ['withdraw', 'Assets.NoAccount', [PLAIN, EVE, 1n, 'Preserve']],
  ['deposit', 'Token.BelowMinimum', [PLAIN, CHARLIE, 9n]],
  ['deposit', 'Arithmetic.Overflow', [PLAIN, BOB, U128_MAX]],
])('%s fails with %s and changes nothing', async (method, error, args) => {
  const { chain, run, use, asset } = await newAssets()
  run(ALICE, 'mint', { beneficiary: ALICE, amount: 10n })
  const state = () => [asset(), chain.query.Assets.Account.entries(), chain.query.System.Account.entries()]
  const before = state()
  expect(use((assets) => assets[method](...args))).toEqual({ error, events: [] })
  expect(state()).toEqual(before)
})

test('whatever is done, the supply is what the accounts hold', async () => {
  const who = fc.constantFrom(ALICE, BOB, CHARLIE, EVE)
  const action = fc.constantFrom(
    'mint',
    'burn',
    'transfer',
    'transferKeepAlive',
    'forceTransfer',
    'touch',
    'refund',
    'move',
    'shred',
  )
  const step = fc.tuple(action, fc.constantFrom(PLAIN, SUFFICIENT), who, who, fc.bigInt(0n, 110n))
  const property = fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 30 }), async (steps) => {
    const { chain, error, use, asset } = await newAssets()
    for (const [name, id, from, to, amount] of steps) {
      const caller = ['mint', 'burn', 'forceTransfer'].includes(name) ? ALICE : from
      if (name === 'move') use((assets) => assets.transfer(id, from, to, amount, 'Expendable'))
      else if (name === 'shred') use((assets) => assets.burn(id, from, amount, 'Expendable'))
      else
        error(caller, name, {
          id,
          amount,
          who: from,
          source: from,
          beneficiary: to,
          target: to,
          dest: to,
          allowBurn: true,
        })
      expect(sum(chain.query.Assets.Account.entries(id).map(([, { balance }]) => balance))).toBe(asset(id).supply)
    }
  })
  await fc.assert(property, seeded(10))
})
