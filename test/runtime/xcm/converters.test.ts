import { compactAddLength, stringToHex, u8aConcat } from '@polkadot/util'
import { blake2AsHex } from '@polkadot/util-crypto'
import { NONE, ROOT, signed } from '../../../core'
import { isRoot } from '../../../runtime'
import * as xcm from '../../../runtime/xcm'
import {
  accountId32,
  accountLocation,
  childLocation,
  fungible,
  generalIndex,
  HERE,
  location,
  palletInstance,
  parachain,
  PARENT,
  siblingLocation,
} from '../../../runtime/xcm'
import { dot, GOLD, gold, hash, native, op } from './support'

const WHO = hash('aa')
const [POLKADOT, KUSAMA] = [op('Polkadot'), op('Kusama')]
const PLACES = {
  here: HERE,
  parent: PARENT,
  child: childLocation(2000),
  systemChild: childLocation(1999),
  sibling: siblingLocation(2000),
  systemSibling: siblingLocation(1999),
  account: accountLocation(WHO),
  polkadotAccount: accountLocation(WHO, POLKADOT),
  kusamaAccount: accountLocation(WHO, KUSAMA),
  siblingsAccount: location(1, parachain(2000), accountId32(WHO)),
  grandparent: location(2),
}

/** What a converter or a filter gives, for the places that it takes. */
const across = (convert) =>
  Object.fromEntries(
    Object.entries(PLACES)
      .map(([name, place]) => [name, convert(place)])
      .filter(([, found]) => found),
  )
const padded = (prefix: string, id = '') => `${stringToHex(prefix)}${id}`.padEnd(66, '0')

test('each plain converter gives accounts to its own kind of location', () => {
  expect(across(xcm.parentIsPreset)).toEqual({ parent: padded('Parent') })
  expect(across(xcm.childParachainAccount)).toEqual({
    child: padded('para', 'd007'),
    systemChild: padded('para', 'cf07'),
  })
  expect(across(xcm.siblingParachainAccount)).toEqual({
    sibling: padded('sibl', 'd007'),
    systemSibling: padded('sibl', 'cf07'),
  })
  expect(across(xcm.accountId32Aliases(POLKADOT))).toEqual({ account: WHO, polkadotAccount: WHO })
  expect(across(xcm.accountId32Aliases())).toEqual({ account: WHO })
})

describe('a hashed description', () => {
  const plurality = (id, part) => op('Plurality', { id, part })

  test.each([
    ['the chain', [], []],
    ['a pallet', [palletInstance(64)], ['Pallet', '0x0101']],
    ['an account, whatever its network', [accountId32(WHO, KUSAMA)], ['AccountId32', WHO]],
    ['a key', [op('AccountKey20', { key: WHO.slice(0, 42) })], ['AccountKey20', WHO.slice(0, 42)]],
    ['the treasury', [plurality(op('Treasury'), op('Voice'))], ['Treasury', 'Voice']],
    ['another body', [plurality(op('Technical'), op('Members', { count: 3 }))], ['Body', '0x04', '0x010c']],
  ])('of %s differs for a child, a sibling and the parent', (_, interior, description) => {
    const hashed = (...chain) => blake2AsHex(u8aConcat(...chain, compactAddLength(u8aConcat(...description))))
    const places = [
      location(0, parachain(2000), ...interior),
      location(1, parachain(2000), ...interior),
      location(1, ...interior),
    ]
    expect(places.map(xcm.hashedDescription())).toEqual([
      hashed('ChildChain', '0x411f'),
      hashed('SiblingChain', '0x411f'),
      hashed('ParentChain'),
    ])
  })

  test('is not given to what is local, far off or deep inside a chain', () => {
    const deep = location(1, parachain(1), palletInstance(1), accountId32(WHO))
    const places = [HERE, PLACES.account, location(2, parachain(1)), deep, location(1, generalIndex(1))]
    expect(places.map(xcm.hashedDescription())).toEqual(Array(5).fill(undefined))
  })
})

