import { once } from 'node:events'
import { request as httpRequest } from 'node:http'
import { WebSocket } from 'ws'
import { logActivity, Logger, type RpcServer, RpcService, serveRpc } from '../../../node'
import { LIMITS } from '../../../node/rpc/limits'
import { newNode } from '../../support/node'

let server: RpcServer
let service: RpcService
beforeAll(async () => void (server = await serveRpc((service = RpcService.of(newNode())), { port: 0 })))
afterAll(() => server.close())

const message = (method: string) => JSON.stringify({ jsonrpc: '2.0', id: 1, method })

async function http(body: string, { method = 'POST', headers = {} } = {}) {
  const [response] = await once(
    httpRequest({ host: '127.0.0.1', port: server.port, method, headers }).end(body),
    'response',
  )
  return { status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') }
}

async function open(options = {}) {
  const socket = new WebSocket(server.url, options)
  await once(socket, 'open')
  const send = async (text: string) => {
    socket.send(text)
    return JSON.parse((await once(socket, 'message'))[0])
  }
  return { socket, send }
}

test('HTTP and WebSocket share the port', async () => {
  expect(JSON.parse((await http(message('system_name'))).text).result).toBe('Palletry')
  expect((await (await open()).send(message('system_name'))).result).toBe('Palletry')
})

test('HTTP takes only POST, and no subscriptions', async () => {
  expect((await http('', { method: 'GET' })).status).toBe(405)
  expect(JSON.parse((await http(message('chain_subscribeNewHeads'))).text).error.data).toMatch('needs a WebSocket')
})

test('a request over the limit is refused, and the connection goes on', async () => {
  const oversized = ' '.repeat(LIMITS.requestBytes + 1)
  expect((await http(oversized)).status).toBe(413)
  const { send } = await open()
  expect((await send(oversized)).error.code).toBe(-32007)
  expect((await send(message('system_name'))).result).toBe('Palletry')
})

test.each(['https://polkadot.js.org', 'http://localhost:3000'])('a page from %s may use the node', async (origin) => {
  expect((await http(message('system_name'), { headers: { origin } })).headers['access-control-allow-origin']).toBe(
    origin,
  )
})

test.each([{ origin: 'https://page.example' }, { origin: 'http://localhost.example' }, { host: 'node.example' }])(
  'a request with %o is turned away',
  async (headers) => {
    expect((await http(message('dev_newBlock'), { headers })).status).toBe(403)
    await expect(open({ headers })).rejects.toThrow('403')
  },
)

test('a client that vanishes does not stop the node', async () => {
  const { socket, send } = await open()
  await send(message('chain_subscribeNewHeads'))
  socket.terminate()
  expect(JSON.parse((await http(message('dev_newBlock'))).text).result).toMatch(/^0x/)
})

test('GET /health gives what system_health does', async () => {
  const get = (path: string) => fetch(`http://127.0.0.1:${server.port}${path}`)
  expect(await (await get('/health')).json()).toEqual(JSON.parse((await http(message('system_health'))).text).result)
  expect((await get('/health/readiness')).status).toBe(200)
})

test('a refused Host is told, and logged once, what lifts the check', async () => {
  const lines: string[] = []
  logActivity(service, new Logger((line) => lines.push(line)))
  for (let tries = 0; tries < 2; tries++) {
    expect((await http('', { headers: { host: 'chain:9944' } })).text).toMatch(/"chain:9944".*--rpc-cors all/)
  }
  expect(lines).toEqual([expect.stringMatching(/WARN rpc: .*"chain:9944".*--rpc-cors all/)])
  expect((await http(message('system_name'), { headers: { host: '0.0.0.0:9944' } })).status).toBe(200)
})
