// Prints the median of each measurement, and its range. Signatures, fees, events and roots are all real.
import { cpus } from 'node:os'
import palletry from '../dist/index.js'
import { startNode } from './client.mjs'
import { reportFlood } from './flood.mjs'
import { milliseconds, report, samples } from './measure.mjs'

const { alice, bob, createChain, frequencyV1 } = palletry
const BLOCKS = 1000
const TRANSFERS = 3000
const RUNS = 5

const transfer = (chain) => chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: 10n ** 8n })

/** They are immortal and the genesis is the same, so they are valid on a served chain too. */
async function signedTransfers(firstNonce) {
  const chain = await createChain(frequencyV1)
  chain.edit(({ storage }) => storage.System.Account.mutate(alice.id, (account) => void (account.nonce = firstNonce)))
  for (let count = 0; count < TRANSFERS; count++) chain.send(alice, transfer(chain), { nonce: firstNonce + count })
  return chain.rpc('author_pendingExtrinsics')
}

async function startTime() {
  let node
  const time = await milliseconds(async () => (node = await startNode()).call('system_health'))
  await node.stop()
  return time
}

async function servedEmptyBlock(node) {
  const time = await milliseconds(async () => {
    for (let count = 0; count < BLOCKS; count++) await node.call('dev_newBlock')
  })
  return time / BLOCKS
}

async function servedTransfers(node) {
  const extrinsics = await signedTransfers(await node.call('system_accountNextIndex', alice.id))
  let included = 0
  const time = await milliseconds(async () => {
    await Promise.all(extrinsics.map((extrinsic) => node.call('author_submitExtrinsic', extrinsic)))
    while (included < TRANSFERS) {
      const { block } = await node.call('chain_getBlock', await node.call('dev_newBlock'))
      if (block.extrinsics.length === 1) throw new Error('some transfers were not included')
      included += block.extrinsics.length - 1
    }
  })
  return (1000 * TRANSFERS) / time
}

function submitEach(chain) {
  for (let count = 0; count < BLOCKS; count++) {
    const { error } = chain.submit(alice, transfer(chain))
    if (error) throw new Error(error)
  }
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}, frequency-v1\n`)
report('Process start to the first answer', await samples(RUNS, startTime), 'ms')

const node = await startNode()
try {
  report('An empty block by dev_newBlock', await samples(RUNS, () => servedEmptyBlock(node)), 'ms')
  report('Signed transfers, submitted and included', await samples(RUNS, () => servedTransfers(node)), 'a second')
  await reportFlood(node, alice.id)
} finally {
  await node.stop()
}

const chain = await createChain(frequencyV1)
const each = (work) => samples(RUNS, async () => (await milliseconds(work)) / BLOCKS)
report(
  'In a test: a further createChain',
  await samples(RUNS, () => milliseconds(() => createChain(frequencyV1))),
  'ms',
)
report('In a test: an empty block', await each(() => chain.produceBlocks(BLOCKS)), 'ms')
report('In a test: a transfer, signed and sealed', await each(() => submitEach(chain)), 'ms')
