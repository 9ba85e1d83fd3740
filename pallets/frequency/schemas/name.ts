/** The name of a schema, an intent or a group of intents is `namespace.descriptor`. Case and the space around it do not count. */
import { utf8 } from '../../../core'
import type { SchemaId, SchemaVersionResponse } from './types'

export const MAX_NAME_BYTES = 32

const MIN_NAMESPACE = 3
const MIN_DESCRIPTOR = 1
export const MAX_NAMESPACE = MAX_NAME_BYTES - MIN_DESCRIPTOR - 1
export const MAX_DESCRIPTOR = MAX_NAME_BYTES - MIN_NAMESPACE - 1

export interface SchemaName {
  readonly namespace: string
  /** Empty only in a query for a whole namespace. */
  readonly descriptor: string
}

export type NameError =
  `InvalidSchemaName${'Encoding' | 'Characters' | 'Structure'}` | `InvalidSchema${'Namespace' | 'Descriptor'}Length`

export interface NameRules {
  /** Anywhere but at the start of a part. */
  readonly allowDigits?: boolean
  readonly allowBareNamespace?: boolean
}

function hasBadEnds(part: string): boolean {
  return /^[^a-z]|-$/.test(part)
}

/** The name in at most `MAX_NAME_BYTES` bytes, or the first rule that it breaks. */
export function parseName(
  bytes: Uint8Array,
  { allowDigits, allowBareNamespace }: NameRules = {},
): SchemaName | NameError {
  if (bytes.some((byte) => byte > 0x7f)) return 'InvalidSchemaNameEncoding'
  const name = String.fromCharCode(...bytes)
    .toLowerCase()
    .trim()
  if ((allowDigits ? /[^a-z\d.-]/ : /[^a-z.-]/).test(name)) return 'InvalidSchemaNameCharacters'

  const [namespace = '', descriptor, ...surplus] = name.split('.')
  if (surplus.length > 0 || (descriptor === undefined && !allowBareNamespace)) return 'InvalidSchemaNameStructure'
  if (namespace.length < MIN_NAMESPACE || namespace.length > MAX_NAMESPACE) return 'InvalidSchemaNamespaceLength'
  if (hasBadEnds(namespace)) return 'InvalidSchemaNameStructure'
  if (descriptor === undefined) return { namespace, descriptor: '' }
  if (descriptor.length < MIN_DESCRIPTOR || descriptor.length > MAX_DESCRIPTOR) return 'InvalidSchemaDescriptorLength'
  return hasBadEnds(descriptor) ? 'InvalidSchemaNameStructure' : { namespace, descriptor }
}

/** A name or a bare namespace to look up. Undefined if it is neither. */
export function parseQuery(bytes: Uint8Array, rules: NameRules = {}): SchemaName | undefined {
  if (bytes.length > MAX_NAME_BYTES) return undefined
  const name = parseName(bytes, { ...rules, allowBareNamespace: true })
  return typeof name === 'string' ? undefined : name
}

export function nameBytes({ namespace, descriptor }: SchemaName): Uint8Array {
  return utf8(`${namespace}.${descriptor}`)
}

/** Versions count from 1. As on the real chain they are bytes, so 255 is followed by 0. */
export function asVersions(name: SchemaName, ids: readonly SchemaId[]): SchemaVersionResponse[] {
  return ids.map((schemaId, index) => ({ schemaName: nameBytes(name), schemaVersion: (index + 1) & 0xff, schemaId }))
}
