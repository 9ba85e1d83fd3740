/** Setting a runtime up, and calling into it as a node does. */
import { type DeclaredVersion, Runtime, type RuntimeDefinition } from '../assembly'
import { decode, MAX_ITEMS, struct } from '../codec'
import type { ApiMethod } from '../kit'
import { snakeCase } from '../names'
import type { State } from '../trie'
import { coreApis } from './core-apis'
import { initializeBlock } from './phases'

/** Needs `cryptoReady`. `version` replaces the definition's own. */
export function instantiate(definition: RuntimeDefinition, version?: DeclaredVersion): Runtime {
  return new Runtime(definition, version ?? definition.settings.version, coreApis)
}

/** Finds a method by the name that clients use, such as `Core_version`. */
export function findApiMethod(runtime: Runtime, name: string): ApiMethod | undefined {
  const [, api] = Object.entries(runtime.apis).find(([api]) => name.startsWith(`${api}_`)) ?? []
  const wanted = name.slice(name.indexOf('_') + 1)
  return Object.entries(api?.methods ?? {}).find(([method]) => snakeCase(method) === wanted)?.[1]
}

/** SCALE in, SCALE out. What the method writes is thrown away. */
export function callApi(runtime: Runtime, state: State, method: ApiMethod, input: Uint8Array): Uint8Array {
  const args = decode(struct('', method.args ?? {}), input, runtime.scope, MAX_ITEMS)
  return runtime.read(state, () => {
    const parentHash = method.inChildOf?.(args)
    if (parentHash)
      initializeBlock(runtime, { number: runtime.system.blockNumber() + 1, parentHash, digest: { logs: [] } })
    return runtime.encode(method.returns, method.handler(args))
  })
}
