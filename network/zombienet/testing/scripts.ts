/** Scripts run in processes of their own, so that one that hangs or exits harms nothing. Their limit is in real time. */
import { type ChildProcess, fork, spawn, type SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import { join, resolve } from 'node:path'
import { describe } from '../../../core'
import type { Action } from '../files/statements'
import type { Peer } from '../swarm/peer'
import type { Swarm } from '../swarm/swarm'
import { satisfies } from './observation'
import type { ScriptAnswer, ScriptJob } from './script-host'

type Script = Action & { kind: 'script' | 'shell' }

/** Only the end of a script's output is kept. */
const OUTPUT_CHARACTERS = 4000
/** For Node and polkadot.js to load, which Zombienet has done before its limit starts. */
const START_SECONDS = 5

/** In a group of its own, so that what it starts can be ended with it. */
const ISOLATED: SpawnOptions = { detached: process.platform !== 'win32' }

function start(action: Script, peer: Peer, swarm: Swarm): ChildProcess {
  const file = resolve(action.file)
  if (action.kind === 'shell') {
    return spawn('bash', [file, ...action.args], { ...ISOLATED, cwd: peer.folder, stdio: ['ignore', 'pipe', 'pipe'] })
  }
  const stdio: SpawnOptions['stdio'] = ['ignore', 'pipe', 'pipe', 'ipc']
  const child = fork(join(__dirname, 'script-host.js'), { ...ISOLATED, stdio, execArgv: [], serialization: 'advanced' })
  child.send({ file, nodeName: peer.name, networkInfo: swarm.info, args: action.args } satisfies ScriptJob)
  return child
}

function endGroup(child: ChildProcess): void {
  try {
    if (ISOLATED.detached && child.pid) process.kill(-child.pid, 'SIGKILL')
    else child.kill('SIGKILL')
  } catch {
    // It has ended already.
  }
}

function checkValue(value: string, { comparison }: Script): void {
  if (!comparison) return
  const number = /^-?\d+$/.test(value) ? BigInt(value) : ({ true: 1, false: 0 }[value] ?? Number(value || NaN))
  if (Number.isNaN(number)) throw new Error(`it returned ${describe(value)}, which is no number`)
  if (!satisfies(number, comparison)) throw new Error(`it returned ${value}`)
}

/** Throws if the script fails. Returns what it printed. A shell script's value is the last line that it prints. */
export async function runScript(action: Script, peer: Peer, swarm: Swarm, seconds: number): Promise<string> {
  const child = start(action, peer, swarm)
  const printed = { stdout: '', all: '' }
  const keep = (key: keyof typeof printed) => (text: string) =>
    (printed[key] = (printed[key] + text).slice(-OUTPUT_CHARACTERS))
  child.stdout?.setEncoding('utf8').on('data', keep('stdout')).on('data', keep('all'))
  child.stderr?.setEncoding('utf8').on('data', keep('all'))
  let answer: ScriptAnswer | undefined
  child.on('message', (message: ScriptAnswer) => (answer = message))

  const end = (): void => endGroup(child)
  const limit = 1000 * (seconds + (action.kind === 'script' ? START_SECONDS : 0))
  const timer = setTimeout(() => ((answer ??= { error: `it has not ended after ${seconds} seconds` }), end()), limit)
  swarm.signal.addEventListener('abort', end)
  try {
    const [status, signal] = (await once(child.on('exit', end), 'close')) as [number | null, string | null]
    const lastLine = printed.stdout.trim().split('\n').at(-1)?.trim() ?? ''
    if (action.kind === 'shell' && status === 0) answer ??= { value: lastLine }
    answer ??= { error: `it ended with ${signal ?? `status ${status}`}` }
    if ('error' in answer) throw new Error(answer.error)
    checkValue(answer.value, action)
    return printed.all.trim()
  } catch (cause) {
    throw new Error(`${(cause as Error).message}\n${printed.all}`.trim(), { cause })
  } finally {
    clearTimeout(timer)
    swarm.signal.removeEventListener('abort', end)
  }
}
