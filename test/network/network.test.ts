import { ApiPromise, Keyring, WsProvider } from '@polkadot/api'
import {
  alice,
  bob,
  createNetwork,
  defineParachain,
  frequencyV1,
  fungible,
  HERE,
  keyPair,
  latest,
  parachain,
  PARENT,
  ROOT,
  siblingLocation,
} from '../..'
import { Call, hashOf } from '../../core'
import { childLocation } from '../../runtime/xcm'
import { until } from '../support/node'
import { free, newNetwork, transfer, UNIT } from './support'

const payee = keyPair('//Payee').id
const ways = (trace) =>
  trace.messages.flatMap(({ hops }) => hops.map(({ from, to, outcome }) => `${from}>${to} ${outcome}`))

test('the relay chain backs a para’s block and then includes it, across sessions too', async () => {
  const { relay, paras } = await createNetwork({ paras: { 2000: parachain, 2001: parachain } })
  paras[2000].produceBlock()
  const named = (block) =>
    relay
      .at(block)
      .query.System.Events()
      .map(({ event }) => event.name)
      .filter((name) => name.startsWith('Candidate'))
  expect([named(1), named(2)]).toEqual([['CandidateBacked'], ['CandidateIncluded']])
  paras[2000].produceBlocks(11)
  expect(relay.query.Session.CurrentIndex()).toBeGreaterThan(1)
  expect([paras[2000].head.number, paras[2001].head.number]).toEqual([12, 0])
  expect(hashOf(relay.query.Paras.Heads(2000)!)).toBe(paras[2000].head.hash)
})

test('once a session has passed, no collation is wasted on a session’s last block', async () => {
  let collations = 0
  const collator = (builtIn) => (parent, data) => (collations++, builtIn(parent, data))
  const network = await createNetwork({ paras: { 2000: { runtime: parachain, collator } } })
  network.relay.produceBlocks(11)
  network.step(20)
  expect([collations, network.paras[2000].head.number]).toEqual([20, 20])
})

test('two networks that do the same have the same hashes', async () => {
  const heads = await Promise.all(
    [1, 2].map(async () => {
      const network = await newNetwork()
      network.relay.submit(alice, transfer(network, 'relay', 2000, payee, 10n * UNIT))
      network.step(3)
      return [network.relay.head, network.paras[2000].head, network.paras[2001].head]
    }),
  )
  expect(heads[0]).toEqual(heads[1])
})

test('a transfer between siblings goes through the reserve, and the trace shows its hops', async () => {
  const network = await newNetwork()
  network.paras[2000].submit(alice, transfer(network, 2000, 2001, payee, 10n * UNIT))
  expect(free(network, 2001, payee)).toBe(0n)
  const trace = network.settle()
  expect(free(network, 2001, payee)).toBeGreaterThan(9n * UNIT)
  expect(ways(trace)).toEqual(['2000>2000 Complete', '2000>relay Complete', 'relay>2001 Complete'])
  expect(String(trace)).toMatch(
    /relay → para 2001 #\d+: Complete\n +ReserveAssetDeposited, ClearOrigin, BuyExecution, DepositAsset/,
  )
  expect(network.settle().messages).toEqual([])
})

test('the trace names the instruction that failed, and the queue goes on', async () => {
  const network = await newNetwork()
  const para = network.paras[2000]
  const fees = fungible(PARENT, UNIT)
  const forged = [
    { type: 'ReserveAssetDeposited', value: [fees] },
    { type: 'BuyExecution', value: { fees, weightLimit: { type: 'Unlimited' } } },
  ] as const
  const send = (message) =>
    para.dispatch(ROOT, para.tx.PolkadotXcm.send({ dest: latest(siblingLocation(2001)), message: latest(message) }))
  send(forged)
  send([{ type: 'ClearOrigin' }])
  para.dispatch(ROOT, para.tx.ParachainSystem.sudoSendUpwardMessage({ message: Uint8Array.of(9, 9, 9) }))
  para.submit(alice, transfer(network, 2000, 'relay', payee, 10n * UNIT))
  const trace = network.settle()
  expect(trace.failures).toMatchObject([
    { from: 2000, to: 2001, error: 'UntrustedReserveLocation', failed: { index: 0, instruction: forged[0] } },
    { from: 2000, to: 2001, error: 'Barrier' },
  ])
  expect(String(trace)).toContain('UntrustedReserveLocation at instruction 0, ReserveAssetDeposited')
  expect(free(network, 'relay', payee)).toBeGreaterThan(9n * UNIT)
})

test('chains that do not know each other’s XCM version ask for it', async () => {
  const network = await createNetwork({
    relay: { genesis: { XcmPallet: { supportedVersion: [] } } },
    paras: { 2000: parachain },
  })
  const known = () => network.relay.query.XcmPallet.SupportedVersion(5, latest(childLocation(2000)))
  network.relay.submit(alice, transfer(network, 'relay', 2000, payee, 10n * UNIT))
  expect(known()).toBeUndefined()
  expect(network.settle().failures).toEqual([])
  expect(known()).toBe(5)
})

test('settling past its bound says what still waits', async () => {
  const network = await newNetwork({ collator: () => () => undefined })
  network.relay.submit(alice, transfer(network, 'relay', 2000, payee, 10n * UNIT))
  expect(() => network.settle({ maxSteps: 3 })).toThrow(
    'not settled after 3 steps: para 2000 has downward messages to fetch',
  )
})

