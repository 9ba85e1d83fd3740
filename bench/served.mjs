// A node in a process of its own, over a bare WebSocket, with transactions that are signed beforehand.
import palletry from '../dist/index.js'
import core from '../dist/core/index.js'
import { chopsticks } from './chopsticks.mjs'
import { startNode, using } from './client.mjs'
import { reportFlood } from './flood.mjs'
import { each, heading, milliseconds, perSecond, report, RUNS, samples, scratchFolder } from './measure.mjs'

const { alice, bob, createChain, frequencyV1 } = palletry

export const ours = (...flags) => ({
  blocks: 1000,
  transfers: 5000,
  start: () => startNode(...flags),
  /** They are immortal and the genesis is the same, so they are valid on a served chain too. */
  async sign({ call }, count) {
    const [chain, first] = [await createChain(frequencyV1), await call('system_accountNextIndex', alice.id)]
    chain.edit(({ storage }) => storage.System.Account.mutate(alice.id, (account) => void (account.nonce = first)))
    const transfer = chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: 10n ** 8n })
    for (let nonce = first; nonce < first + count; nonce++) chain.send(alice, transfer, { nonce })
    return chain.rpc('author_pendingExtrinsics')
  },
  async include({ call }, transactions) {
    await Promise.all(transactions.map((transaction) => call('author_submitExtrinsic', transaction)))
    const blocks = []
    const create = () => call('engine_createBlock', false, true).catch(() => undefined)
    for (let block = await create(); block; block = await create()) blocks.push(block.hash)
    return blocks
  },
})

async function startTime(side) {
  let node
  const time = await milliseconds(async () => (node = await side.start()).call('system_chain'))
  await node.stop()
  return time
}

async function transferRate(side, node) {
  const transactions = await side.sign(node, side.transfers)
  let blocks
  const time = await milliseconds(async () => (blocks = await side.include(node, transactions)))
  const bodies = await Promise.all(blocks.map((hash) => node.call('chain_getBlock', hash)))
  const included = new Set(bodies.flatMap(({ block }) => block.extrinsics))
  if (!transactions.every((transaction) => included.has(transaction))) throw new Error('not all were included')
  return (1000 * transactions.length) / time
}

const reportTransfers = async (label, side, node) =>
  report(label, await samples(RUNS, () => transferRate(side, node)), 'a second')

async function measure(side) {
  const start = report('Process start to the first answer', await samples(RUNS, () => startTime(side)), 'ms')
  return using(side.start(), async (node) => ({
    start,
    block: report('An empty block by dev_newBlock', await each(side.blocks, () => node.call('dev_newBlock')), 'ms'),
    rate: await reportTransfers('Signed transfers, submitted and included', side, node),
  }))
}

async function signatureRate() {
  await core.cryptoReady()
  const message = new Uint8Array(150)
  const signature = alice.sign(message)
  return perSecond(await each(1000, () => core.verifySignature(signature, message, alice.id)))
}

export async function served(rawSpec) {
  heading('Palletry, served')
  const own = await measure(ours())
  const ceiling = report('sr25519 checks on one core', await signatureRate(), 'a second')
  report('Transfers, as a share of those', [(100 * own.rate) / ceiling], '%')
  const onDisk = ours('--base-path', scratchFolder())
  const stored = await using(onDisk.start(), (node) => reportTransfers('Signed transfers, on disk', onDisk, node))
  report('Those, as a share of the rate in memory', [(100 * stored) / own.rate], '%')
  await using(startNode(), (node) => reportFlood(node, alice.id))
  if (rawSpec === undefined) return

  heading('Chopsticks 1.5.1')
  const peer = await measure(chopsticks(rawSpec))
  heading('Palletry against Chopsticks')
  report('Start', [peer.start / own.start], 'times')
  report('An empty block', [peer.block / own.block], 'times')
  report('Transfers', [own.rate / peer.rate], 'times')
}
