/** Between a chain spec and the state that it stands for. */
import {
  CHILD_PREFIX,
  CODE_KEY,
  CodecError,
  describe,
  type Fields,
  fieldsToJson,
  fromJson,
  type Hex,
  inspectCode,
  isRecord,
  isReservedKey,
  lowerFirst,
  State,
  type StateVersion,
  type Trie,
  type Writes,
} from '../../core'
import { buildGenesis, type GenesisConfig, type Runtime } from '../../runtime'
import { InvalidSpec, type SpecGenesis } from './chain-spec'

/** Finds the runtime that some code names, or throws. */
export type RuntimeFinder = (code: Uint8Array | undefined) => Runtime

export function codeOf(genesis: SpecGenesis): Uint8Array | undefined {
  return genesis.type === 'raw' ? genesis.storage.top.get(CODE_KEY) : genesis.code
}

/** Undefined if the code does not say, or says it only in compressed form. */
export function declaredStateVersion(genesis: SpecGenesis): StateVersion | undefined {
  const version = inspectCode(codeOf(genesis) ?? new Uint8Array()).version
  return version && (version.stateVersion === 0 ? 0 : 1)
}

/** With every pallet's whole config. It is the runtime's development chain unless `preset` is given. */
export function developmentSpec(
  runtime: Runtime,
  preset: GenesisConfig = runtime.definition.settings.genesis?.() ?? {},
): SpecGenesis & { readonly type: 'config' } {
  const configs = runtime.pallets.flatMap(({ name, parts: { genesis } }) => {
    const json =
      genesis && fieldsToJson(genesis.fields, { ...genesis.defaults, ...preset[name] }, (key) => key, runtime.scope)
    return json ? [[lowerFirst(name), json] as const] : []
  })
  return { type: 'config', code: runtime.code, config: Object.fromEntries(configs) }
}

function readPalletConfig(runtime: Runtime, key: string, fields: Fields, json: unknown): object {
  if (!isRecord(json)) throw new InvalidSpec(`the genesis config of ${key} must be an object, and is ${describe(json)}`)
  const values = Object.entries(json).map(([field, value]) => {
    const type = Object.hasOwn(fields, field) ? fields[field] : undefined
    if (!type) throw new InvalidSpec(`the genesis config of ${key} has no field ${describe(field)}`)
    try {
      return [field, fromJson(type, value, runtime.scope)] as const
    } catch (error) {
      throw error instanceof CodecError ? new InvalidSpec(error.inside(field).inside(key).message) : error
    }
  })
  return Object.fromEntries(values)
}

export function readConfig(runtime: Runtime, json: Readonly<Record<string, unknown>>): GenesisConfig {
  const configs = Object.entries(json).flatMap(([key, config]) => {
    const pallet = runtime.pallets.find(({ name }) => lowerFirst(name) === key)
    // That is how Substrate writes a config that has no fields.
    if (pallet && (config === null || (isRecord(config) && Object.keys(config).length === 0))) return []
    if (!pallet?.parts.genesis) throw new InvalidSpec(`the runtime has no genesis config named ${describe(key)}`)
    return [[pallet.name, readPalletConfig(runtime, key, pallet.parts.genesis.fields, config)] as const]
  })
  return Object.fromEntries(configs)
}

function writesOf(trie: Trie): Writes {
  const entries = [...trie.entries()].filter(([key]) => !isReservedKey(key))
  return new Map(entries.map(([key, { bytes }]) => [key, bytes]))
}

/** Only a genesis that is not raw yet needs its runtime. */
export function toRaw(genesis: SpecGenesis, findRuntime: RuntimeFinder): SpecGenesis & { readonly type: 'raw' } {
  if (genesis.type === 'raw') return genesis
  const runtime = findRuntime(genesis.code)
  const state = buildGenesis(runtime, readConfig(runtime, genesis.config))
  const names = [...state.top.keys(CHILD_PREFIX)].map((key): Hex => `0x${key.slice(CHILD_PREFIX.length)}`)
  const top = new Map(writesOf(state.top)).set(CODE_KEY, genesis.code)
  return { type: 'raw', storage: { top, children: new Map(names.map((name) => [name, writesOf(state.child(name))])) } }
}

export function genesisState(genesis: SpecGenesis, version: StateVersion, findRuntime: RuntimeFinder): State {
  return State.empty.with(toRaw(genesis, findRuntime).storage, version)
}
