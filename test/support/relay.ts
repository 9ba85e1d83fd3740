import { alice, type Chain, createChain, keyPair, relay, ROOT, type Signer } from '../..'
import type { Call, Event } from '../../core'
import { SESSION_LENGTH, UNIT } from '../../genesis/relay/constants'
import { HOST_CONFIGURATION } from '../../genesis/relay/host-configuration'
import type { RelayLayout } from '../../genesis/relay/layout'
import type { HostConfiguration } from '../../pallets/relay/configuration'
import type { GenesisConfig } from '../../runtime'
import { type ParaId, validationCodeHash } from '../../runtime/parachains'

export { SESSION_LENGTH, UNIT }
export type Relay = Chain<RelayLayout>

/** A different, well-formed Wasm module of 12 bytes for each `n` from 0 to 9. */
export const wasm = (n: number) => Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 0, 2, 1, 0x30 + n)
export const wasmHash = (n: number) => validationCodeHash(wasm(n))

export const GENESIS_HEAD = Uint8Array.of(1)

export interface RelayOptions {
  /** There from genesis, with `GENESIS_HEAD` and `wasm(0)`. Registrar does not know them. */
  readonly parachains?: readonly ParaId[]
  readonly parathreads?: readonly ParaId[]
  /** What differs from the development chain's. */
  readonly configuration?: Partial<HostConfiguration>
  readonly genesis?: GenesisConfig<RelayLayout>
  readonly runtime?: typeof relay
}

export function relayGenesis({ parachains = [], parathreads = [], configuration, genesis }: RelayOptions) {
  const paras = [...parachains, ...parathreads].map(
    (id) => [id, { genesisHead: GENESIS_HEAD, validationCode: wasm(0), paraKind: parachains.includes(id) }] as const,
  )
  const config = { ...HOST_CONFIGURATION, ...configuration }
  return { Paras: { paras }, Configuration: { config }, ...genesis }
}

export function newRelay(options: RelayOptions = {}) {
  return createChain(options.runtime ?? relay, { genesis: relayGenesis(options) })
}

export const paraOrigin = (id: ParaId) =>
  ({ pallet: 'ParachainsOrigin', value: { type: 'Parachain', value: id } }) as const

/** Makes a call as root, in a block of its own. It must succeed. */
export function asRoot(chain: Relay, call: Call) {
  const receipt = chain.dispatch(ROOT, call)
  if (receipt.error) throw new Error(`${call.pallet}.${call.name} fails with ${receipt.error}`)
  return receipt
}

/** Makes blocks until `count` more sessions have begun. Returns the first block of the last. */
export function nextSession(chain: Relay, count = 1) {
  chain.produceBlocks(count * SESSION_LENGTH - (chain.head.number % SESSION_LENGTH) - 1)
  return chain.produceBlock()
}

/** Makes blocks until `number` is the head, and returns that block. */
export function produceUpTo(chain: Relay, number: number) {
  chain.produceBlocks(number - chain.head.number - 1)
  return chain.produceBlock()
}

/** A new key with this much free balance, which takes a block. */
export function funded(chain: Relay, name: string, amount = 10_000n * UNIT): Signer {
  const key = keyPair(`//${name}`)
  asRoot(chain, chain.tx.Balances.forceSetBalance({ who: key.id, newFree: amount }))
  return key
}

export const reserved = (chain: Relay, { id }: Pick<Signer, 'id'> = alice) =>
  chain.query.System.Account(id).data.reserved

/** One pallet's events, each as its name and its data. */
export function eventsOf({ events }: { events: readonly Event[] }, pallet: string) {
  return events.filter((event) => event.pallet === pallet).map(({ name, data }) => [name, data])
}

/** What the head's header tells validators, in hex: the payload of each consensus log of the engine `POL1`. */
export async function consensusLogs(chain: Relay) {
  const { digest } = (await chain.rpc('chain_getHeader')) as { digest: { logs: string[] } }
  const prefix = '0x04504f4c31'
  return digest.logs.filter((log) => log.startsWith(prefix)).map((log) => `0x${log.slice(prefix.length + 2)}`)
}

/** The relay chain with a part of one pallet's config replaced. */
export function relayWith(name: keyof RelayLayout, change: object): typeof relay {
  const { pallets } = relay.settings
  const configure = (provided) => ({ ...(pallets[name]?.(provided) as object), ...change })
  return { ...relay, settings: { ...relay.settings, pallets: { ...pallets, [name]: configure } } }
}
