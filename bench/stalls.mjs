// How long one client waits while another sends the heaviest requests that the limits allow.
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import WebSocket from 'ws'
import palletry from '../dist/index.js'
import { startNode, using } from './client.mjs'
import { heading, report } from './measure.mjs'

const { alice } = palletry

const hexOf = (number, bytes) => `0x${number.toString(16).padStart(2 * bytes, '0')}`
const listOf = (count, item) => Array.from({ length: count }, (_, at) => item(at))
const request = (method, ...params) => JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })
const keys = (count) => listOf(count, (at) => hexOf(at, 40))
const longHex = () => `0x${'ab'.repeat(7_000_000)}`
const accounts = (count, free) => ({
  System: { Account: listOf(count, (at) => [[hexOf(at, 32)], { data: { free } }]) },
})

const REQUESTS = {
  'The metadata, for the first time': () => request('state_getMetadata'),
  'A number of a million digits': () => request('dev_setStorage', accounts(1, '9'.repeat(1_000_000))),
  'Seven million nested lists': () => '['.repeat(7_000_000) + ']'.repeat(7_000_000),
  'Five million empty lists': () => request('system_name', Array(5_000_000).fill([])),
  'An object of a million members': () =>
    request('system_name').replace('[]', `{${listOf(1e6, (at) => `"${at}k":1`)}}`),
  'A batch of 10,000 blocks': () => `[${Array(10_000).fill(request('dev_newBlock'))}]`,
  'The hashes of a million blocks': () =>
    request(
      'chain_getBlockHash',
      listOf(1e6, (at) => at % 10_000),
    ),
  'The values of 50,000 keys': () => request('state_queryStorageAt', keys(50_000)),
  'A proof of 10,000 keys': () => request('state_getReadProof', keys(10_000)),
  'A subscription to 20,000 keys': () => request('state_subscribeStorage', keys(20_000)),
  'A transaction of 7 MB': () => request('author_submitExtrinsic', longHex()),
  'A runtime call with 7 MB': () => request('state_call', 'AccountNonceApi_account_nonce', longHex()),
  'A handle of 14 MB': () => request('handles_validateHandle', longHex()),
  'Suffixes for a handle of 14 MB': () => request('handles_getNextSuffixes', longHex(), 100),
  'The owner of a handle of 14 MB': () => request('handles_getMsaForHandle', longHex()),
  'A schema model of 6 MB': () => request('schemas_checkSchemaValidity', Array(6_000_000).fill(0)),
  'The delegations of 10,000 users': () => request('msa_checkDelegations', listOf(10_000, Number), 1, 1),
  'The messages of 50,000 blocks': () =>
    request('messages_getBySchemaId', 7, { from_block: 0, from_index: 0, to_block: 50_000, page_size: 10_000 }),
  'The missing nonces': () => request('frequency_getMissingNonceValues', alice.id),
  '2,000 keys, each a prefix of the next': () =>
    request(
      'dev_setStorage',
      listOf(2000, (at) => [`0x${'ee'.repeat(at + 1)}`, '0x01']),
    ),
  'An edit of 100,000 accounts': () => request('dev_setStorage', accounts(100_000, 5)),
  'The block after that': () => request('dev_newBlock'),
  'All keys': () => request('state_getKeys', '0x'),
  'A move of the head by 10,000 blocks': () => request('dev_setHead', 1),
}

/** On a thread of its own, so that sending the heavy request does not count. */
const PROBE = `
  const { parentPort, workerData: [library, url] } = require('node:worker_threads')
  const socket = new (require(library))(url)
  let [sent, longest] = [0, 0]
  const ask = () => ((sent = performance.now()), socket.send('${request('system_name')}'))
  socket.on('open', ask).on('message', () => ((longest = Math.max(longest, performance.now() - sent)), setTimeout(ask, 2)))
  parentPort.on('message', () => socket.once('message', () => (parentPort.postMessage(longest), (longest = 0))))
`

export async function stalls() {
  heading('The longest wait of another client')
  await using(startNode(), async ({ url }) => {
    const library = new URL('../node_modules/ws', import.meta.url).pathname
    const probe = new Worker(PROBE, { eval: true, workerData: [library, url] })
    const longestWait = async () => (probe.postMessage(''), (await once(probe, 'message'))[0])
    for (const [label, build] of Object.entries(REQUESTS)) {
      const [text, socket] = [build(), new WebSocket(url)]
      await once(socket, 'open')
      await longestWait()
      socket.send(text)
      const [answer] = await once(socket, 'message')
      const isRefused = /^\{"jsonrpc":"2.0","error"/.test(answer.toString('utf8', 0, 30))
      report(`${label}${isRefused ? ' (refused)' : ''}`, [await longestWait()], 'ms')
      socket.terminate()
    }
    await probe.terminate()
  })
}
