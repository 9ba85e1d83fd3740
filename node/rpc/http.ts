import type { IncomingMessage, ServerResponse } from 'node:http'
import { requestTooBig } from './errors'
import type { RpcService } from './service'
import { errorText, RpcSession } from './session'

const JSON_TYPE = { 'content-type': 'application/json; charset=utf-8' }
export const TEXT_TYPE = { 'content-type': 'text/plain; charset=utf-8' }

/** Undefined as soon as it is over the limit. The rest is read and thrown away, so that the client sees the answer. */
function readBody(request: IncomingMessage, limit: number): Promise<string | undefined> {
  return new Promise((resolve) => {
    let chunks: Buffer[] = []
    let size = 0
    if (Number(request.headers['content-length']) > limit) resolve(undefined)
    request.on('data', (chunk: Buffer) => {
      if ((size += chunk.length) <= limit) return void chunks.push(chunk)
      chunks = []
      resolve(undefined)
    })
    request.on('end', () => resolve(new TextDecoder().decode(Buffer.concat(chunks))))
    request.on('error', () => resolve(undefined))
  })
}

export async function answerHttp(
  service: RpcService,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.headers.origin)
    response.setHeader('access-control-allow-origin', request.headers.origin).setHeader('vary', 'origin')
  if (request.method === 'OPTIONS') {
    return void response
      .writeHead(204, { 'access-control-allow-methods': 'POST', 'access-control-allow-headers': 'content-type' })
      .end()
  }
  const path = request.url?.split('?')[0]
  if (request.method === 'GET' && path === '/health') {
    return void response.writeHead(200, JSON_TYPE).end(JSON.stringify(service.health()))
  }
  // The node never has to sync, so it is ready as soon as it answers.
  if (request.method === 'GET' && path === '/health/readiness') return void response.writeHead(200, JSON_TYPE).end()
  if (request.method !== 'POST') {
    return void response
      .writeHead(405, { ...TEXT_TYPE, allow: 'POST, OPTIONS' })
      .end('Send JSON-RPC by POST or over a WebSocket.\n')
  }
  const limit = service.limits.requestBytes
  const body = await readBody(request, limit)
  if (body === undefined) return void response.writeHead(413, JSON_TYPE).end(errorText(null, requestTooBig(limit)))
  let reply = ''
  const session = new RpcSession(service, { protocol: 'http', send: (text) => (reply = text) })
  response.on('close', () => session.close())
  await session.receive(body)
  response.writeHead(200, JSON_TYPE).end(reply)
}
