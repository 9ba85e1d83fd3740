/** The keys of a network file. */
import { z } from 'zod'
import { describe, isRecord, U16_MAX, U32_MAX } from '../../../core'
import { nearest, sameKey } from './spelling'

export const MAX_NODES = 500

/** These concern images, binaries, providers, resources and peer-to-peer networking. */
const NODE_NO_EFFECT = `image command command_with_args overrides resources db_snapshot substrate_cli_args_version
  keystore_key_types delay_network_settings bootnodes add_to_bootnodes p2p_port p2p_cert_hash invulnerable
  autoConnectApi bootnode is_bootnode is_invulnerable subcommand bootnodes_addresses override_eth_key node_log_path
  keystore_path chain_spec_key_types`
const CHAIN_NO_EFFECT = `image command default_image default_command default_overrides default_resources
  default_db_snapshot default_substrate_cli_args_version default_keystore_key_types default_delay_network_settings
  delay_network_settings chain_spec_command chain_spec_command_is_local force_decorator bootnodes
  bootnodes_addresses no_default_bootnodes chain_spec_command_output_path chain_spec_runtime wasm_override
  raw_spec_override post_process_script`
const RELAY_NO_EFFECT = 'random_nominators_count max_nominations total_node_in_groups override_session_0'
const PARA_NO_EFFECT = `cumulus_based with_custom_props genesis_wasm_path genesis_wasm_generator genesis_state_path
  genesis_state_generator evm_based num_cores balance`
const SETTINGS_NO_EFFECT = `bootnode bootnode_domain timeout node_spawn_timeout provider backchannel grafana telemetry
  prometheus polkadot_introspector jaeger_agent enable_tracing tracing_collator_url tracing_collator_service_name
  tracing_collator_service_namespace tracing_collator_service_port local_ip node_verifier isolate_env
  image_pull_policy global_volumes global_delay_network_global_settings bootnodes_addresses base_dir
  spawn_concurrency tear_down_on_failure observability`

/** zombienet-sdk's names for some keys. */
const OTHER_NAMES = { is_validator: 'validator', initial_balance: 'balance', runtime_genesis_patch: 'genesis' }

const trimmed = (value: unknown): unknown => (typeof value === 'string' ? value.trim() : value)
const text = z.preprocess(trimmed, z.string().min(1))

/** A template often leaves a number or a flag in quotes. */
const flag = z.preprocess(
  (value) => (typeof value === 'string' ? ({ true: true, false: false }[value.trim().toLowerCase()] ?? value) : value),
  z.boolean(),
)
const digits = (value: unknown): boolean => typeof value === 'string' && /^\s*\d{1,40}\s*$/.test(value)
const whole = (least: number, most: number): z.ZodType<number> =>
  z.preprocess((value) => (digits(value) ? Number(value) : value), z.int().min(least).max(most))
const amount = z.preprocess(
  (value) => (digits(value) || Number.isSafeInteger(value) ? BigInt(value as string | number) : value),
  z.bigint().nonnegative(),
)

/** Keys match in any letter case, with or without underscores. Those in `noEffect` are noted and dropped. */
function table<Shape extends z.ZodRawShape>(
  shape: Shape,
  noEffect: string,
  ignored: Set<string>,
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const [effective, idle] = [Object.keys(shape), noEffect.split(/\s+/).filter(Boolean)]
  return z.preprocess((value, context) => {
    if (!isRecord(value)) return value
    const kept: Record<string, unknown> = {}
    for (const [given, content] of Object.entries(value)) {
      const [, name = given] = Object.entries(OTHER_NAMES).find(([other]) => sameKey(other, given)) ?? []
      const key = [...effective, ...idle].find((each) => sameKey(each, name))
      const complain = (message: string): void => context.addIssue({ code: 'custom', message })
      if (key === undefined) complain(`there is no key ${describe(given)}${nearest(given, [...effective, ...idle])}`)
      else if (idle.includes(key)) ignored.add(key)
      else if (key in kept) complain(`${key} is there twice, in two spellings`)
      else kept[key] = content ?? undefined
    }
    return kept
  }, z.object(shape))
}

const args = z.array(z.coerce.string())
const port = whole(1, U16_MAX).optional()

const shared = {
  args: args.optional(),
  extra_args: args.optional(),
  env: z.array(z.object({ name: text, value: z.coerce.string() })).optional(),
  prometheus_prefix: text.optional(),
  validator: flag.optional(),
  balance: amount.optional(),
}
const NODE = { ...shared, name: text, rpc_port: port, ws_port: port, prometheus_port: port }
const GROUP = { ...shared, name: text.optional(), count: whole(0, MAX_NODES) }
const CHAIN = {
  chain: text.optional(),
  chain_spec_path: text.optional(),
  default_args: args.optional(),
  default_prometheus_prefix: text.optional(),
  genesis: z.record(z.string(), z.unknown()).optional(),
}
const RELAY = { ...CHAIN, use_stash_for_validators: flag.default(true) }
const PARA = {
  ...CHAIN,
  id: whole(0, U32_MAX),
  add_to_genesis: flag.default(true),
  register_para: flag.default(true),
  onboard_as_parachain: flag.default(true),
  prometheus_prefix: text.optional(),
}
const CHANNEL = {
  sender: whole(0, U32_MAX),
  recipient: whole(0, U32_MAX),
  max_capacity: whole(1, U32_MAX),
  max_message_size: whole(1, U32_MAX),
}

type Entry<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>
export type NodeEntry = Entry<typeof NODE>
export type GroupEntry = Entry<typeof GROUP> & { collator?: NodeEntry | undefined }
export type ChainEntry = Entry<typeof CHAIN>

export interface NetworkEntries {
  relaychain: Entry<typeof RELAY> & { nodes: NodeEntry[]; node_groups: GroupEntry[] }
  parachains: (Entry<typeof PARA> & {
    collator?: NodeEntry | undefined
    collators: NodeEntry[]
    collator_groups: GroupEntry[]
  })[]
  hrmp_channels: Entry<typeof CHANNEL>[]
  types?: unknown
}

/** Parsing adds to `ignored` each key that has no effect. */
export function networkSchema(ignored: Set<string>): z.ZodType<NetworkEntries> {
  const node = table(NODE, NODE_NO_EFFECT, ignored)
  const nodes = z.array(node).default([])
  const groups = z.array(table({ ...GROUP, collator: node.optional() }, NODE_NO_EFFECT, ignored)).default([])
  const para = { ...PARA, collator: node.optional(), collators: nodes, collator_groups: groups }
  const file = {
    settings: table({}, SETTINGS_NO_EFFECT, ignored).optional(),
    relaychain: table({ ...RELAY, nodes, node_groups: groups }, `${CHAIN_NO_EFFECT} ${RELAY_NO_EFFECT}`, ignored),
    parachains: z.array(table(para, `${CHAIN_NO_EFFECT} ${PARA_NO_EFFECT}`, ignored)).default([]),
    hrmp_channels: z.array(table(CHANNEL, '', ignored)).default([]),
    types: z.unknown().optional(),
  }
  return table(file, 'custom_processes', ignored)
}
