import { createServer } from 'node:http'
import { type Listening, listenOn } from '../listen'
import { type Access, accessFault } from '../rpc/access'
import type { RpcService } from '../rpc/service'
import { VERSION } from '../version'
import { METRICS } from './declarations'
import { Metrics } from './metrics'

export * from './declarations'
export type { Declared, Metrics, Sample } from './metrics'

const ROLES = { authority: 4, full: 1 }

/** Starts counting what a node and its RPC service do. */
export function measure(service: RpcService, name: string, prefix = 'substrate'): Metrics {
  const { node } = service
  const metrics = new Metrics(node.info.id, prefix)
  const all = metrics.declare(METRICS)
  all.substrate_build_info.set({ name, version: VERSION }, 1)
  all.substrate_process_start_time_seconds.set(
    Number(node.setup.clock(node.head.number, node.engine.blockTime) / 1000n),
  )
  all.substrate_node_roles.set(service.membership?.isAuthority === false ? ROLES.full : ROLES.authority)

  node.events.on('executed', (how, { body }, milliseconds) => {
    if (how === 'imported') return all.substrate_block_verification_and_import_time.observe(milliseconds / 1000)
    all.substrate_proposer_block_constructed.observe(milliseconds / 1000)
    all.substrate_proposer_number_of_transactions.set(body.extrinsics.length)
  })
  node.events.on('submitted', () => all.substrate_sub_txpool_submitted_transactions.inc())
  node.events.on('refused', () => {
    all.substrate_sub_txpool_submitted_transactions.inc()
    all.substrate_sub_txpool_validations_invalid.inc()
  })
  service.on('opened', () => all.substrate_rpc_sessions_opened.inc())
  service.on('closed', () => all.substrate_rpc_sessions_closed.inc())
  service.on('started', (call) => all.substrate_rpc_calls_started.inc({ ...call }))
  service.on('finished', (call, isError, milliseconds) => {
    all.substrate_rpc_calls_finished.inc({ ...call, is_error: String(isError) })
    all.substrate_rpc_calls_time.observe({ ...call }, 1000 * milliseconds)
  })

  metrics.beforeReading(() => {
    const { head, finalized } = node.blocks.position
    for (const [status, height] of Object.entries({ best: head, finalized, sync_target: head })) {
      all.substrate_block_height.set({ status }, height)
    }
    all.substrate_ready_transactions_number.set(node.pool.readyCount)
    for (const [pool, { used, queued }] of Object.entries(service.permits)) {
      all.palletry_rpc_permits_used.set({ pool }, used)
      all.palletry_rpc_calls_queued.set({ pool }, queued)
    }
    const { capacity, roles } = node.blocks.database.cache.stats()
    all.palletry_cache_capacity_bytes.set(capacity)
    for (const [role, { count, bytes, share }] of Object.entries(roles)) {
      all.palletry_cache_entries.set({ role }, count)
      all.palletry_cache_bytes.set({ role }, bytes)
      all.palletry_cache_share.set({ role }, share)
    }
  })
  return metrics
}

export function serveMetrics(
  metrics: Metrics,
  service: RpcService,
  options: Access & { readonly port: number },
): Promise<Listening> {
  const server = createServer((request, response) => {
    const fault = accessFault(request, options)
    if (fault) service.emit('turnedAway', fault)
    if (fault) return void response.writeHead(403).end(`${fault}\n`)
    if (request.url?.split('?')[0] !== '/metrics')
      return void response.writeHead(404).end('The metrics are at /metrics.\n')
    void metrics.text().then((text) => response.writeHead(200, { 'content-type': metrics.contentType }).end(text))
  })
  return listenOn(server, options.port, options.external)
}
