import { describe } from '../../../core'
import { allNodes, type NetworkPlan } from './plan'
import { MAX_NODES } from './schema'

function ensureDistinct<T>(values: readonly T[], fault: (value: T) => string): void {
  const seen = new Set<T>()
  for (const value of values) {
    if (seen.has(value)) throw new Error(fault(value))
    seen.add(value)
  }
}

export function checkPlan(plan: NetworkPlan): void {
  const [nodes, ids] = [allNodes(plan), plan.paras.map(({ id }) => id)]
  if (nodes.length > MAX_NODES) throw new Error(`a network has at most ${MAX_NODES} nodes`)
  if (!plan.relay.nodes.some(({ isAuthority }) => isAuthority)) throw new Error('the relay chain has no validator')
  ensureDistinct(ids, (id) => `there is a duplicate para id, ${id}`)
  const names = [...nodes.map(({ name }) => name), ...new Set(nodes.flatMap(({ group }) => group ?? []))]
  ensureDistinct(
    names.map((name) => name.toLowerCase()),
    (name) => `there is a duplicate node or group name, ${describe(name)}`,
  )
  ensureDistinct(
    nodes.flatMap(({ rpcPort, metricsPort }) => [rpcPort, metricsPort]).filter(Boolean),
    (port) => `the port ${port} is given twice`,
  )
  for (const { sender, recipient } of plan.channels) {
    const missing = [sender, recipient].find((id) => !ids.includes(id))
    if (missing !== undefined)
      throw new Error(`the channel from ${sender} to ${recipient}: there is no para ${missing}`)
    if (sender === recipient) throw new Error(`para ${sender} has a channel to itself`)
  }
  ensureDistinct(
    plan.channels.map(({ sender, recipient }) => `from ${sender} to ${recipient}`),
    (channel) => `there is a duplicate channel, ${channel}`,
  )
}
