/** Builds the objects that `types.ts` describes. The casts here are what spares users theirs. */
import {
  type Call,
  callMethod,
  type ChainDescription,
  changeDecoder,
  type Difference,
  type Engine,
  lazy,
  mapValues,
  Overlay,
  type PalletDescription,
  type State,
  type StorageAccessor,
} from '../../core'
import type { Layout } from '../../runtime'
import type { Storage, StorageChange, Tx, View } from './types'

/** A test uses few pallets, so each is built when it is first read. */
function byPallet<T>({ pallets }: ChainDescription, build: (pallet: PalletDescription) => T): Record<string, T> {
  const getters = [...pallets].map(([name, pallet]) => [name, { get: lazy(() => build(pallet)), enumerable: true }])
  return Object.defineProperties({}, Object.fromEntries(getters) as PropertyDescriptorMap)
}

export function txOf<L extends Layout>(description: ChainDescription): Tx<L> {
  return byPallet(description, ({ name: pallet, calls }) => {
    const variants = calls?.shape.kind === 'enum' ? calls.shape.variants : []
    return Object.fromEntries(
      variants.map(({ name }) => [name, (args: unknown = {}): Call => ({ pallet, name, args })]),
    )
  }) as Tx<L>
}

export function storageOf<L extends Layout>(description: ChainDescription): Storage<L> {
  return byPallet(description, ({ storage = {} }) => storage) as Storage<L>
}

export function viewOf<L extends Layout>(engine: Engine, state: () => State): View<L> {
  const { description } = engine
  const read = <T>(work: () => T): T => description.run(new Overlay(state()), work)
  const reader = (item: StorageAccessor): unknown =>
    Object.assign((...keys: unknown[]) => read(() => item.get(...keys)), {
      entries: (...prefix: never) => read(() => [...item.entries(...prefix)]),
      key: (...keys: unknown[]) => item.key(...keys),
    })
  return {
    query: byPallet(description, ({ storage = {} }) => mapValues(storage, reader)),
    constants: byPallet(description, ({ constants }) => read(() => mapValues(constants, (constant) => constant.get()))),
    apis: mapValues(description.apis, ({ methods }, api) =>
      mapValues(methods, (_, method) => (args?: object) => callMethod(engine, state(), api, method, args)),
    ),
  } as View<L>
}

export function decodedChanges(description: ChainDescription, differences: Iterable<Difference>): StorageChange[] {
  const decode = changeDecoder(description)
  return Array.from(differences, (difference) => {
    const found = decode(difference)
    if (!found) return difference
    const { pallet, item, keys } = found
    return { item: `${pallet}.${item}`, keys, key: difference.key, old: found.old, new: found.new }
  })
}
