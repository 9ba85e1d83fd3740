import {
  type ChainDescription,
  type ChainRpcMethod,
  type Changes,
  type Engine,
  type Hash,
  MAX_ITEMS,
  NoSuchMethod,
  Overlay,
  type RuntimeVersion,
  type SessionKey,
  type State,
  type Validator,
  decode,
  describe,
  mapValues,
  snakeCase,
  struct,
  toJson,
} from '../../core'
import type { Runtime } from '../assembly'
import { blockExecutor, initializeBlock } from '../executive'
import type { ApiMethod, Parts } from '../kit'
import { RuntimeValidator } from './validator'

/** For a runtime whose pallets name none. */
const DEFAULT_SESSION_KEYS: readonly SessionKey[] = [{ keyType: 'aura', scheme: 'sr25519' }]

/** A runtime that is written in TypeScript, as a node sees it. */
export class TypeScriptEngine implements Engine {
  readonly version: RuntimeVersion
  readonly versionJson: unknown
  readonly blockTime: number
  readonly description: ChainDescription
  readonly sessionKeys: readonly SessionKey[]
  readonly rpc: Engine['rpc']
  readonly inspect: Engine['inspect']
  readonly open: Engine['open']
  /** By the names that clients use. */
  readonly #methods = new Map<string, ApiMethod>()

  /** A relabelled runtime stands in for code that names it, and is not its own. */
  constructor(
    readonly runtime: Runtime,
    readonly isRelabelled = false,
  ) {
    this.version = runtime.version
    this.versionJson = runtime.system.release.versionJson(runtime.version)
    this.blockTime = runtime.definition.settings.blockTime ?? 6000
    this.description = runtime.description
    this.sessionKeys = this.#part('sessionKeys') ?? DEFAULT_SESSION_KEYS
    this.rpc = mapValues(runtime.rpc, ({ params = {}, at, returns, handler }): ChainRpcMethod => ({
      params,
      at,
      answer: (state, values, node) => runtime.read(state, () => toJson(returns, handler(values, node), runtime.scope)),
    }))
    const executor = blockExecutor(runtime)
    this.inspect = executor.inspect
    this.open = executor.open
    for (const [api, { methods }] of Object.entries(runtime.apis)) {
      for (const [name, method] of Object.entries(methods)) this.#methods.set(`${api}_${snakeCase(name)}`, method)
    }
  }

  get notice(): string | undefined {
    if (!this.isRelabelled) return undefined
    const { name, settings } = this.runtime.definition
    const [own, named] = [settings.version.specVersion, this.version.specVersion]
    return own === named
      ? `The chain’s code is not that of the runtime ${name} here, but names it and its version ${named}, so that runs.`
      : `The chain’s code names version ${named} of the runtime ${name}, and this node has version ${own}. That runs, relabelled as ${named}.`
  }

  call(state: State, name: string, input: Uint8Array): Uint8Array {
    const { runtime } = this
    const method = this.#methods.get(name)
    if (!method) throw new NoSuchMethod(`the runtime ${runtime.definition.name} has no ${describe(name)}`)
    const args = decode(struct('', method.args ?? {}), input, runtime.scope, MAX_ITEMS)
    return runtime.read(state, () => {
      const parentHash = method.inChildOf?.(args)
      if (parentHash)
        initializeBlock(runtime, { number: runtime.system.blockNumber() + 1, parentHash, digest: { logs: [] } })
      return runtime.encode(method.returns, method.handler(args))
    })
  }

  validator(state: State, parentHash: Hash): Validator {
    return new RuntimeValidator(this.runtime, state, parentHash)
  }

  timeOf(state: State): bigint | undefined {
    return this.runtime.read(state, () => this.#part('time')?.())
  }

  timeTravel(state: State, time: bigint): Changes {
    const overlay = new Overlay(state)
    this.runtime.run(overlay, () => this.runtime.pallets.forEach(({ parts }) => parts.onTimeTravel?.(time)))
    return overlay.changes()
  }

  /** That of the first pallet which has one. */
  #part<Name extends keyof Parts>(name: Name): Parts[Name] {
    return this.runtime.pallets.find(({ parts }) => parts[name])?.parts[name]
  }
}
