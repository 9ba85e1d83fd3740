/** A network file's `genesis` table, laid over the pallets' genesis configs. */
import { describe, isRecord } from '../../../core'
import { nearest, sameKey } from '../files/spelling'

type Json = Readonly<Record<string, unknown>>

/** Chain specs of different ages keep the configs under some of these, one inside the other. */
const WRAPPERS = ['runtime', 'runtimeGenesis', 'runtimeGenesisConfig', 'patch', 'config']

/** Later host configurations moved some fields into `scheduler_params`, and renamed these. */
const SCHEDULER_NAMES = {
  lookahead: 'scheduling_lookahead',
  num_cores: 'coretime_cores',
  max_availability_timeouts: 'on_demand_retries',
  ttl: 'on_demand_ttl',
}

function underOlderNames(schedulerParams: Json): Json {
  const olderName = (given: string): string =>
    Object.entries(SCHEDULER_NAMES).find(([newer]) => sameKey(newer, given))?.[1] ?? given
  return Object.fromEntries(Object.entries(schedulerParams).map(([given, value]) => [olderName(given), value]))
}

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
    } else if (isRecord(change) && sameKey('scheduler_params', given)) {
      Object.assign(merged, merge(merged, underOlderNames(change), path))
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
