import { alice, bob, createChain, frequencyV1 } from '../..'
import { wallClock } from '../../node'
import { UNIT } from '../support'
import { newRig } from '../support/node'

afterEach(() => jest.useRealTimers())

test('instant sealing gives a burst of transactions one final block', async () => {
  const due: (() => void)[] = []
  const { node, chain, sign, ask } = newRig({ defer: (seal) => due.push(seal) })
  node.sealer.set({ mode: 'instant' })
  for (const signer of [alice, bob]) await ask('author_submitExtrinsic', sign(signer, chain.tx.Msa.create()))
  expect(due).toHaveLength(1)
  due[0]()
  expect(node.blocks.finalized.header.number).toBe(1)
  expect(chain.query.Msa.CurrentMsaIdentifierMaximum()).toBe(2n)
})

test('instant sealing makes no block for a transaction that must wait', async () => {
  const { node, chain, sign, ask } = newRig({ defer: (seal) => seal() })
  node.sealer.set({ mode: 'instant' })
  await ask('author_submitExtrinsic', sign(alice, chain.tx.Msa.create(), { nonce: 1 }))
  expect(chain.head.number).toBe(0)
})

test.each([
  [true, 3],
  [false, 1],
])('interval sealing with empty blocks %s makes %i in three intervals', (emptyBlocks, blocks) => {
  jest.useFakeTimers()
  const { node, chain } = newRig()
  node.sealer.set({ mode: 'interval', milliseconds: 1000, emptyBlocks })
  chain.send(alice, chain.tx.Msa.create())
  jest.advanceTimersByTime(3500)
  node.sealer.stop()
  jest.advanceTimersByTime(5000)
  expect(chain.head.number).toBe(blocks)
})

test('manual sealing builds blocks that are final only when asked', async () => {
  const { node, ask, errorOf } = newRig()
  expect(await errorOf('engine_createBlock', false, true)).toMatchObject({ code: 12_000 })
  expect(await errorOf('engine_createBlock', true, true, `0x${'11'.repeat(32)}`)).toMatchObject({ code: 13_000 })
  const { hash } = await ask('engine_createBlock', true, false)
  expect(await ask('chain_getBlockHash')).toBe(hash)
  expect(await ask('chain_getFinalizedHead')).toBe(node.blocks.genesisHash)
  expect(await ask('engine_finalizeBlock', hash, null)).toBe(true)
  expect(await ask('chain_getFinalizedHead')).toBe(hash)
})

test('a chain in a test gives the same hashes whenever it runs', async () => {
  async function run(now: number) {
    jest.useFakeTimers({ now })
    const chain = await createChain(frequencyV1)
    const { hash } = chain.submit(alice, chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: UNIT }))
    return [hash, chain.produceBlocks(3).hash]
  }
  expect(await run(1e12)).toEqual(await run(2e12))
})

test('a served chain’s clock is the wall’s', () => {
  jest.useFakeTimers({ now: 1234 })
  expect(wallClock(7, 6000)).toBe(1234n)
})
