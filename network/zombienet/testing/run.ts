/** Runs a test's statements in order. One that fails does not stop the others. */
import { messageOf } from '../../../core'
import type { Statement, TestPlan } from '../files/test-file'
import type { Peer } from '../swarm/peer'
import type { Swarm } from '../swarm/swarm'
import type { Observation } from './observation'
import { type Observer, observerOf } from './observers'
import { runScript } from './scripts'

export interface Result {
  readonly text: string
  /** Undefined if it passed. */
  readonly failure?: string
  readonly note?: string
  readonly milliseconds: number
  readonly networkSeconds: number
}

/** Each node must have held at some moment. Returns the remarks on those that passed. */
async function watch(
  observe: Observer,
  peers: readonly Peer[],
  { timeline }: Swarm,
  seconds: number,
): Promise<string[]> {
  const deadline = timeline.now() + 1000 * seconds
  const open = new Map<Peer, Observation | undefined>(peers.map((peer) => [peer, undefined]))
  for (;;) {
    for (const peer of open.keys()) {
      const observation = await observe(peer)
      if (observation.holds) open.delete(peer)
      else open.set(peer, observation)
    }
    if (open.size === 0 || timeline.now() >= deadline) break
    await timeline.pass(deadline)
  }
  const failures = [...open].flatMap(([{ name }, last]) => (last?.excuse ? [] : `${name}: ${last?.seen}`))
  if (failures.length > 0) throw new Error(failures.join('\n'))
  return [...open].map(([{ name }, last]) => `${name}: ${last?.excuse}`)
}

async function perform({ action, nodes, within }: Statement, swarm: Swarm): Promise<string[]> {
  const { timeline } = swarm
  const peers = nodes.map((name) => swarm.peers.get(name) as Peer)
  // Zombienet's native provider goes on only once a restarted node is back. So does whatever is about that node.
  while (peers.some(({ returnsAt }) => returnsAt !== undefined)) await timeline.pass(Infinity)
  switch (action.kind) {
    case 'unsupported':
      throw new Error(action.reason)
    case 'sleep':
      for (const end = timeline.now() + 1000 * action.seconds; timeline.now() < end;) await timeline.pass(end)
      return []
    case 'pause':
    case 'resume':
      for (const peer of peers) peer[action.kind]()
      return []
    case 'restart':
      for (const peer of peers) await swarm.restart(peer, action.after)
      return []
    case 'script':
    case 'shell': {
      const printed: string[] = []
      for (const peer of peers) printed.push(await timeline.during(runScript(action, peer, swarm, within)))
      return printed
    }
    default:
      return watch(observerOf(action, swarm), peers, swarm, within)
  }
}

export async function* runTest({ statements }: TestPlan, swarm: Swarm): AsyncGenerator<Result> {
  for (const statement of statements) {
    const [started, networkStarted] = [performance.now(), swarm.timeline.now()]
    const outcome = await perform(statement, swarm).then(
      (notes) => (notes.some(Boolean) ? { note: notes.filter(Boolean).join('\n') } : {}),
      (cause: unknown) => ({ failure: messageOf(cause) }),
    )
    const networkSeconds = Math.round((swarm.timeline.now() - networkStarted) / 1000)
    yield { text: statement.text, ...outcome, milliseconds: performance.now() - started, networkSeconds }
  }
}
