import { alice, bob } from '../../../..'
import { asRoot, newRelay, nextSession, type Relay } from '../../../support/relay'

let chain: Relay
beforeEach(async () => void (chain = await newRelay()))

const hash = (byte: number) => `0x${`${byte}`.repeat(32)}` as const
const parent = (number: number) => ({ hash: hash(10 + number), number, stateRoot: hash(50 + number) })
const allow = (number, ancestry) =>
  chain.edit(({ pallets }) => pallets.ParasShared.allowRelayParent(parent(number), ancestry))
const found = (number) => chain.edit(({ pallets }) => pallets.ParasShared.relayParent(parent(number).hash))

test('candidates may build on the latest block and as many before it as the ancestry allows', () => {
  for (const number of [1, 2, 3, 4]) allow(number, 2)
  expect([1, 2, 3, 4, 5].map(found)).toEqual([undefined, parent(2), parent(3), parent(4), undefined])
  allow(5, 0)
  expect([4, 5].map(found)).toEqual([undefined, parent(5)])
})

test('after a block that was not noted, they may not build on those before it', () => {
  for (const number of [1, 2, 4]) allow(number, 2)
  expect([1, 2, 4].map(found)).toEqual([undefined, undefined, parent(4)])
})

test('a new session forgets the blocks of the old', () => {
  allow(1, 20)
  nextSession(chain)
  expect(chain.query.ParasShared.AllowedRelayParents().buffer).toEqual([])
})

test('no more validators work on parachains than the configuration allows', () => {
  const { ActiveValidatorIndices, ActiveValidatorKeys } = chain.query.ParasShared
  asRoot(chain, chain.tx.Configuration.setMaxValidators({ new: 1 }))
  nextSession(chain)
  expect([ActiveValidatorIndices(), ActiveValidatorKeys()]).toEqual([
    [0, 1],
    [alice.id, bob.id],
  ])
  nextSession(chain)
  expect([ActiveValidatorIndices(), ActiveValidatorKeys()]).toEqual([[0], [alice.id]])
})
