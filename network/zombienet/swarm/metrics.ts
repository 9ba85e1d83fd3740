import type { MetricDeclaration } from '../../../node'

export const PVF_EXECUTION = 'polkadot_pvf_execution_time'

/** What only the nodes of a spawned network report. */
export const NETWORK_METRICS = {
  substrate_sub_libp2p_peers_count: { type: 'gauge', help: 'In a network: the chain’s other nodes that are up.' },
  substrate_sub_libp2p_is_major_syncing: {
    type: 'gauge',
    help: 'In a network: 1 while the node is more than five blocks behind.',
  },
  [PVF_EXECUTION]: {
    type: 'histogram',
    buckets: [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2, 3, 4, 5, 6, 8, 10, 12],
    help: 'In a network: seconds that a validator took to execute a para’s block from its PoV.',
  },
  polkadot_parachain_validation_requests_total: {
    type: 'counter',
    labels: ['validity'],
    help: 'In a network: the candidates that a validator has executed.',
  },
  polkadot_parachain_candidate_backing_candidates_seconded_total: {
    type: 'counter',
    help: 'In a network: the candidates that a validator has seconded.',
  },
  polkadot_parachain_collations_generated_total: {
    type: 'counter',
    help: 'In a network: the collations that a collator has made.',
  },
} as const satisfies Record<string, MetricDeclaration>
