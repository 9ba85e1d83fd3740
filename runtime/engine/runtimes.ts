import {
  type CodeInfo,
  describe,
  type Engines,
  equalBytes,
  type Hash,
  hashOf,
  inspectCode,
  isRecord,
  UnrunnableCode,
} from '../../core'
import { type DeclaredVersion, Runtime, type RuntimeDefinition } from '../assembly'
import { coreApis } from '../executive'
import { TypeScriptEngine } from './engine'

const engines = new WeakMap<RuntimeDefinition, TypeScriptEngine>()

/** Needs `cryptoReady`. `version` replaces the definition's own. */
export function instantiate(definition: RuntimeDefinition, version?: DeclaredVersion): Runtime {
  return new Runtime(definition, version ?? definition.settings.version, coreApis)
}

/** Sets a runtime up once, however many chains use it. Needs `cryptoReady`. */
export function engineOf(definition: RuntimeDefinition): TypeScriptEngine {
  if (typeof definition?.layout !== 'object') {
    const isHalfDone = isRecord(definition) && 'configure' in definition
    throw new TypeError(
      `expected a runtime, got ${isHalfDone ? 'a layout: call its .configure(…)' : describe(definition)}`,
    )
  }
  let engine = engines.get(definition)
  if (!engine) engines.set(definition, (engine = new TypeScriptEngine(instantiate(definition))))
  return engine
}

export function runtimeOf(definition: RuntimeDefinition): Runtime {
  return engineOf(definition).runtime
}

function whyUnrunnable({ format, runtimeName, version }: CodeInfo): string {
  if (format === 'other') return 'the code is not a Wasm module'
  if (runtimeName === undefined) return `the code is a real ${format} runtime, and Palletry executes no Wasm`
  if (!version) return 'the code has no runtime version'
  return `the code names the runtime ${describe(runtimeName)}, which this node does not have`
}

/** The latest that is not newer than `version`, or else the oldest. */
function closestTo(version: number, definitions: readonly RuntimeDefinition[]): RuntimeDefinition | undefined {
  const versionOf = ({ settings }: RuntimeDefinition): number => settings.version.specVersion
  const ordered = definitions.toSorted((left, right) => versionOf(left) - versionOf(right))
  return ordered.findLast((each) => versionOf(each) <= version) ?? ordered[0]
}

export type RuntimeLookup = (name: string) => RuntimeDefinition | undefined

/** The runtimes that one node can run, found by the contents of `:code`. */
export class Runtimes implements Engines {
  readonly #definitions: RuntimeDefinition[]
  /** States share the bytes of `:code` until it changes. */
  readonly #byCode = new WeakMap<Uint8Array, TypeScriptEngine>()
  /** Code that is read from the disk again has new bytes, and must still be the same runtime. */
  readonly #relabelled = new Map<Hash, TypeScriptEngine>()

  constructor(
    definitions: readonly RuntimeDefinition[],
    private readonly named?: RuntimeLookup,
  ) {
    this.#definitions = [...definitions]
  }

  get definitions(): readonly RuntimeDefinition[] {
    return this.#definitions
  }

  add(definition: RuntimeDefinition): void {
    if (this.#definitions.at(-1) !== definition) this.#definitions.push(definition)
  }

  fork(): Runtimes {
    return new Runtimes(this.#definitions, this.named)
  }

  forCode(code: Uint8Array | undefined): TypeScriptEngine {
    if (!code) throw new UnrunnableCode('the state has no :code')
    let engine = this.#byCode.get(code)
    if (!engine) this.#byCode.set(code, (engine = this.#resolve(code)))
    return engine
  }

  /** Code that names a known runtime under another version runs that runtime, as that version. */
  #resolve(code: Uint8Array): TypeScriptEngine {
    const info = inspectCode(code)
    const namesakes = this.#definitions.filter(({ name }) => name === info.runtimeName)
    const builtIn = info.runtimeName === undefined || namesakes.length > 0 ? undefined : this.named?.(info.runtimeName)
    if (builtIn) namesakes.push(builtIn)
    const closest = info.version && closestTo(info.version.specVersion, namesakes)
    if (!closest) throw new UnrunnableCode(whyUnrunnable(info))
    const exact = namesakes.map(engineOf).findLast(({ runtime }) => equalBytes(runtime.code, code))
    const engine =
      exact ?? this.#relabelled.get(hashOf(code)) ?? new TypeScriptEngine(instantiate(closest, info.version), true)
    if (!exact) this.#relabelled.set(hashOf(code), engine)
    return engine
  }
}
