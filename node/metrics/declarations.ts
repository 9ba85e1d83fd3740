/** Every metric, once. The table in docs/metrics.md is made from this. */

export interface MetricDeclaration {
  readonly type: 'counter' | 'gauge' | 'histogram'
  readonly help: string
  /** Besides `chain`, which all have. */
  readonly labels?: readonly string[]
  readonly buckets?: readonly number[]
}

const SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10]
const MICROSECONDS = [5, 25, 100, 500, 1000, 2500, 10_000, 25_000, 100_000, 1_000_000, 10_000_000]

export const METRICS = {
  substrate_block_height: {
    type: 'gauge',
    labels: ['status'],
    help: 'The number of the best, the finalized and the sync_target block.',
  },
  substrate_build_info: {
    type: 'gauge',
    labels: ['name', 'version'],
    help: 'Always 1, with the node’s name and version.',
  },
  substrate_process_start_time_seconds: { type: 'gauge', help: 'When the node started, in seconds since 1970.' },
  substrate_node_roles: { type: 'gauge', help: '4 for an authority, and 1 for a full node.' },
  substrate_proposer_block_constructed: { type: 'histogram', buckets: SECONDS, help: 'Seconds to build a block.' },
  substrate_proposer_number_of_transactions: {
    type: 'gauge',
    help: 'The extrinsics in the last block that was built.',
  },
  substrate_block_verification_and_import_time: {
    type: 'histogram',
    buckets: SECONDS,
    help: 'Seconds to execute and check another node’s block.',
  },
  substrate_ready_transactions_number: {
    type: 'gauge',
    help: 'The transactions in the pool that could go into the next block.',
  },
  substrate_sub_txpool_submitted_transactions: {
    type: 'counter',
    help: 'Transactions that were submitted, valid or not.',
  },
  substrate_sub_txpool_validations_invalid: { type: 'counter', help: 'Submitted transactions that were refused.' },
  substrate_rpc_calls_started: {
    type: 'counter',
    labels: ['protocol', 'method'],
    help: 'RPC calls that were received.',
  },
  substrate_rpc_calls_finished: {
    type: 'counter',
    labels: ['protocol', 'method', 'is_error'],
    help: 'RPC calls that were answered.',
  },
  substrate_rpc_calls_time: {
    type: 'histogram',
    labels: ['protocol', 'method'],
    buckets: MICROSECONDS,
    help: 'Microseconds from an RPC call to its answer.',
  },
  substrate_rpc_sessions_opened: { type: 'counter', help: 'WebSocket connections that were opened.' },
  substrate_rpc_sessions_closed: { type: 'counter', help: 'WebSocket connections that were closed.' },
  palletry_rpc_permits_used: { type: 'gauge', labels: ['pool'], help: 'The permits that heavy or bulk calls hold.' },
  palletry_rpc_calls_queued: {
    type: 'gauge',
    labels: ['pool'],
    help: 'The heavy or bulk calls that wait for permits.',
  },
  palletry_cache_capacity_bytes: { type: 'gauge', help: 'The most that the cache holds. 0 for a chain in memory.' },
  palletry_cache_entries: { type: 'gauge', labels: ['role'], help: 'The cache’s entries.' },
  palletry_cache_bytes: { type: 'gauge', labels: ['role'], help: 'What those entries take on the heap, as estimated.' },
  palletry_cache_share: { type: 'gauge', labels: ['role'], help: 'Their share of the capacity, from 0 to 1.' },
} as const satisfies Record<string, MetricDeclaration>
