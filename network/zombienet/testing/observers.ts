/** For each kind of assertion, a function that takes one look at a node. */
import type { EventRecord } from '@polkadot/types/interfaces'
import type { Registry } from '@polkadot/types/types'
import { readFileSync } from 'node:fs'
import { decode, type Engine, Header } from '../../../core'
import type { Node, StoredBlock } from '../../../node'
import { polkadotJsRegistry } from '../../../testing/chain'
import { RelayView } from '../../collation'
import type { Action } from '../files/statements'
import type { Peer } from '../swarm/peer'
import type { Swarm } from '../swarm/swarm'
import { observeHistogram, observeMetric } from './metrics'
import { compared, type Observation } from './observation'
import { startUpgrade } from './upgrade'

const registries = new WeakMap<Engine, Registry>()

/** Each event of a block as the text that Zombienet holds a pattern against, which is polkadot.js's spelling of it. */
function eventTexts(node: Node, block: StoredBlock): { name: string; text: string }[] {
  if (block.number === 0) return []
  const state = node.stateOf(node.blocks.parentOf(block))
  const engine = node.engineAt(state)
  if (!registries.has(engine)) registries.set(engine, polkadotJsRegistry(node, state))
  const records = registries.get(engine)?.createType('Vec<FrameSystemEventRecord>', block.body.events)
  return (records as unknown as EventRecord[]).map(({ phase, event: { section, method, meta, data, typeDef } }) => {
    const fields = data.map((value, at) => `${typeDef[at]?.type};${value.toString()}`)
    const name = `${section} : ${method}`
    return { name, text: `${name} :: phase=${phase.toString()}\n${meta.docs.toString()}${fields.join('')}` }
  })
}

export type Observer = (peer: Peer) => Observation | Promise<Observation>
export type Assertion = Exclude<
  Action,
  { kind: 'sleep' | 'pause' | 'resume' | 'restart' | 'script' | 'shell' | 'unsupported' }
>

function answering(observe: Observer): Observer {
  return (peer) => (peer.status === 'up' ? observe(peer) : { holds: false, seen: `no answer: it is ${peer.status}` })
}

/** A para's node has no relay chain of its own, and asks a relay node. */
function onRelay(swarm: Swarm, observe: (query: RelayView['view']['query']) => Observation): Observer {
  return answering((peer) => {
    const asked = swarm.relay.peers.includes(peer) ? peer : swarm.relay.up[0]
    return asked ? observe(new RelayView(asked.node).view.query) : { holds: false, seen: 'no relay node is up' }
  })
}

const logLines = ({ logPath }: Peer): string[] => readFileSync(logPath, 'utf8').split('\n').slice(0, -1)

/** Like a subscription, it sees the events of the head, and those that come later. */
function eventObserver(pattern: RegExp): Observer {
  const watched = new Map<Peer, { next: number; readonly names: Set<string> }>()
  return answering((peer) => {
    const { node } = peer
    const seen = watched.get(peer) ?? { next: node.head.number, names: new Set() }
    const events = [...node.blocks.range(seen.next, Infinity)].flatMap((block) => eventTexts(node, block))
    for (const { name } of events) seen.names.add(name)
    watched.set(peer, { ...seen, next: node.head.number + 1 })
    return {
      holds: events.some(({ text }) => pattern.test(text)),
      seen: `saw only ${[...seen.names].join(', ') || 'no events'}`,
    }
  })
}

export function observerOf(action: Assertion, swarm: Swarm): Observer {
  switch (action.kind) {
    case 'up':
      return answering(() => ({ holds: true, seen: '' }))
    case 'metric':
      return answering((peer) => observeMetric(peer, action))
    case 'histogram':
      return answering((peer) => observeHistogram(peer, action))
    case 'event':
      return eventObserver(action.pattern)
    case 'log':
      return (peer) => {
        const lines = logLines(peer)
        return {
          holds: lines.some((line) => action.pattern.test(line)),
          seen: `the last line is: ${lines.at(-1) ?? ''}`,
        }
      }
    case 'logCount':
      return (peer) => compared(logLines(peer).filter((line) => action.pattern.test(line)).length, action.comparison)
    case 'registered':
      return onRelay(swarm, ({ Paras }) => ({
        holds: Paras.Parachains().includes(action.para),
        seen: `last saw the parachains [${Paras.Parachains().join(', ')}]`,
      }))
    case 'paraHeight':
      return onRelay(swarm, ({ Paras }) => {
        const head = Paras.Heads(action.para)
        return compared(head ? decode(Header, head).number : 0, action.comparison)
      })
    case 'upgrade': {
      const hash = startUpgrade(swarm, action)
      return onRelay(swarm, ({ Paras }) => {
        const current = Paras.CurrentCodeHash(action.para)
        return { holds: current === hash, seen: `last saw the code hash ${current}, not ${hash}` }
      })
    }
  }
}
