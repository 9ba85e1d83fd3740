import type { Duplex } from 'node:stream'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import type { WebSocket } from 'ws'
import { requestTooBig } from './errors'
import type { RpcService } from './service'
import { errorText, LONG_TEXT, RpcSession } from './session'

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

  // One ping at a time: the client's library drops a socket that has many to answer.
  let answered: Promise<void> = Promise.resolve()
  let nextPing: Promise<void> | undefined
  function ping(): Promise<void> {
    nextPing = undefined
    socket.ping()
    return (answered = new Promise((resolve) => socket.once('pong', () => resolve())))
  }
  async function caughtUp(): Promise<void> {
    await (nextPing ??= answered.then(ping))
    // Requests that came before the answer may still wait for their turn.
    await backlog
    await nextTurn()
  }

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
    else if (socket.readyState === socket.OPEN && arrived.push(data.toString()) === 1)
      void (data.length > LONG_TEXT ? sleep(1).then(answerArrived) : process.nextTick(answerArrived))
  })
  socket.on('close', () => {
    session.close()
    service.emit('closed')
  })
  // After a broken frame the library closes the socket itself.
  socket.on('error', () => undefined)
}
