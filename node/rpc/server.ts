import { once } from 'node:events'
import { createServer, type IncomingMessage, STATUS_CODES } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import type { WebSocket, WebSocketServer } from 'ws'
import { lazy } from '../../runtime'
import type { Node } from '../node'
import { accessFault } from './access'
import { requestTooBig } from './errors'
import { answerHttp } from './http'
import { LIMITS } from './limits'
import { errorText, RpcSession } from './session'

const HOST = '127.0.0.1'

export interface RpcServer {
  readonly url: string
  readonly port: number
  close(): Promise<void>
}

function converse(node: Node, socket: WebSocket, stream: Duplex): void {
  function send(text: string): void {
    if (socket.bufferedAmount > LIMITS.unsentBytes) return socket.terminate()
    // The messages of one turn of the event loop go out in one write.
    if (!stream.writableCorked) {
      stream.cork()
      process.nextTick(() => stream.uncork())
    }
    socket.send(text)
  }
  const session = new RpcSession(node, send, { subscriptions: true })
  socket.on('message', (data: Buffer) => {
    if (data.length > LIMITS.requestBytes) send(errorText(null, requestTooBig(LIMITS.requestBytes)))
    else void session.receive(data.toString())
  })
  socket.on('close', () => session.close())
  // After a broken frame the library closes the socket itself.
  socket.on('error', () => undefined)
}

function refuseUpgrade(stream: Duplex, status: number, reason: string): void {
  stream.on('error', () => undefined)
  stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\n\r\n${reason}\n`, () =>
    stream.destroy(),
  )
}

/** Serves JSON-RPC over WebSocket and HTTP on a loopback port. Port 0 takes a free one. */
export async function serveRpc(node: Node, port: number): Promise<RpcServer> {
  const server = createServer((request, response) => void answerHttp(node, request, response))
  // A message that is only somewhat too big gets an answer. A far bigger one ends the connection.
  const sockets = lazy((): WebSocketServer => {
    const { WebSocketServer } = require('ws') as typeof import('ws')
    return new WebSocketServer({ noServer: true, maxPayload: 2 * LIMITS.requestBytes })
  })
  const open = new Set<WebSocket>()

  server.on('upgrade', (request: IncomingMessage, stream: Duplex, head: Buffer) => {
    const fault = accessFault(request)
    if (fault) return refuseUpgrade(stream, 403, fault)
    if (open.size >= LIMITS.connections)
      return refuseUpgrade(stream, 429, `The node takes ${LIMITS.connections} connections.`)
    sockets().handleUpgrade(request, stream, head, (socket) => {
      open.add(socket.on('close', () => open.delete(socket)))
      converse(node, socket, stream)
    })
  })

  await once(server.listen(port, HOST), 'listening')
  const bound = (server.address() as AddressInfo).port
  return {
    url: `ws://${HOST}:${bound}`,
    port: bound,
    async close() {
      for (const socket of open) socket.terminate()
      server.closeAllConnections()
      await once(server.close(), 'close')
    },
  }
}
