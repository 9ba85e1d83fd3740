import {
  type Changes,
  CODE_KEY,
  type CodeInfo,
  describe,
  equalBytes,
  type Hash,
  hashOf,
  inspectCode,
  instantiate,
  isRecord,
  type Runtime,
  type RuntimeDefinition,
  type State,
} from '../runtime'

/** Code that this node has no TypeScript runtime for. */
export class UnrunnableCode extends Error {
  override readonly name = 'UnrunnableCode'
}

const instances = new WeakMap<RuntimeDefinition, Runtime>()

/** Sets a runtime up once, however many chains use it. Needs `cryptoReady`. */
export function runtimeOf(definition: RuntimeDefinition): Runtime {
  if (typeof definition?.layout !== 'object') {
    const isHalfDone = isRecord(definition) && 'configure' in definition
    throw new TypeError(
      `expected a runtime, got ${isHalfDone ? 'a layout: call its .configure(…)' : describe(definition)}`,
    )
  }
  let runtime = instances.get(definition)
  if (!runtime) instances.set(definition, (runtime = instantiate(definition)))
  return runtime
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

export interface Relabelling {
  readonly name: string
  readonly ownVersion: number
  readonly codeVersion: number
}

export type RuntimeLookup = (name: string) => RuntimeDefinition | undefined

/** The runtimes that one node can run, found by the contents of `:code`. */
export class Runtimes {
  readonly #definitions: RuntimeDefinition[]
  /** States share the bytes of `:code` until it changes. */
  readonly #byCode = new WeakMap<Uint8Array, Runtime>()
  /** Code that is read from the disk again has new bytes, and must still be the same runtime. */
  readonly #relabelled = new Map<Hash, Runtime>()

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

  at(state: State): Runtime {
    return this.forCode(state.top.get(CODE_KEY))
  }

  edited(state: State, edits: readonly Changes[]): State {
    return edits.reduce((before, edit) => before.with(edit, this.at(before).stateVersion), state)
  }

  forCode(code: Uint8Array | undefined): Runtime {
    if (!code) throw new UnrunnableCode('the state has no :code')
    let runtime = this.#byCode.get(code)
    if (!runtime) this.#byCode.set(code, (runtime = this.#resolve(code)))
    return runtime
  }

  /** Undefined unless the runtime stands in for code that is not quite its own. */
  relabellingOf(runtime: Runtime): Relabelling | undefined {
    if (![...this.#relabelled.values()].includes(runtime)) return undefined
    const { name, settings } = runtime.definition
    return { name, ownVersion: settings.version.specVersion, codeVersion: runtime.version.specVersion }
  }

  /** Code that names a known runtime under another version runs that runtime, as that version. */
  #resolve(code: Uint8Array): Runtime {
    const info = inspectCode(code)
    const namesakes = this.#definitions.filter(({ name }) => name === info.runtimeName)
    const builtIn = info.runtimeName === undefined || namesakes.length > 0 ? undefined : this.named?.(info.runtimeName)
    if (builtIn) namesakes.push(builtIn)
    const closest = info.version && closestTo(info.version.specVersion, namesakes)
    if (!closest) throw new UnrunnableCode(whyUnrunnable(info))
    const exact = namesakes.map(runtimeOf).findLast((runtime) => equalBytes(runtime.code, code))
    const runtime = exact ?? this.#relabelled.get(hashOf(code)) ?? instantiate(closest, info.version)
    if (!exact) this.#relabelled.set(hashOf(code), runtime)
    return runtime
  }
}
