import * as kit from '../../..'
import { type DigestItem, encode, inherentId, u32 } from '../../../core'
import { Chain } from '../../../testing/chain/chain'
import { newNode } from '../../support/node'

const Feed = kit
  .definePallet('Feed', {
    doc: '',
    storage: { Last: kit.value(u32, { default: 0, doc: '' }), Log: kit.value(kit.bytes, { doc: '' }) },
  })
  .implement(({ storage, system }, { optional = false, counts = false }) => ({
    calls: {
      note: kit.call(
        { index: 0, doc: '', args: { n: u32 }, weight: () => kit.weight(1), class: 'Mandatory' },
        (_, { n }) => storage.Last.set(n),
      ),
    },
    inherent: kit.inherent({
      id: 'feedfeed',
      data: u32,
      call: 'note',
      create: (n) => ({ n }),
      optional,
      fallback: counts ? () => storage.Last.get() + 1 : undefined,
    }),
    preRuntimeDigest: { engine: 'feed', create: () => Uint8Array.of(storage.Last.get()) },
    hooks: { onInitialize: () => storage.Log.set(system.preRuntimeLog('feed')) },
  }))

function start(config: object) {
  const definition = kit
    .defineRuntime({ System: [0, kit.System], Feed: [1, Feed] })
    .configure({ version: { specName: 'feed', specVersion: 1 }, pallets: { Feed: () => config } })
  const node = newNode(definition)
  return { node, definition, query: new Chain<typeof definition.layout>(node).query.Feed }
}

const inherents = new Map([[inherentId('feedfeed'), encode(u32, 40)]])
const log = (engine: `0x${string}`, n: number): DigestItem => ({
  type: 'PreRuntime',
  value: [engine, Uint8Array.of(n)],
})
const FEED = '0x66656564'

test('no block is built without the data of an inherent that is needed', () => {
  expect(() => start({}).node.seal()).toThrow('Feed needs the inherent data feedfeed')
})

test('an optional inherent is in the blocks that have its data', () => {
  const { node, query } = start({ optional: true })
  expect(node.seal().block.body.extrinsics).toHaveLength(0)
  expect(node.seal({ inherents }).block.body.extrinsics).toHaveLength(1)
  expect(query.Last()).toBe(40)
})

test('a fallback makes the data from state, unless the node has some', () => {
  const { node, query } = start({ counts: true })
  node.seal({ inherents })
  node.seal()
  expect(query.Last()).toBe(41)
})

test('a pallet makes its pre-runtime log from the parent’s state, unless the author gives one', () => {
  const { node } = start({ counts: true })
  node.seal({ inherents })
  const other = log('0x6f746872', 1)
  expect(node.seal({ logs: [other] }).block.header.digest.logs).toEqual([other, log(FEED, 40)])
  expect(node.seal({ logs: [log(FEED, 7)] }).block.header.digest.logs).toEqual([log(FEED, 7)])
})

test('an importing node takes the log from the header', () => {
  const { header, body } = start({ counts: true }).node.seal({ logs: [log(FEED, 7)] }).block
  const { node, query } = start({ counts: true })
  node.import(header, body)
  expect(query.Log()).toEqual(Uint8Array.of(7))
})
