import { createServer, type IncomingMessage, STATUS_CODES } from 'node:http'
import type { Duplex } from 'node:stream'
import type { WebSocket, WebSocketServer } from 'ws'
import { lazy } from '../../core'
import { type Listening, listenOn, LOOPBACK } from '../listen'
import { type Access, accessFault } from './access'
import { answerHttp, TEXT_TYPE } from './http'
import type { RpcService } from './service'
import { converse } from './socket'

export interface RpcServer extends Listening {
  readonly url: string
}

function refuseUpgrade(stream: Duplex, [status, reason]: [number, string]): void {
  stream.on('error', () => undefined)
  const headers = `connection: close\r\ncontent-type: ${TEXT_TYPE['content-type']}\r\ncontent-length: ${Buffer.byteLength(reason) + 1}`
  stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${reason}\n`, () => stream.destroy())
}

/** Serves JSON-RPC over WebSocket and HTTP on one port. */
export async function serveRpc(service: RpcService, options: Access & { readonly port: number }): Promise<RpcServer> {
  const { limits } = service
  const open = new Set<WebSocket>()
  let answering = 0
  // A message that is only somewhat too big gets an answer. A far bigger one ends the connection.
  const sockets = lazy((): WebSocketServer => {
    const { WebSocketServer } = require('ws') as typeof import('ws')
    return new WebSocketServer({ noServer: true, maxPayload: 2 * limits.requestBytes })
  })

  function refusalOf(request: IncomingMessage): [status: number, reason: string] | undefined {
    const fault = accessFault(request, options)
    const isFull = open.size + answering >= limits.connections
    const reason = fault ?? (isFull && `The node takes ${limits.connections} connections: see --rpc-max-connections.`)
    if (!reason) return undefined
    service.emit('turnedAway', reason)
    return [fault ? 403 : 429, reason]
  }

  const server = createServer((request, response) => {
    const refusal = refusalOf(request)
    if (refusal) return void response.writeHead(refusal[0], TEXT_TYPE).end(`${refusal[1]}\n`)
    answering++
    response.on('close', () => answering--)
    void answerHttp(service, request, response)
  })

  server.on('upgrade', (request: IncomingMessage, stream: Duplex, head: Buffer) => {
    const refusal = refusalOf(request)
    if (refusal) return refuseUpgrade(stream, refusal)
    sockets().handleUpgrade(request, stream, head, (socket) => {
      open.add(socket.on('close', () => open.delete(socket)))
      converse(service, socket, stream, /^Mozilla\//.test(request.headers['user-agent'] ?? ''))
    })
  })

  const { port, close } = await listenOn(server, options.port, options.external)
  return {
    url: `ws://${LOOPBACK}:${port}`,
    port,
    async close() {
      for (const socket of open) socket.terminate()
      await close()
    },
  }
}
