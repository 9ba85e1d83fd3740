// How the costs grow with the state and with the chain's length. These take minutes.
import { execFileSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import palletry from '../dist/index.js'
import { startNode, using } from './client.mjs'
import { accountNumbered, ok, reportCopies, transfer } from './in-process.mjs'
import { each, heading, heapMegabytes, report, scratchFolder } from './measure.mjs'

const { alice, createChain, frequencyV1 } = palletry
const SIZES = [100_000, 1_000_000]
const AT_ONCE = 10_000

const count = (number) => number.toLocaleString('en')
const residentMegabytes = ({ pid }) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024

function* batches(from, to) {
  for (let first = from; first < to; first += AT_ONCE) {
    yield Array.from({ length: AT_ONCE }, (_, offset) => accountNumbered(first + offset))
  }
}

/** Each transfer goes to another of the accounts. */
function spread(size) {
  let turn = 0
  return () => accountNumbered((turn = (turn + 7919) % size))
}

async function accountsInMemory() {
  const chain = await createChain(frequencyV1)
  const funded = chain.query.System.Account(alice.id)
  const costs = []
  for (const [index, size] of SIZES.entries()) {
    heading(`${count(size)} accounts, in a test`)
    for (const batch of batches(SIZES[index - 1] ?? 0, size)) {
      chain.edit(({ storage }) => batch.forEach((id) => storage.System.Account.set(id, funded)))
      chain.produceBlocks(1)
    }
    const next = spread(size)
    costs.push(
      report(
        'A transfer, signed and sealed',
        await each(1000, () => ok(chain.submit(alice, transfer(chain, next())))),
        'ms',
      ),
    )
    await reportCopies(chain)
    report('Heap', [heapMegabytes()], 'MB')
  }
  report('A transfer, against the smaller state', [costs[1] / costs[0]], 'times')
}

async function accountsOnDisk() {
  const [folder, chain] = [scratchFolder(), await createChain(frequencyV1)]
  const { key } = chain.query.System.Account
  const funded = await chain.rpc('state_getStorage', key(alice.id))
  let nonce = 0
  const costs = []
  await using(startNode('--base-path', folder, '--state-pruning', '16', '--blocks-pruning', '16'), async (node) => {
    for (const [index, size] of SIZES.entries()) {
      heading(`${count(size)} accounts, served from disk`)
      for (const batch of batches(SIZES[index - 1] ?? 0, size)) {
        await node.call(
          'dev_setStorage',
          batch.map((id) => [key(id), funded]),
        )
        await node.call('dev_newBlock')
      }
      const next = spread(size)
      for (let sent = 0; sent < 1200; sent++) chain.send(alice, transfer(chain, next()), { nonce: nonce++ })
      const signed = (await chain.rpc('author_pendingExtrinsics')).slice(-1200).values()
      const seal = () => node.call('dev_newBlock', { transactions: [signed.next().value] })
      costs.push(report('A transfer in a block of its own', await each(200, seal), 'ms'))
      report('Resident memory', [residentMegabytes(node)], 'MB')
      report('The file', [statSync(join(folder, 'chain.mdb')).size / 2 ** 20], 'MB')
    }
  })
  report('A transfer, against the smaller state', [costs[1] / costs[0]], 'times')
}

export async function manyAccounts() {
  await accountsOnDisk()
  await accountsInMemory()
}

export async function longChain() {
  const stores = { 'in memory': [], 'on disk': ['--base-path', scratchFolder()] }
  for (const [where, flags] of Object.entries(stores)) {
    heading(`A pruned chain ${where}`)
    await using(startNode('--state-pruning', '256', '--blocks-pruning', '256', ...flags), async (node) => {
      for (const height of [1000, 10_000, 50_000, 100_000]) {
        await node.call('dev_newBlock', { to: height })
        report(`A block after #${count(height)}`, await each(200, () => node.call('dev_newBlock')), 'ms')
        report('Resident memory', [residentMegabytes(node)], 'MB')
      }
    })
  }
}
