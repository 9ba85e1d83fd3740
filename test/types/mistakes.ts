/** Only compiled, never run: each marked line must be an error, and no other. */
import {
  alice,
  Balances,
  bob,
  createChain,
  createNetwork,
  defineRuntime,
  frequencyParachain,
  frequencyV1,
  frequencyV2,
  mockRuntime,
  Multisig,
  parachain,
  signDelegation,
  signPageUpsert,
  System,
  Utility,
  type ChainOf,
} from '../../dist'

export async function mistakes(): Promise<bigint> {
  const chain = await createChain(frequencyV1)
  const receipt = chain.submit(alice, chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: 1n }))
  // @ts-expect-error no such call
  chain.tx.Msa.creat()
  // @ts-expect-error a number for a balance
  chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: 1 })
  // @ts-expect-error a missing argument
  chain.tx.Balances.transferKeepAlive({ dest: bob.id })
  chain.tx.Proxy.addProxy({ delegate: bob.id, proxyType: 'Staking', delay: 0 })
  // @ts-expect-error no such proxy type on this chain
  chain.tx.Proxy.addProxy({ delegate: bob.id, proxyType: 'Auction', delay: 0 })
  // @ts-expect-error a key of the wrong type
  chain.query.Msa.PublicKeyCountForMsaId(alice.id)
  // @ts-expect-error no such event
  receipt.event('Msa.MsaMade')
  // @ts-expect-error no such field
  void receipt.event('Balances.Transfer').value
  // @ts-expect-error no such error
  void (receipt.error === 'Msa.Unheard')
  // @ts-expect-error no such genesis field
  await createChain(frequencyV1, { genesis: { Sudo: { owner: bob.id } } })
  const layout = defineRuntime({ System: [0, System], Balances: [1, Balances] })
  // @ts-expect-error Balances needs a config
  layout.configure({ version: { specName: 'x', specVersion: 1 }, pallets: {} })
  return receipt.event('Balances.Transfer').amount + chain.query.System.Account(bob.id).data.free
}

export async function utilities(v1: ChainOf<typeof frequencyV1>, v2: ChainOf<typeof frequencyV2>): Promise<void> {
  const receipt = v1.submit(
    alice,
    v1.tx.Msa.grantDelegation(signDelegation(v1, bob, { authorizedMsaId: 1n, schemaIds: [] })),
  )
  v2.tx.Msa.grantDelegation(signDelegation(v2, bob, { authorizedMsaId: 1n, intentIds: [], expiration: 9 }))
  // @ts-expect-error v2 grants intents
  signDelegation(v2, bob, { authorizedMsaId: 1n, schemaIds: [] })
  const page = { schemaId: 1, pageId: 0, payload: Uint8Array.of(1) }
  v1.tx.StatefulStorage.upsertPageWithSignatureV2(signPageUpsert(v1, bob, page))
  v2.tx.StatefulStorage.upsertPageWithSignatureV2(signPageUpsert(v2, bob, page))

  expect(receipt).toHaveEmitted('Msa.MsaCreated', { msaId: 1n, key: expect.any(String) })
  expect(v1.produceBlock()).not.toHaveEmitted('Msa.MsaCreated')
  // @ts-expect-error no such event
  expect(receipt).toHaveEmitted('Msa.MsaMade')
  // @ts-expect-error a number for an id
  expect(receipt).toHaveEmitted('Msa.MsaCreated', { msaId: 1 })
  expect(receipt).toHaveFailedWith('Msa.NoKeyExists')
  // @ts-expect-error no such error
  expect(receipt).toHaveFailedWith('Msa.Unheard')
  // @ts-expect-error no such reason
  expect(() => receipt).toBeRefused('Stale')
  await expect(async () => receipt).toChangeBalance(v1, bob, { reserved: 1n })

  const mock = await createChain(mockRuntime({ Utility }))
  mock.submit(
    alice,
    mock.tx.Utility.batch({ calls: [mock.tx.Balances.transferAll({ dest: bob.id, keepAlive: true })] }),
  )
  // @ts-expect-error Multisig needs a config
  mockRuntime({ Multisig })
  const deposit = { base: 1n, factor: 1n }
  mockRuntime(
    { Multisig },
    { Multisig: ({ Balances }) => ({ reserves: Balances.reserves, deposit, maxSignatories: 3 }) },
  )
}

export async function networks(): Promise<bigint> {
  const { relay, paras } = await createNetwork({
    paras: { 2000: parachain, 2001: { runtime: frequencyParachain, genesis: { Sudo: { key: bob.id } } } },
  })
  paras[2001].tx.Msa.create()
  // @ts-expect-error this para has no such pallet
  paras[2000].tx.Msa.create()
  // @ts-expect-error no such para
  void paras[2002]
  // @ts-expect-error no such genesis field
  await createNetwork({ paras: { 2000: { runtime: parachain, genesis: { Sudo: { owner: bob.id } } } } })
  return relay.query.System.Account(bob.id).data.free + paras[2000].query.System.Account(bob.id).data.free
}
