/** A test pays only for the chains and pallets that it uses: what the package's root exports of them loads on first use. */
import { lazy } from '../core'

/** Behaves as what `load` returns. `shell` is a function if that is one. */
export function standIn<T extends object>(load: () => T, shell: object = {}): T {
  const loaded = lazy(() => {
    // The module would get a second copy of the kit, whose errors this copy does not know.
    if ((require('../core') as typeof import('../core')).lazy !== lazy) {
      throw new Error('the module registry was reset after palletry was loaded: require palletry after the reset')
    }
    return load()
  })
  return new Proxy(shell as T, {
    get: (_, key) => Reflect.get(loaded(), key),
    has: (_, key) => key in loaded(),
    apply: (_, self, args) => Reflect.apply(loaded() as () => unknown, self, args),
    ownKeys: () => Object.keys(loaded()),
    getOwnPropertyDescriptor: (_, key) =>
      Object.hasOwn(loaded(), key)
        ? { value: Reflect.get(loaded(), key), enumerable: true, configurable: true }
        : undefined,
  })
}
