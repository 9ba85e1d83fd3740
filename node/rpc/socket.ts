import type { Duplex } from 'node:stream'
import type { WebSocket } from 'ws'
import { requestTooBig } from './errors'
import type { RpcService } from './service'
import { errorText, RpcSession } from './session'

const UNANSWERED_PINGS_KEPT = 10_000

/** Holds one client's conversation over a WebSocket. `stream` is the connection under it. */
export function converse(service: RpcService, socket: WebSocket, stream: Duplex, isBrowser: boolean): void {
  const { limits } = service
  let draining: Promise<void> | undefined

  function send(text: string): void {
    if (socket.bufferedAmount > limits.unsentBytes) return socket.terminate()
    // The messages of one turn of the event loop go out in one write.
    if (!stream.writableCorked) {
      stream.cork()
      process.nextTick(() => stream.uncork())
    }
    socket.send(text)
  }

  function drained(): Promise<void> | undefined {
    if (!stream.writableNeedDrain) return undefined
    return (draining ??= new Promise((resolve) => {
      const timer = setTimeout(() => socket.terminate(), limits.stalledMilliseconds)
      const done = (): void => {
        clearTimeout(timer)
        stream.off('drain', done).off('close', done)
        draining = undefined
        resolve()
      }
      stream.on('drain', done).on('close', done)
    }))
  }

  /** By the number in each ping. A client may answer only the latest. */
  const pings = new Map<number, () => void>()
  let pingsSent = 0
  function caughtUp(): Promise<void> {
    socket.ping(String(++pingsSent))
    pings.delete(pingsSent - UNANSWERED_PINGS_KEPT)
    return new Promise((resolve) => pings.set(pingsSent, resolve))
  }
  socket.on('pong', (data) => {
    for (const [number, resolve] of pings) {
      if (!(number <= Number(data.toString()))) break
      pings.delete(number)
      // Requests that came before it may still wait for their turn.
      void (backlog ?? Promise.resolve()).then(() => setImmediate(resolve))
    }
  })

  const session = new RpcSession(service, { protocol: 'ws', send, drained, caughtUp, isBrowser })
  // The messages of one read are answered together, so that their signatures can be checked side by side.
  const arrived: string[] = []
  let backlog: Promise<void> | undefined
  function answerArrived(): void {
    const waiting = (backlog = stream.destroyed ? undefined : session.receiveAll(arrived.splice(0)))
    if (!waiting) return
    // A client that sends faster than it is answered has to keep the rest itself.
    socket.pause()
    void waiting.then(() => backlog === waiting && socket.resume())
  }
  service.emit('opened')
  socket.on('message', (data: Buffer) => {
    if (data.length > limits.requestBytes) send(errorText(null, requestTooBig(limits.requestBytes)))
    else if (socket.readyState === socket.OPEN) if (arrived.push(data.toString()) === 1) process.nextTick(answerArrived)
  })
  socket.on('close', () => {
    session.close()
    service.emit('closed')
  })
  // After a broken frame the library closes the socket itself.
  socket.on('error', () => undefined)
}
