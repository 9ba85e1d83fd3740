import { type ChildProcess, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bin } from '../../package.json'
import { cleanups } from './cleanup'

export const PALLETRY = join(__dirname, '../..', bin.palletry)

/** Runs the built command to its end. */
export function palletry(...args: string[]) {
  return palletryIn(process.cwd(), ...args)
}

export function palletryIn(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, [PALLETRY, ...args], {
    cwd,
    encoding: 'utf8',
    timeout: 60_000,
    maxBuffer: 2 ** 28,
  })
}

/** Runs a line of bash, in which `palletry` is the built command. */
export function shell(line: string, cwd = scratchFolder()) {
  const script = `palletry() { exec "${process.execPath}" "${PALLETRY}" "$@"; }; ${line}`
  return spawnSync('bash', ['-c', script], { cwd, encoding: 'utf8', timeout: 60_000 })
}

const running = new Set<ChildProcess>()
const folders: string[] = []
cleanups.afterAll.push(() => {
  for (const child of running) child.kill('SIGKILL')
  for (const folder of folders) rmSync(folder, { recursive: true, force: true })
})

export function scratchFolder(): string {
  folders.push(mkdtempSync(join(tmpdir(), 'palletry-')))
  return folders.at(-1)!
}

/** Runs a command that goes on, and waits until it has printed `ready`. */
export async function background(
  args: string[],
  ready: string,
  { env = {}, cwd = process.cwd(), fileKilobytes = 'unlimited' as number | string } = {},
) {
  const limited = ['-c', 'ulimit -f "$0" && exec "$@"', String(fileKilobytes), process.execPath, PALLETRY, ...args]
  const child = spawn('bash', limited, { cwd, env: { ...process.env, ...env } })
  running.add(child)
  let output = ''
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => void ((output += text).includes(ready) && resolve()))
    }
    child.on('close', () => reject(new Error(output)))
  })
  return {
    output: () => output,
    /** Resolves with the exit code. */
    async stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal)
      return (await once(child, 'close'))[0]
    },
  }
}

/** Starts a node on a free port, and waits for its banner. */
export async function start(args: string[] = [], env = {}, { fileKilobytes = 'unlimited' as number | string } = {}) {
  const node = await background(['start', '--rpc-port', '0', ...args], '//Ferdie', { env, fileKilobytes })
  const url = /ws:\/\/[\d.:]+/.exec(node.output())![0]
  return {
    url,
    ...node,
    async rpc(method: string, ...params: unknown[]) {
      const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })
      const { result, error } = await (await fetch(url.replace('ws', 'http'), { method: 'POST', body })).json()
      if (error) throw new Error(JSON.stringify(error))
      return result
    },
  }
}
