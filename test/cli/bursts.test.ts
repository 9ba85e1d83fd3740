import { once } from 'node:events'
import WebSocket from 'ws'
import { alice, createChain, frequencyV1 } from '../..'
import { start } from '../support/cli'
import { until } from '../support/node'

const COUNT = 1500
/** A digit of the signature. */
const AT = 90

test('in a burst, forged signatures are refused, good ones are taken, and other requests keep their place', async () => {
  const chain = await createChain(frequencyV1)
  for (let nonce = 0; nonce < COUNT; nonce++)
    chain.send(alice, chain.tx.System.remark({ remark: Uint8Array.of() }), { nonce })
  const signed = (await chain.rpc('author_pendingExtrinsics')) as string[]
  const forged = (hex: string) => hex.slice(0, AT) + (hex[AT] === '0' ? '1' : '0') + hex.slice(AT + 1)
  const exchanges = signed.flatMap((hex, nonce) => [
    ['author_submitExtrinsic', forged(hex), 'Transaction has a bad signature'],
    ['author_submitExtrinsic', hex, expect.stringMatching(/^0x/)],
    ['system_accountNextIndex', alice.id, nonce + 1],
  ])

  const node = await start(['--chain', 'frequency-v1', '--sealing', 'manual'])
  const socket = new WebSocket(node.url)
  await once(socket, 'open')
  const answers: unknown[] = []
  socket.on('message', (data) => {
    const { result, error } = JSON.parse(String(data))
    answers.push(result ?? error.data)
  })
  exchanges.forEach(([method, param], id) =>
    socket.send(JSON.stringify({ jsonrpc: '2.0', id, method, params: [param] })),
  )
  await until(() => answers.length === exchanges.length)
  socket.terminate()
  expect(answers).toEqual(exchanges.map(([, , expected]) => expected))
  expect(await node.stop()).toBe(0)
}, 60_000)
