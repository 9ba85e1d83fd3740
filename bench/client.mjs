import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import WebSocket from 'ws'

const BIN = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url))

/** Starts a node in a process of its own, and connects with a bare WebSocket. */
export async function startNode(...flags) {
  const child = spawn(
    process.execPath,
    [BIN, 'start', '--chain', 'frequency-v1', '--sealing', 'manual', '--rpc-port', '0', '--log', 'warn', ...flags],
    {
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  )
  const url = await new Promise((resolve, reject) => {
    child.once('exit', () => reject(new Error('the node did not start')))
    child.stdout.on('data', function find(text) {
      const found = /ws:\/\/[\d.:]+/.exec(text)
      if (!found) return
      child.stdout.off('data', find).resume()
      resolve(found[0])
    })
  })
  const client = await connect(url)
  return {
    url,
    pid: child.pid,
    call: client.call,
    async stop() {
      client.close()
      child.kill()
      await once(child, 'exit')
    },
  }
}

export async function connect(url) {
  const socket = new WebSocket(url)
  await once(socket, 'open')

  const waiting = new Map()
  let requests = 0
  socket.on('message', (text) => {
    const { id, result, error } = JSON.parse(text)
    const { resolve, reject } = waiting.get(id)
    waiting.delete(id)
    if (error) reject(new Error(JSON.stringify(error)))
    else resolve(result)
  })
  return {
    call: (method, ...params) =>
      new Promise((resolve, reject) => {
        waiting.set(++requests, { resolve, reject })
        socket.send(JSON.stringify({ jsonrpc: '2.0', id: requests, method, params }))
      }),
    close: () => socket.terminate(),
  }
}
