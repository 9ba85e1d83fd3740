/** Substrate's chain specification: a JSON file that names a chain and gives its first state. */
import {
  type ChainInfo,
  chainTypeJson,
  type Changes,
  decodeTextFile,
  describe,
  fromHex,
  hashOf,
  type Hex,
  isRecord,
  isReservedKey,
  mapValues,
  messageOf,
  NOT_TEXT,
  parseByteList,
  parseJson,
  stringifyJson,
  toHex,
  utf8,
  type Writes,
} from '../../core'

export class InvalidSpec extends Error {
  override readonly name = 'InvalidSpec'
}

export type SpecGenesis =
  | { readonly type: 'raw'; readonly storage: Changes }
  /** For the runtime in `code` to build the state from: each pallet's genesis config, as JSON. */
  | { readonly type: 'config'; readonly code: Uint8Array; readonly config: Readonly<Record<string, unknown>> }

export interface ChainSpec {
  readonly info: ChainInfo
  readonly genesis: SpecGenesis
}

function expect<T>(value: unknown, isRight: (value: unknown) => value is T, path: string, wanted: string): T {
  if (!isRight(value))
    throw new InvalidSpec(`${path} must be ${wanted}, and is ${value === undefined ? 'missing' : describe(value)}`)
  return value
}

const object = (value: unknown, path: string): Record<string, unknown> => expect(value, isRecord, path, 'an object')
const string = (value: unknown, path: string): string =>
  expect(value, (each) => typeof each === 'string', path, 'a string')

function hex(value: unknown, path: string): Uint8Array {
  const digits = Array.isArray(value) ? value : string(value, path).replace(/^0X/, '0x')
  try {
    return typeof digits === 'string'
      ? fromHex(digits.startsWith('0x') ? digits : `0x${digits}`)
      : parseByteList(digits)
  } catch (error) {
    throw new InvalidSpec(`${path}: ${messageOf(error)}`)
  }
}

function byHexKey<T>(value: unknown, path: string, read: (entry: unknown, path: string) => T): Map<Hex, T> {
  const entries = new Map<Hex, T>()
  for (const [spelling, entry] of Object.entries(object(value, path))) {
    const where = `${path}[${describe(spelling)}]`
    const key = toHex(hex(spelling, `the key of ${where}`))
    if (entries.has(key))
      throw new InvalidSpec(`${where} is there twice, in different letter case or with and without 0x`)
    entries.set(key, read(entry, where))
  }
  return entries
}

/** Before `runtimeGenesis`, the code was a field of System's config. Rococo had the configs one level further down. */
function readOlderGenesis(runtime: Record<string, unknown>): SpecGenesis {
  const configs = object(runtime.runtime_genesis_config ?? runtime, 'genesis.runtime.runtime_genesis_config')
  const { code, ...system } = object(configs.system, 'genesis.runtime.system')
  return { type: 'config', code: hex(code, 'genesis.runtime.system.code'), config: { ...configs, system } }
}

function readGenesis(genesis: Record<string, unknown>): SpecGenesis {
  if (genesis.raw !== undefined) {
    const raw = object(genesis.raw, 'genesis.raw')
    const top = byHexKey(raw.top, 'genesis.raw.top', hex)
    const reserved = [...top.keys()].find(isReservedKey)
    if (reserved)
      throw new InvalidSpec(`genesis.raw.top has ${reserved}, which is a child trie’s key: use childrenDefault`)
    const children = byHexKey(raw.childrenDefault ?? {}, 'genesis.raw.childrenDefault', (child, path) =>
      byHexKey(child, path, hex),
    )
    return { type: 'raw', storage: { top, children } }
  }
  if (genesis.runtime !== undefined) return readOlderGenesis(object(genesis.runtime, 'genesis.runtime'))
  if (genesis.runtimeAndCode !== undefined) {
    const { code, runtime } = object(genesis.runtimeAndCode, 'genesis.runtimeAndCode')
    const config = object(runtime, 'genesis.runtimeAndCode.runtime')
    return { type: 'config', code: hex(code, 'genesis.runtimeAndCode.code'), config }
  }
  if (genesis.runtimeGenesis === undefined)
    throw new InvalidSpec('genesis must have raw or runtimeGenesis, or the older runtime')
  const { code, patch, config } = object(genesis.runtimeGenesis, 'genesis.runtimeGenesis')
  return {
    type: 'config',
    code: hex(code, 'genesis.runtimeGenesis.code'),
    config: object(patch ?? config, 'genesis.runtimeGenesis.patch'),
  }
}

function readJson(bytes: Uint8Array): unknown {
  const text = decodeTextFile(bytes)
  if (text === undefined) throw new InvalidSpec(NOT_TEXT)
  try {
    return parseJson(text)
  } catch (error) {
    throw new InvalidSpec(`it is not JSON: ${messageOf(error)}`)
  }
}

export function parseSpec(bytes: Uint8Array): ChainSpec {
  const { name, id, chainType, protocolId, properties, genesis, ...extensions } = object(
    readJson(bytes),
    'a chain spec',
  )
  const info = {
    name: string(name, 'name'),
    id: string(id, 'id'),
    chainType: string((isRecord(chainType) ? chainType.Custom : chainType) ?? 'Live', 'chainType'),
    protocolId: protocolId === undefined || protocolId === null ? undefined : string(protocolId, 'protocolId'),
    properties: object(properties ?? {}, 'properties'),
    extensions,
  }
  return { info, genesis: readGenesis(object(genesis, 'genesis')) }
}

function pairsJson(writes: Writes): Record<string, Hex> {
  const present = [...writes].flatMap(([key, value]) => (value ? [[key, toHex(value)] as const] : []))
  return Object.fromEntries(present.sort(([left], [right]) => (left < right ? -1 : 1)))
}

function genesisJson(genesis: SpecGenesis): unknown {
  if (genesis.type === 'config') return { runtimeGenesis: { code: toHex(genesis.code), patch: genesis.config } }
  const { top, children = [] } = genesis.storage
  return { raw: { top: pairsJson(top), childrenDefault: mapValues(Object.fromEntries(children), pairsJson) } }
}

export function formatSpec({ info, genesis }: ChainSpec): string {
  const { name, id, protocolId = null, properties, extensions } = info
  const network = { bootNodes: [], telemetryEndpoints: null, protocolId }
  const spec = { name, id, chainType: chainTypeJson(info), ...network, properties, codeSubstitutes: {}, ...extensions }
  return stringifyJson({ ...spec, genesis: genesisJson(genesis) }, 2)
}

/** The same for two specs with the same genesis. */
export function fingerprint(genesis: SpecGenesis): Hex {
  return hashOf(utf8(stringifyJson(genesisJson(genesis))))
}
