/** A pallet's error is four bytes: its index, one for each of its fields, and zeros. */
import {
  byteArray,
  CodecError,
  decode,
  encode,
  type Fields,
  fromHex,
  struct,
  toHex,
  type Type,
  u8,
  type Value,
} from '../../core'
import type { Declaration } from '../kit'

export const MAX_ERROR_FIELDS = 3
const LENGTH = 1 + MAX_ERROR_FIELDS

export const ModuleError = struct('sp_runtime::ModuleError', { index: u8, error: byteArray(LENGTH) })
export type ModuleError = Value<typeof ModuleError>

interface ErrorVariant {
  readonly name: string
  readonly index: number
  readonly doc: string
  readonly payload: Fields | null
}

export function errorVariants({ errors = {} }: Declaration): ErrorVariant[] {
  let next = 0
  return Object.entries(errors).map(([name, declared]) => {
    const { doc, index = next, fields } = typeof declared === 'string' ? { doc: declared } : declared
    next = index + 1
    return { name, index, doc, payload: fields ?? null }
  })
}

/** Takes `Error(2, Barrier)` apart. */
export function parseError(error: string): { name: string; values: (number | string)[] } {
  const [, name = error, list] = /^([^(]+)\((.+)\)$/.exec(error) ?? []
  return { name, values: list?.split(', ').map((value) => (/^\d+$/.test(value) ? Number(value) : value)) ?? [] }
}

interface Entry {
  readonly name: string
  readonly pallet: number
  readonly index: number
  readonly fields: readonly Type[]
}

export class ModuleErrors {
  readonly #byName = new Map<string, Entry>()
  readonly #byIndices = new Map<string, Entry>()

  constructor(pallets: readonly { name: string; index: number; declaration: Declaration }[]) {
    for (const pallet of pallets) {
      for (const { name, index, payload } of errorVariants(pallet.declaration)) {
        const fields = Object.values(payload ?? {})
        const entry = { name: `${pallet.name}.${name}`, pallet: pallet.index, index, fields }
        this.#byName.set(entry.name, entry)
        this.#byIndices.set(`${pallet.index} ${index}`, entry)
      }
    }
  }

  /** Undefined if no pallet has the error. */
  codeOf(error: string): ModuleError | undefined {
    const { name, values } = parseError(error)
    const entry = this.#byName.get(name)
    if (!entry) return undefined
    const fields = entry.fields.slice(0, values.length).flatMap((type, at) => [...encode(type, values[at])])
    if (values.length !== entry.fields.length || fields.length !== values.length) {
      throw new CodecError(`${name} takes ${entry.fields.length} values of one byte each`)
    }
    const code = new Uint8Array(LENGTH)
    code.set([entry.index, ...fields])
    return { index: entry.pallet, error: toHex(code) }
  }

  nameOf({ index, error }: ModuleError): string {
    const code = fromHex(error)
    const entry = this.#byIndices.get(`${index} ${code[0]}`)
    if (!entry || code.subarray(1 + entry.fields.length).some((byte) => byte !== 0)) {
      throw new CodecError(`the pallet at index ${index} has no error ${error}`)
    }
    const values = entry.fields.map((type, at) => decode(type, code.slice(1 + at, 2 + at)))
    return values.length > 0 ? `${entry.name}(${values.join(', ')})` : entry.name
  }
}
