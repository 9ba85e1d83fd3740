import { ApiPromise } from '@polkadot/api'
import {
  alice,
  createChain,
  definePallet,
  defineRuntime,
  migration,
  ROOT,
  System,
  text,
  u32,
  u64,
  value,
} from '../../..'
import { first } from '../../../examples/guestbook/first'
import { second } from '../../../examples/guestbook/second'
import type { Migration } from '../../../runtime'

function release(specVersion: number, storageVersion: number, steps: (log) => Migration[] = () => [], type = u32) {
  const storage = { Log: value(text, { default: '', doc: '' }), Runs: value(type, { doc: '' }) }
  const Logger = definePallet('Logger', { doc: '', storageVersion, storage }).implement(({ storage }) => {
    const log = (word: string) => void storage.Log.mutate((before) => `${before} ${word}`.trim())
    return { migrations: steps(log), hooks: { onRuntimeUpgrade: () => log('hook') } }
  })
  return defineRuntime({ System: [0, System], Logger: [1, Logger] }).configure({
    version: { specName: 'logger', specVersion },
    pallets: {},
  })
}

const step = (from: number, log, checks = {}) =>
  migration({ from, to: from + 1, migrate: () => log(from + 1), ...checks })

test('only the migrations from the stored version on run, in order, once, and before the hook', async () => {
  const chain = (await createChain(release(1, 1))).upgrade(
    release(2, 3, (log) => [0, 1, 2].map((from) => step(from, log))),
  )
  chain.produceBlocks(2)
  expect(chain.query.Logger.Log()).toBe('2 3 hook')
  expect(chain.query.System.LastRuntimeUpgrade()).toEqual({ specVersion: 2, specName: 'logger' })
})

test('trying an upgrade reports a failed check, a missing migration and storage that does not decode', async () => {
  const chain = await createChain(release(1, 1))
  chain.edit(({ storage }) => storage.Logger.Runs.set(1))
  const refuse = () => {
    throw new Error('no')
  }
  const checking = (checks) => release(2, 2, (log) => [step(1, log, checks)])
  expect(() => chain.tryUpgrade(checking({ preUpgrade: refuse }))).toThrow('before Logger’s migration to version 2: no')
  expect(() => chain.tryUpgrade(checking({ postUpgrade: refuse }))).toThrow('after Logger’s migration to version 2: no')
  expect(() => chain.tryUpgrade(release(2, 2))).toThrow('at storage version 1, and the code at 2')
  expect(() => chain.tryUpgrade(release(2, 1, () => [], u64 as never))).toThrow('Logger.Runs does not decode')
})

test('an upgrade needs the same name and a higher version', async () => {
  const chain = await createChain(release(2, 1))
  expect(() => chain.upgrade(release(1, 1))).toThrow('System.SpecVersionNeedsToIncrease')
  expect(() => chain.upgrade(second)).toThrow('System.InvalidSpecName')
})

test('code that the node cannot run is never installed', async () => {
  const chain = await createChain(first)
  const call = chain.tx.System.setCodeWithoutChecks({ code: Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0) })
  expect(() => chain.dispatch(ROOT, call)).toThrow('executes no Wasm')
  expect(chain.submit(alice, chain.tx.Guestbook.sign({ greeting: 'Still here' })).error).toBeUndefined()
})

test('polkadot.js follows an upgrade, and reads old blocks with the old types', async () => {
  const chain = await createChain(first)
  const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  const { block } = chain.submit(alice, chain.tx.Guestbook.sign({ greeting: 'Hello' }))
  chain.upgrade(second)
  while (!api.query.guestbook.guests) await new Promise(setImmediate)
  expect((await api.query.guestbook.greetings(alice.id)).toJSON()).toEqual({ visits: 1, text: 'Hello' })
  expect((await (await api.at(block.hash)).query.guestbook.greetings(alice.id)).toJSON()).toBe('Hello')
  await api.disconnect()
})
