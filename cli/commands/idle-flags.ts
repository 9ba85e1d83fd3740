/** The flags of a Substrate node that concern what Palletry does not have: peers, telemetry, consensus and Wasm. */
import { type Command, Option } from 'commander'

const SWITCHES = `dev validator collator force-authoring no-grandpa no-beefy no-telemetry no-hardware-benchmarks no-mdns
  no-private-ip no-private-ipv4 allow-private-ip allow-private-ipv4 reserved-only discover-local ipfs-server
  kademlia-disjoint-query-paths unsafe-force-node-key-generation insecure-validator-i-know-what-i-do mixnet
  detailed-log-output disable-log-color enable-log-reloading rpc-rate-limit-trust-proxy-headers password-interactive`

const WITH_A_VALUE = `port offchain-worker database db trie-cache-size state-cache-size wasm-execution
  wasmtime-instantiation-strategy wasm-runtime-overrides execution execution-syncing execution-import-block
  execution-block-construction execution-offchain-worker execution-other max-runtime-instances runtime-cache-size
  in-peers in-peers-light out-peers max-parallel-downloads max-blocks-per-request kademlia-replication-factor sync
  network-backend node-key-type node-key-file keystore-path password password-filename telemetry-url tracing-targets
  tracing-receiver pool-type tx-ban-seconds rpc-rate-limit rpc-message-buffer-capacity-per-connection`

const WITH_AN_OPTIONAL_VALUE = 'enable-offchain-indexing warm-up-trie-cache'
const WITH_VALUES = 'bootnodes reserved-nodes public-addr listen-addr rpc-rate-limit-whitelisted-ips'

/** Returns a function that lists those that were given. */
export function acceptIdleFlags(command: Command): () => string[] {
  const given = new Set<string>()
  const kinds = {
    '': SWITCHES,
    ' <value>': WITH_A_VALUE,
    ' [value]': WITH_AN_OPTIONAL_VALUE,
    ' <value...>': WITH_VALUES,
  }
  for (const [value, names] of Object.entries(kinds)) {
    for (const name of names.split(/\s+/)) {
      const option = new Option(`--${name}${value}`).hideHelp()
      command.addOption(option).on(`option:${option.name()}`, () => given.add(`--${name}`))
    }
  }
  return () => [...given]
}
