/** A network file's `genesis` table, laid over the pallets' genesis configs. */
import { describe, isRecord } from '../../../runtime'
import { nearest, sameKey } from '../files/spelling'

type Json = Readonly<Record<string, unknown>>

/** Chain specs of different ages keep the configs under some of these, one inside the other. */
const WRAPPERS = ['runtime', 'runtimeGenesis', 'runtimeGenesisConfig', 'patch', 'config']

/** Later host configurations moved some fields into these. */
const SECTIONS = ['scheduler_params']

function unwrap(json: Json): Json {
  const members = Object.entries(json).flatMap(([key, value]) =>
    isRecord(value) && WRAPPERS.some((wrapper) => sameKey(wrapper, key))
      ? Object.entries(unwrap(value))
      : [[key, value] as const],
  )
  return Object.fromEntries(members)
}

function merge(base: Json, changes: Json, path: string): Json {
  const merged = { ...base }
  for (const [given, change] of Object.entries(changes)) {
    const key = Object.keys(base).find((each) => sameKey(each, given))
    if (key !== undefined) {
      const old = merged[key]
      merged[key] = isRecord(old) && isRecord(change) ? merge(old, change, `${path}.${key}`) : change
    } else if (isRecord(change) && SECTIONS.some((section) => sameKey(section, given))) {
      Object.assign(merged, merge(merged, change, path))
    } else {
      throw new Error(`${path} has no key ${describe(given)}${nearest(given, Object.keys(base))}`)
    }
  }
  return merged
}

/** `config` has every key that the runtime knows, so one that it lacks is a mistake. */
export function overridden(config: Json, overrides: Json = {}): Json {
  return merge(config, unwrap(overrides), 'genesis')
}