test('a snapshot takes back every chain, with the messages on their way', async () => {
  const network = await newNetwork()
  network.paras[2000].submit(alice, transfer(network, 2000, 2001, payee, 10n * UNIT))
  const snapshot = network.snapshot()
  const run = () => [String(network.settle()), free(network, 2001, payee), network.relay.head]
  const first = run()
  network.revert(snapshot)
  expect(free(network, 2001, payee)).toBe(0n)
  expect(run()).toEqual(first)
  expect(() => network.revert(network.relay.snapshot() as never)).toThrow('a snapshot of this network')
})

test('edits go into the next candidate, and a para that is moved alone is told so', async () => {
  const network = await newNetwork()
  const para = network.paras[2000]
  for (const chain of [para, network.relay]) chain.edit(({ storage }) => storage.Sudo.Key.set(bob.id))
  const { number } = para.head
  network.step()
  expect([para.head.number, para.query.Sudo.Key(), network.relay.query.Sudo.Key()]).toEqual([
    number + 1,
    bob.id,
    bob.id,
  ])
  para.setHead(0)
  expect(() => network.step()).toThrow('para 2000 can only build on the head that the relay chain has for it')
})

test('a para is registered through the Registrar, opens a channel by XCM, and sends through it', async () => {
  const network = await createNetwork({ paras: { 2000: { runtime: parachain, inGenesis: false }, 2001: parachain } })
  const { relay, paras } = network
  expect(() => paras[2000].produceBlock()).toThrow('no parachain of the relay chain yet')
  relay.submit(alice, relay.tx.Registrar.reserve())
  relay
    .submit(alice, relay.tx.Registrar.register({ id: 2000, ...network.genesisOf(2000) }))
    .event('Registrar.Registered')
  relay.produceBlocks(30)
  relay.dispatch(ROOT, relay.tx.ParaSudoWrapper.sudoScheduleParathreadUpgrade({ id: 2000 }))
  relay.produceBlocks(30)

  const send = () =>
    paras[2000].dispatch(
      ROOT,
      paras[2000].tx.PolkadotXcm.send({
        dest: latest(siblingLocation(2001)),
        message: latest([{ type: 'ClearOrigin' }]),
      }),
    )
  expect(send().error).toBe('PolkadotXcm.SendFailure')
  const fees = fungible(HERE, UNIT)
  for (const [para, request] of [
    [
      paras[2000],
      relay.tx.Hrmp.hrmpInitOpenChannel({ recipient: 2001, proposedMaxCapacity: 8, proposedMaxMessageSize: 512 }),
    ],
    [paras[2001], relay.tx.Hrmp.hrmpAcceptOpenChannel({ sender: 2000 })],
  ] as const) {
    const message = latest([
      { type: 'WithdrawAsset', value: [fees] },
      { type: 'BuyExecution', value: { fees, weightLimit: { type: 'Unlimited' } } },
      {
        type: 'Transact',
        value: { originKind: 'Native', fallbackMaxWeight: undefined, call: relay.encode(Call, request) },
      },
    ] as const)
    para.dispatch(ROOT, para.tx.PolkadotXcm.send({ dest: latest(PARENT), message }))
    expect(network.settle().failures).toEqual([])
  }
  network.step(6)
  expect(send().error).toBeUndefined()
  expect(network.settle().messages.at(-1)!.hops).toMatchObject([{ from: 2000, to: 2001, error: 'Barrier' }])
})

test('a para’s upgrade waits for the relay chain’s go-ahead, and validators then run the new code', async () => {
  const network = await newNetwork()
  const next = defineParachain({}).configure({
    name: 'next',
    version: { specName: 'parachain-template-runtime', specVersion: 2 },
    pallets: {},
  })
  const para = network.paras[2000].upgrade(next)
  expect(network.relay.query.Paras.CurrentCodeHash(2000)).toBe(hashOf(para.codeOf(next)))
  expect(para.submit(alice, para.tx.System.remark({ remark: Uint8Array.of() })).error).toBeUndefined()
  expect(para.query.System.LastRuntimeUpgrade()?.specVersion).toBe(2)
})

test('served chains take a client’s transaction and deliver its message by themselves', async () => {
  const network = await newNetwork()
  const served = await network.serve()
  const api = await ApiPromise.create({ provider: new WsProvider(served.paras[2000]), noInitWarn: true })
  try {
    const call = api.createType(
      'Call',
      network.paras[2000].encode(Call, transfer(network, 2000, 2001, payee, 10n * UNIT)),
    )
    await api.tx(call).signAndSend(new Keyring({ type: 'sr25519' }).addFromUri('//Alice'))
    await until(() => free(network, 2001, payee) > 0n)
    expect((await api.rpc.chain.getHeader()).hash.toHex()).toBe(hashOf(network.relay.query.Paras.Heads(2000)!))
  } finally {
    await api.disconnect()
    await served.close()
  }
})

test.each([
  [{ paras: { 2000: frequencyV1 } }, 'frequency-v1 cannot be a parachain'],
  [{ paras: { first: parachain } }, '"first" is no para id'],
  [{ paras: { 2000: undefined } }, 'expected a runtime'],
  [{ relay: parachain, paras: {} }, 'parachain is no relay chain'],
  [{ paras: { 2000: parachain }, channels: [[2000, 2001]] }, 'the channel from 2000 to 2001 cannot open'],
])('a mistake in the options is named: %#', async (options, message) => {
  await expect(createNetwork(options as never)).rejects.toThrow(message)
})
