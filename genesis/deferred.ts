/** Stand-ins that load their module when they are first used, so that a test pays only for its own chain. */
import { lazy } from '../runtime'

function loader<T>(load: () => T): () => T {
  return lazy(() => {
    // The module would get a second copy of the kit, whose errors this copy does not know.
    if ((require('../runtime') as typeof import('../runtime')).lazy !== lazy) {
      throw new Error('the module registry was reset after palletry was loaded: require palletry after the reset')
    }
    return load()
  })
}

function deferredObject<T>(members: readonly string[], load: () => T): T {
  const loaded = loader(load)
  const getters = members.map((name) => [name, { enumerable: true, get: () => loaded()[name as keyof T] }] as const)
  return Object.defineProperties({}, Object.fromEntries(getters)) as T
}

export function deferredRuntime<T>(load: () => T): T {
  return deferredObject(['name', 'layout', 'settings'], load)
}

export function deferredPallet<T>(load: () => T): T {
  return deferredObject(['name', 'declaration', 'create'], load)
}

export function deferredFunction<T extends (...args: never[]) => unknown>(load: () => T): T {
  const loaded = loader(load)
  return ((...args) => loaded()(...args)) as T
}
