import { ApiPromise } from '@polkadot/api'
import { alice, Balances, bob, charlie, createChain, defineRuntime, System, Timestamp } from '../../../..'
import { type DigestItem, encode, fromHex, toAddress, u64 } from '../../../../core'
import { Aura } from '../../../../pallets/frame/aura'
import { AuraSession } from '../../../../pallets/frame/session/release-1.13'
import type { Chain } from '../../../../testing/chain'
import { newNode } from '../../../support/node'

const AURA = '0x61757261'
/** Of 2025-01-01, where the test clock starts. */
const FIRST_SLOT = 1_735_689_600_000n / 6000n
const slotLog = (slot: bigint): DigestItem => ({ type: 'PreRuntime', value: [AURA, encode(u64, slot)] })

const layout = {
  System: [0, System],
  Timestamp: [1, Timestamp],
  Balances: [2, Balances],
  Session: [3, AuraSession],
  Aura: [4, Aura],
} as const

const runtime = (allowMultipleBlocksPerSlot = false) =>
  defineRuntime(layout).configure({
    version: { specName: 'aura', specVersion: 1 },
    pallets: {
      Balances: () => ({ existentialDeposit: 1n }),
      Session: ({ Aura }) => ({ period: 10, handlers: [Aura.onNewSession] }),
      Aura: (pallets) => ({
        slotDuration: 6000n,
        allowMultipleBlocksPerSlot,
        validators: () => pallets.Session.validators(),
      }),
    },
    genesis: () => ({
      Balances: { balances: [alice, bob].map(({ id }) => [id, 100n] as const) },
      Session: { keys: [alice, bob].map(({ id }) => [id, id, { aura: id }] as const) },
    }),
  })

const authorOf = (chain: Chain<typeof layout>) => chain.edit(({ pallets }) => pallets.Aura.author())

test('the slot follows the clock, and authors take turns', async () => {
  const chain = await createChain(runtime())
  expect(authorOf(chain)).toBeUndefined()
  const turns = [1, 2, 3].map(() => (chain.produceBlock(), [chain.query.Aura.CurrentSlot(), authorOf(chain)]))
  expect(turns).toEqual([
    [FIRST_SLOT + 1n, bob.id],
    [FIRST_SLOT + 2n, alice.id],
    [FIRST_SLOT + 3n, bob.id],
  ])
  expect(chain.query.System.Digest().logs).toEqual([slotLog(FIRST_SLOT + 3n)])
  expect([chain.apis.AuraApi.slotDuration(), chain.apis.AuraApi.authorities()]).toEqual([6000n, [alice.id, bob.id]])
})

test.each([0, Date.UTC(2020, 0, 1), Date.UTC(2040, 0, 1)])('the slot follows a travel to the time %d', async (time) => {
  const chain = await createChain(runtime())
  chain.produceBlock()
  chain.timeTravel(time)
  expect(chain.query.Aura.CurrentSlot()).toBe(BigInt(time / 6000))
  chain.produceBlocks(2)
  expect(chain.query.Aura.CurrentSlot()).toBe(chain.query.Timestamp.Now() / 6000n)
})

test('the slot follows an edit of the time, and moves on when the clock is behind', async () => {
  const chain = await createChain(runtime())
  chain.edit(({ storage }) => storage.Timestamp.Now.set(6000n * 10n ** 9n))
  chain.produceBlocks(2)
  expect(chain.query.Aura.CurrentSlot()).toBe(10n ** 9n + 2n)
})

test('a slot is used once, unless the chain allows more, and never goes back', () => {
  const [strict, lenient] = [newNode(runtime()), newNode(runtime(true))]
  for (const node of [strict, lenient]) node.seal({ logs: [slotLog(5n)] })
  expect(() => strict.seal({ logs: [slotLog(5n)] })).toThrow('the block has the slot 5, and the earliest is 6')
  expect(lenient.seal({ logs: [slotLog(5n)] }).block.number).toBe(2)
  expect(() => lenient.seal({ logs: [slotLog(4n)] })).toThrow('the earliest is 5')
})

test('a new key takes over after two sessions, and its account stays the author', async () => {
  const chain = await createChain(runtime())
  chain.submit(alice, chain.tx.Session.setKeys({ keys: { aura: charlie.id }, proof: new Uint8Array() }))
  chain.produceBlocks(19)
  expect([chain.query.Aura.Authorities(), authorOf(chain)]).toEqual([[charlie.id, bob.id], alice.id])
  const change = fromHex(`0x0108${charlie.id.slice(2)}${bob.id.slice(2)}`)
  expect(chain.query.System.Digest().logs[1]).toEqual({ type: 'Consensus', value: [AURA, change] })
})

test('authorities come from the session keys or from Aura’s own genesis, never both', async () => {
  const own = { Aura: { authorities: [charlie.id] } }
  await expect(createChain(runtime(), { genesis: own })).rejects.toThrow('give the authorities already')
  const chain = await createChain(runtime(), { genesis: { ...own, Session: { keys: [] } } })
  expect(chain.query.Aura.Authorities()).toEqual([charlie.id])
})

test('polkadot.js derives the author', async () => {
  const chain = await createChain(runtime())
  const hashes = [chain.produceBlock().hash, chain.produceBlock().hash]
  const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  const headers = await Promise.all(hashes.map((hash) => api.derive.chain.getHeader(hash)))
  await api.disconnect()
  expect(headers.map(({ author }) => author?.toString())).toEqual([toAddress(bob.id), toAddress(alice.id)])
})
