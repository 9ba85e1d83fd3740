/** A Parquet model is valid if serde can read it into Frequency's column types, in any of the forms that serde takes. */
import { isReadable, type Json, stringOf } from './json'

type Check = (json: Json) => boolean

const isNull: Check = (json) => json.kind === 'null'
const isBoolean: Check = (json) => json.kind === 'boolean'
const isString: Check = (json) => stringOf(json) !== undefined
const isByte: Check = (json) => json.kind === 'number' && /^\d+$/.test(json.source) && Number(json.source) <= 0xff

interface StructRules {
  /** An object may leave these out. An array may not. */
  readonly optional?: readonly string[]
  /** Other keys than the fields are skipped unless this is set. */
  readonly denyUnknown?: boolean
}

/** An object with each field once, or an array of the fields in order. */
function structOf(fields: Readonly<Record<string, Check>>, { optional = [], denyUnknown }: StructRules = {}): Check {
  const checks = Object.entries(fields)
  return (json) => {
    if (!('items' in json)) return false
    const { kind, items } = json
    if (kind === 'array')
      return items.length === checks.length && checks.every(([, check], index) => check(items[index] as Json))
    const keys = items.filter((_, index) => index % 2 === 0).map(stringOf)
    if (keys.some((key) => key === undefined || (denyUnknown && !Object.hasOwn(fields, key)))) return false
    return checks.every(([name, check]) => {
      const index = keys.indexOf(name)
      if (index < 0) return optional.includes(name)
      return index === keys.lastIndexOf(name) && check(items[2 * index + 1] as Json)
    })
  }
}

/** `{ "NAME": data }`. A variant with no data is `"NAME"` or `{ "NAME": null }`. */
function variantOf(plain: readonly string[], withData: Readonly<Record<string, Check>> = {}): Check {
  const checks = new Map([...plain.map((name) => [name, isNull] as const), ...Object.entries(withData)])
  return (json) => {
    if (json.kind !== 'object') return plain.includes(stringOf(json) ?? '')
    const [key, data] = json.items
    const check = checks.get(stringOf(key) ?? '')
    return json.items.length === 2 && check !== undefined && check(data as Json)
  }
}

const isTime = structOf({ is_adjusted_to_utc: isBoolean, unit: variantOf(['MILLIS', 'MICROS', 'NANOS']) })

const isColumnType = variantOf(
  [
    'BOOLEAN',
    'INT32',
    'INT64',
    'FLOAT',
    'DOUBLE',
    'BYTE_ARRAY',
    'FIXED_LEN_BYTE_ARRAY',
    'STRING',
    'UUID',
    'DATE',
    'INTERVAL',
  ],
  {
    INTEGER: structOf({ bit_width: isByte, sign: isBoolean }),
    DECIMAL: structOf({ scale: isByte, precision: isByte }),
    TIME: isTime,
    TIMESTAMP: isTime,
  },
)

/** Inside the model and a column. */
const COLUMN_TYPE_DEPTH = 2

const COLUMN = {
  name: isString,
  // An untagged enum is read whole before it is matched, so nothing in it is merely skipped.
  column_type: (json) => isReadable(json, COLUMN_TYPE_DEPTH) && isColumnType(json),
  // `Z_S_T_D` is what serde's renaming makes of the variant `ZSTD`.
  compression: variantOf(['UNCOMPRESSED', 'SNAPPY', 'GZIP', 'LZO', 'BROTLI', 'Z_S_T_D', 'LZ4_RAW']),
  bloom_filter: isBoolean,
} satisfies Record<string, Check>

const COLUMN_FORMS = {
  /** Skips the keys that it does not know. */
  open: structOf(COLUMN),
  /** Knows one more key, `optional`, and refuses all others. */
  closed: structOf(
    { ...COLUMN, optional: (json) => isBoolean(json) || isNull(json) },
    { optional: ['optional'], denyUnknown: true },
  ),
}
export type ColumnForm = keyof typeof COLUMN_FORMS

export function isParquetModel(json: Json, columns: ColumnForm): boolean {
  return json.kind === 'array' && json.items.every(COLUMN_FORMS[columns])
}
