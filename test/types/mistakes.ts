/** Only compiled, never run: each marked line must be an error, and no other. */
import { alice, Balances, bob, createChain, defineRuntime, frequency, System } from '../../dist'

export async function mistakes(): Promise<bigint> {
  const chain = await createChain(frequency)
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
  await createChain(frequency, { genesis: { Sudo: { owner: bob.id } } })
  const layout = defineRuntime({ System: [0, System], Balances: [1, Balances] })
  // @ts-expect-error Balances needs a config
  layout.configure({ version: { specName: 'x', specVersion: 1 }, pallets: {} })
  return receipt.event('Balances.Transfer').amount + chain.query.System.Account(bob.id).data.free
}
