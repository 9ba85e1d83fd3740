// @ts-check
const { expect: imported } = require('@jest/globals')
const { ApiPromise } = require('@polkadot/api')
const { alice, createChain, createNetwork, dave, frequency, matchers, parachain } = require('palletry')

expect.extend(matchers)

test('a chain, the matchers and polkadot.js work together', async () => {
  const chain = await createChain(frequency)
  const receipt = chain.submit(alice, chain.tx.Msa.create())
  expect(receipt).toHaveEmitted('Msa.MsaCreated', { msaId: 1n })
  // @ts-expect-error no such event
  expect(receipt).not.toHaveEmitted('Msa.MsaMade')
  // @ts-expect-error no such error
  imported(receipt).not.toHaveFailedWith('Msa.Unheard')
  imported(receipt).toHaveSucceeded()
  const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  expect(chain.polkadotJsRegistry().chainSS58).toBe(api.registry.chainSS58)
  await api.disconnect()
}, 60_000)

test('a network runs', async () => {
  const { paras } = await createNetwork({ paras: { 2000: parachain } })
  const transfer = paras[2000].tx.Balances.transferKeepAlive({ dest: dave.id, value: 5n })
  expect(() => paras[2000].submit(alice, transfer)).toChangeBalance(paras[2000], dave, 5n)
}, 60_000)
