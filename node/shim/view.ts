/** Builds the objects that `types.ts` describes. The casts here are what spares users theirs. */
import {
  type Call,
  callApi,
  type Layout,
  lazy,
  mapValues,
  type PalletInstance,
  type Runtime,
  type State,
  type StorageAccessor,
  struct,
} from '../../runtime'
import type { Storage, Tx, View } from './types'

/** A test uses few pallets, so each is built when it is first read. */
function byPallet<T>(runtime: Runtime, build: (pallet: PalletInstance) => T): Record<string, T> {
  const getters = runtime.pallets.map((pallet) => [pallet.name, { get: lazy(() => build(pallet)), enumerable: true }])
  return Object.defineProperties({}, Object.fromEntries(getters) as PropertyDescriptorMap)
}

export function txOf<L extends Layout>(runtime: Runtime): Tx<L> {
  const builders = ({ name: pallet, parts }: PalletInstance): unknown =>
    mapValues(parts.calls ?? {}, (_, name) => (args: unknown = {}): Call => ({ pallet, name, args }))
  return byPallet(runtime, builders) as Tx<L>
}

export function storageOf<L extends Layout>(runtime: Runtime): Storage<L> {
  return byPallet(runtime, ({ storage }) => storage) as Storage<L>
}

export function viewOf<L extends Layout>(runtime: Runtime, state: () => State): View<L> {
  const reader = (item: StorageAccessor): unknown =>
    Object.assign((...keys: unknown[]) => runtime.read(state(), () => item.get(...keys)), {
      entries: (...prefix: never) => runtime.read(state(), () => [...item.entries(...prefix)]),
      key: (...keys: unknown[]) => item.key(...keys),
    })
  const apis = mapValues(runtime.apis, ({ methods }) =>
    mapValues(methods, (method) => (args: Record<string, unknown> = {}) => {
      const input = runtime.encode(struct('', method.args ?? {}), args)
      return runtime.decode(method.returns, callApi(runtime, state(), method, input))
    }),
  )
  return {
    query: byPallet(runtime, ({ storage }) => mapValues(storage, reader)),
    constants: byPallet(runtime, ({ parts }) =>
      runtime.read(state(), () => mapValues(parts.constants ?? {}, (constant) => constant.get())),
    ),
    apis,
  } as View<L>
}
