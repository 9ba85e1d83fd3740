import { createChain, mockRuntime, ROOT } from '../../../..'
import { u128, weight } from '../../../../core'
import { type AliasDeposit, xcmPallet } from '../../../../pallets/xcm/xcm-pallet/release-2506'
import * as xcm from '../../../../runtime/xcm'
import { ALICE, AT_ALICE, AT_BOB, BOB, HUB, op, PARA, WEIGHTS_2506 } from './support'

const { latest } = xcm
const REASON = 'PolkadotXcm.AuthorizeAlias'
const POLKADOT = op('Polkadot')
const signerOnPolkadot = xcm.signedToAccountId32(POLKADOT)

/** Each aliaser costs 10. */
const depositOn = ({ holds }): AliasDeposit<bigint> => ({
  update(who, count, held = 0n) {
    const due = 10n * BigInt(count)
    if (due > held) holds.hold(REASON, who, due - held)
    else holds.release(REASON, who, held - due, 'Exact')
    return due
  },
  release: (who, held) => holds.release(REASON, who, held, 'Exact'),
})

const runtimeWith = (executeOrigin) =>
  mockRuntime(
    { PolkadotXcm: xcmPallet(u128) },
    {
      PolkadotXcm: ({ Balances }) => ({
        executor: () => ({
          universalLocation: () => [xcm.globalConsensus(POLKADOT)],
          barrier: xcm.takeWeightCredit,
          weigher: xcm.fixedWeigher(weight(10)),
          traders: [],
          transactors: [],
        }),
        routes: [],
        accountOf: () => undefined,
        sendOrigin: executeOrigin,
        executeOrigin,
        aliasDeposit: depositOn(Balances),
        weights: WEIGHTS_2506,
      }),
    },
  )
const standard = runtimeWith(xcm.firstOf(signerOnPolkadot, xcm.rootAsHere))

async function newAliases(runtime = standard) {
  const chain = await createChain(runtime)
  chain.produceBlock()
  const calls = chain.tx.PolkadotXcm
  const api = chain.apis.AuthorizedAliasersApi
  return {
    chain,
    add: (aliaser, expires?: bigint, who = ALICE) =>
      chain.dispatch(who, calls.addAuthorizedAlias({ aliaser: latest(aliaser), expires })),
    remove: (aliaser, who = ALICE) => chain.dispatch(who, calls.removeAuthorizedAlias({ aliaser: latest(aliaser) })),
    removeAll: (who = ALICE) => chain.dispatch(who, calls.removeAllAuthorizedAliases()),
    held: () => chain.query.System.Account(ALICE).data.reserved,
    listed: (target = latest(AT_ALICE)) => api.authorizedAliasers({ target }).value,
    isAlias: (origin, target = latest(AT_ALICE)) => api.isAuthorizedAlias({ origin: latest(origin), target }).value,
  }
}

test('an aliaser is listed under the account without its network, against a deposit', async () => {
  const { add, held, listed, isAlias } = await newAliases()
  expect(add(HUB).event('PolkadotXcm.AliasAuthorized')).toEqual({ aliaser: HUB, target: AT_ALICE })
  expect([listed(), held()]).toEqual([[{ location: latest(HUB) }], 10n])
  expect([isAlias(HUB), isAlias(PARA), isAlias(HUB, latest(AT_BOB))]).toEqual([true, false, false])
})

test('it lapses in the block of its expiry, and stays listed', async () => {
  const { chain, add, listed, isAlias } = await newAliases()
  expect(add(HUB, 2n).error).toBe('PolkadotXcm.ExpiresInPast')
  add(HUB, 4n)
  expect([chain.head.number, isAlias(HUB)]).toEqual([3, true])
  chain.produceBlock()
  expect([isAlias(HUB), listed()]).toEqual([false, [{ location: latest(HUB), expiry: 4n }]])
})

test('a list takes ten, and a full one still takes a new expiry', async () => {
  const { add, held, listed } = await newAliases()
  for (let id = 0; id < 10; id++) add(xcm.siblingLocation(id))
  expect(add(HUB).error).toBe('PolkadotXcm.TooManyAuthorizedAliases')
  add(xcm.siblingLocation(3), 99n)
  expect([listed().length, listed()[3].expiry, held()]).toEqual([10, 99n, 100n])
})

test('removing one gives its deposit back, and the last takes the list along', async () => {
  const { chain, add, remove, held, listed } = await newAliases()
  add(HUB)
  add(PARA)
  expect(remove(HUB).event('PolkadotXcm.AliasAuthorizationRemoved')).toEqual({ aliaser: HUB, target: AT_ALICE })
  expect([remove(HUB).error, remove(PARA, BOB).error]).toEqual(Array(2).fill('PolkadotXcm.AliasNotFound'))
  expect([listed(), held()]).toEqual([[{ location: latest(PARA) }], 10n])
  remove(PARA)
  expect([chain.query.PolkadotXcm.AuthorizedAliases.entries(), held()]).toEqual([[], 0n])
})

test('all can be removed at once', async () => {
  const { add, removeAll, held, listed } = await newAliases()
  add(HUB)
  add(PARA)
  expect(removeAll().event('PolkadotXcm.AliasesAuthorizationsRemoved')).toEqual({ target: AT_ALICE })
  expect([listed(), held(), removeAll().error]).toEqual([[], 0n, 'PolkadotXcm.AliasNotFound'])
})

test('nobody is their own aliaser, with or without the network', async () => {
  const { add, remove } = await newAliases()
  const withNetwork = xcm.location(0, op('AccountId32', { network: POLKADOT, id: ALICE }))
  const errors = [AT_ALICE, withNetwork].flatMap((own) => [add(own).error, remove(own).error])
  expect(errors).toEqual(Array(4).fill('PolkadotXcm.BadLocation'))
})

test.each([
  ['root', standard, ROOT, 'BadOrigin'],
  ['a signer whose location is no account', runtimeWith(() => xcm.HERE), ALICE, 'PolkadotXcm.InvalidOrigin'],
])('%s has no list', async (_, runtime, who, expected) => {
  const { add, remove, removeAll } = await newAliases(runtime)
  const errors = [add(HUB, undefined, who), remove(HUB, who), removeAll(who)].map(({ error }) => error)
  expect(errors).toEqual(Array(3).fill(expected))
})

test('the API answers in the target’s version', async () => {
  const { add, listed, isAlias } = await newAliases()
  add(HUB)
  add(PARA)
  const target = { type: 'V4', value: AT_ALICE }
  expect(listed(target).map(({ location }) => location.type)).toEqual(['V4', 'V4'])
  expect([isAlias(HUB, target), isAlias(AT_BOB, target)]).toEqual([true, false])
})
