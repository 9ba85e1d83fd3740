/**
 * What `:code` holds: an empty Wasm module with three custom sections. Two are Substrate's, for the version and the
 * APIs. The third names the TypeScript runtime to run.
 */
import { concatBytes, equalBytes, textOf, toHex, utf8 } from '../bytes'
import { byteArray, CodecError, encode, Reader, struct, text, tuple, u32, u8, type Value, vec } from '../codec'
import type { StateVersion } from '../trie'

export const CODE_KEY = toHex(utf8(':code'))

const ApiVersion = tuple(byteArray(8), u32)

const CORE_API = '0xdf6acb689907609b'

export const OLDEST_VERSION_FIELDS = {
  specName: text,
  implName: text,
  authoringVersion: u32,
  specVersion: u32,
  implVersion: u32,
  apis: vec(ApiVersion),
}
const OldestVersion = struct('', OLDEST_VERSION_FIELDS)

export const RuntimeVersion = struct('sp_version::RuntimeVersion', {
  ...OLDEST_VERSION_FIELDS,
  transactionVersion: u32,
  stateVersion: u8,
})
export type RuntimeVersion = Value<typeof RuntimeVersion>

const WASM_HEADER = Uint8Array.of(0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0)
const COMPRESSED_HEADER = Uint8Array.of(0x52, 0xbc, 0x53, 0x76, 0x46, 0xdb, 0x8e, 0x05)
const CUSTOM_SECTION = 0

function withLeb128Length(bytes: Uint8Array): Uint8Array {
  const length: number[] = []
  let rest = bytes.length
  for (; rest >= 0x80; rest >>= 7) length.push(0x80 | (rest & 0x7f))
  return concatBytes([Uint8Array.of(...length, rest), bytes])
}

export function readLeb128(reader: Reader): number {
  let number = 0
  for (let shift = 0; shift < 35; shift += 7) {
    const byte = reader.byte()
    number += (byte & 0x7f) * 2 ** shift
    if (byte < 0x80) return number
  }
  throw new CodecError('a number in the module is too long')
}

export function readWithLeb128Length(reader: Reader): Uint8Array {
  return reader.view(readLeb128(reader))
}

/** Each section's id and content, in order. */
export function* sectionsOf(module: Uint8Array): Generator<[id: number, content: Reader]> {
  const reader = new Reader(module.subarray(WASM_HEADER.length))
  while (reader.remaining > 0) yield [reader.byte(), new Reader(readWithLeb128Length(reader))]
}

function customSection(name: string, content: Uint8Array): Uint8Array {
  const body = concatBytes([withLeb128Length(utf8(name)), content])
  return concatBytes([Uint8Array.of(CUSTOM_SECTION), withLeb128Length(body)])
}

export function buildCode(runtimeName: string, version: RuntimeVersion): Uint8Array {
  return concatBytes([
    WASM_HEADER,
    customSection('runtime_version', encode(RuntimeVersion, { ...version, apis: [] })),
    customSection('runtime_apis', concatBytes(version.apis.map((api) => encode(ApiVersion, api)))),
    customSection('palletry_runtime', utf8(runtimeName)),
  ])
}

export interface CodeInfo {
  readonly format: 'wasm' | 'compressed wasm' | 'other'
  readonly version?: RuntimeVersion | undefined
  /** Only Palletry's own code has one. */
  readonly runtimeName?: string | undefined
}

export function inspectCode(code: Uint8Array): CodeInfo {
  const header = code.subarray(0, WASM_HEADER.length)
  if (equalBytes(header, COMPRESSED_HEADER)) return { format: 'compressed wasm' }
  if (!equalBytes(header, WASM_HEADER)) return { format: 'other' }
  try {
    const sections = customSections(code)
    const name = sections.get('palletry_runtime')
    return { format: 'wasm', version: readVersion(sections), runtimeName: name && textOf(name) }
  } catch (error) {
    if (error instanceof CodecError) return { format: 'other' }
    throw error
  }
}

function customSections(module: Uint8Array): Map<string | undefined, Uint8Array> {
  const sections = new Map<string | undefined, Uint8Array>()
  for (const [id, section] of sectionsOf(module)) {
    if (id !== CUSTOM_SECTION) continue
    const name = textOf(readWithLeb128Length(section))
    if (!sections.has(name)) sections.set(name, section.view(section.remaining))
  }
  return sections
}

function readVersion(sections: ReadonlyMap<string | undefined, Uint8Array>): RuntimeVersion | undefined {
  const encoded = sections.get('runtime_version')
  return encoded && decodeVersion(encoded, sections.get('runtime_apis'))
}

/** Of any age. A module lists its APIs in a section of their own. */
export function decodeVersion(encoded: Uint8Array, listed?: Uint8Array): RuntimeVersion {
  const reader = new Reader(encoded)
  const version = OldestVersion.read(reader)
  const apis = listed ? readApis(new Reader(listed)) : version.apis
  // The version of the Core API says which of the later fields there are.
  const [, core = 0] = apis.find(([id]) => id === CORE_API) ?? []
  const transactionVersion = core >= 3 ? u32.read(reader) : 1
  return { ...version, apis, transactionVersion, stateVersion: core >= 4 ? u8.read(reader) : 0 }
}

function readApis(reader: Reader): RuntimeVersion['apis'] {
  const apis = []
  while (reader.remaining > 0) apis.push(ApiVersion.read(reader))
  return apis
}

export function stateVersionOf({ stateVersion }: Pick<RuntimeVersion, 'stateVersion'>): StateVersion {
  return stateVersion === 0 ? 0 : 1
}