test.each([
  ['SovereignAccount', xcm.sovereignSignedViaLocation(xcm.parentIsPreset), { parent: signed(padded('Parent')) }],
  ['Native', xcm.signedAccountId32AsNative(POLKADOT), { account: signed(WHO), polkadotAccount: signed(WHO) }],
  ['Native', xcm.childParachainAsNative((id) => id), { child: 2000, systemChild: 1999 }],
  ['Native', xcm.siblingParachainAsNative((id) => id), { sibling: 2000, systemSibling: 1999 }],
  ['Native', xcm.relayChainAsNative(NONE), { parent: NONE }],
  ['Superuser', xcm.asSuperuser(xcm.isParent), { parent: ROOT }],
  ['Xcm', xcm.xcmPassthrough((place) => place), PLACES],
])('an origin converter serves the kind %s alone (%#)', (served, converter, origins) => {
  for (const kind of ['Native', 'SovereignAccount', 'Superuser', 'Xcm']) {
    expect(across((place) => converter(place, kind))).toEqual(kind === served ? origins : {})
  }
})

test('a local origin speaks as the first location that fits it', () => {
  const voice = xcm.originToPluralityVoice((origin) => !isRoot(origin), op('Technical'))
  expect(
    [ROOT, signed(WHO), NONE].map((origin) =>
      xcm.firstOf(xcm.signedToAccountId32(POLKADOT), voice, xcm.rootAsHere)(origin),
    ),
  ).toEqual([HERE, PLACES.polkadotAccount, location(0, op('Plurality', { id: op('Technical'), part: op('Voice') }))])
  expect(xcm.rootAsHere(signed(WHO))).toBeUndefined()
})

test.each([
  [xcm.isChildParachain, ['child', 'systemChild']],
  [xcm.isSiblingParachain, ['sibling', 'systemSibling']],
  [xcm.either(xcm.isChildSystemParachain, xcm.isSiblingSystemParachain), ['systemChild', 'systemSibling']],
  [(place) => xcm.nativeAsset(dot(1), place), ['parent']],
  [(place) => xcm.nativeAsset(fungible(PLACES.siblingsAccount, 1n), place), ['siblingsAccount']],
  [(place) => xcm.assetsOfOwnChain(fungible(PLACES.siblingsAccount, 1n), place), ['sibling']],
  [(place) => xcm.aliasChildLocation(PLACES.sibling, place), ['sibling', 'siblingsAccount']],
  [(place) => xcm.aliasForeignAccountId32(xcm.isSiblingParachain)(PLACES.siblingsAccount, place), ['account']],
  [(place) => xcm.aliasForeignAccountId32(xcm.isSiblingParachain)(place, PLACES.account), ['siblingsAccount']],
])('a filter passes only its own (%#)', (filter, names) => expect(Object.keys(across(filter))).toEqual(names))

test('trust in an asset needs both the asset and the location', () => {
  const cases = [
    [dot(5), PARENT],
    [dot(6), PARENT],
    [native(5), PARENT],
    [dot(5), HERE],
  ] as const
  const verdicts = (trust) => cases.map(([asset, place]) => trust(asset, place))
  expect(verdicts(xcm.assetFrom(PARENT, xcm.isParent))).toEqual([true, true, false, false])
  expect(verdicts(xcm.assetCase(xcm.definite(dot(5), gold(1)), PARENT))).toEqual([true, false, false, false])
})

test('an asset of a pallet is one index of 32 bits under it', () => {
  const idOf = xcm.generalIndexUnder(location(0, palletInstance(2)))
  const under = (...rest) => location(0, palletInstance(2), ...rest)
  expect([GOLD, under(generalIndex(0)), under(generalIndex(2 ** 32 - 1))].map(idOf)).toEqual([1, 0, 2 ** 32 - 1])
  const others = [
    under(),
    under(generalIndex(2 ** 32)),
    under(generalIndex(1), generalIndex(1)),
    { ...GOLD, parents: 1 },
    location(0, palletInstance(3), generalIndex(1)),
  ]
  expect(others.map(idOf)).toEqual(Array(5).fill(undefined))
})
