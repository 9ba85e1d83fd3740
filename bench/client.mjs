import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import WebSocket from 'ws'

const BIN = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url))

/** A bare WebSocket. */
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

/** Starts a node in a process of its own, and connects once it has printed its address. */
export async function startProcess(args, { stderr = 'inherit' } = {}) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', stderr] })
  const url = await new Promise((resolve, reject) => {
    child.once('exit', () => reject(new Error('the node did not start')))
    child.stdout.on('data', function find(text) {
      const found = /ws:\/\/[\d.:]+/.exec(text)
      if (!found) return
      child.stdout.off('data', find).resume()
      resolve(found[0])
    })
  })
  const { call, close } = await connect(url)
  return {
    url,
    pid: child.pid,
    call,
    async stop() {
      close()
      child.kill()
      await once(child, 'exit')
    },
  }
}

export function startNode(...flags) {
  const settings = ['--chain', 'frequency-v1', '--sealing', 'manual', '--rpc-port', '0', '--log', 'warn']
  return startProcess([BIN, 'start', ...settings, ...flags])
}

export async function using(starting, work) {
  const node = await starting
  try {
    return await work(node)
  } finally {
    await node.stop()
  }
}
