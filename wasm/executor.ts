/** Calls into one real runtime. */
import { createContext, Script } from 'node:vm'
import {
  decodeVersion,
  describe,
  inspectCode,
  isRecord,
  lazy,
  messageOf,
  NoSuchMethod,
  Overlay,
  type RuntimeVersion,
  sectionsOf,
  State,
  StateUnavailable,
  unpackCode,
  UnrunnableCode,
} from '../core'
import { Heap } from './heap'
import { hostFunction } from './host'
import type { Host, RuntimeLog } from './host/host'
import { memoryLayout, type MemoryLayout } from './layout'
import { type Exports, Instance, Memory, Module, PAGE_BYTES } from './web-assembly'

/** Substrate's limit on unpacked code. */
export const MAX_CODE_BYTES = 50 * 1024 * 1024
/** Eight times the 128 MiB that Substrate gives a block. */
export const MAX_MEMORY_BYTES = 1024 * 1024 * 1024

/** The runtime has panicked, has misused its host or has passed a limit. Nothing that the call wrote is kept. */
export class RuntimeTrap extends Error {
  override readonly name = 'RuntimeTrap'
}

export interface CallOptions {
  readonly log?: RuntimeLog | undefined
  /** Watching the time takes a thread, so a call has no limit unless this gives one. */
  readonly milliseconds?: number | undefined
}

const watched = lazy(() => ({ script: new Script('work()'), context: createContext() }))

function within<T>(timeout: number | undefined, work: () => T): T {
  if (timeout === undefined) return work()
  const { script, context } = watched()
  try {
    return script.runInContext(Object.assign(context, { work }), { timeout }) as T
  } catch (error) {
    throw isRecord(error) && error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
      ? new Error(`it ran for over ${timeout} ms`)
      : error
  }
}

/** Restoring an instance's data takes far less time than making a new one. */
class Sandbox {
  host: Host | undefined
  readonly exports: Exports
  readonly heap: Heap
  readonly #data: Uint8Array

  constructor(
    module: object,
    private readonly layout: MemoryLayout,
  ) {
    const maximum = Math.min(layout.pages.most, MAX_MEMORY_BYTES / PAGE_BYTES)
    const memory = new Memory({ initial: layout.pages.least, maximum })
    const imports = Module.imports(module).map(({ name, kind }) => {
      const run = hostFunction(name)
      return [name, kind === 'memory' ? memory : (...args: never[]) => run(this.host as Host, ...args)] as const
    })
    this.exports = new Instance(module, { env: Object.fromEntries(imports) }).exports
    const base = (this.exports.__heap_base as { value?: unknown } | undefined)?.value
    if (typeof base !== 'number') throw new Error('it exports no __heap_base')
    this.heap = new Heap(memory, base, maximum)
    this.#data = new Uint8Array(memory.buffer).slice(layout.dataStart, base)
  }

  reset(): void {
    this.heap.at(this.layout.dataStart, this.#data.length).set(this.#data)
    this.heap.clear()
  }
}

/** A start function could loop, and no runtime has one. */
const START_SECTION = 8

export class Executor {
  readonly #module: object
  readonly #layout: MemoryLayout
  readonly #embeddedVersion: RuntimeVersion | undefined
  /** Undefined after a trap, which leaves the stack's pointer wherever it was. */
  #idle: Sandbox | undefined

  /** Throws `UnrunnableCode`. Needs `cryptoReady`. */
  constructor(code: Uint8Array) {
    const unpacked = unpackCode(code, MAX_CODE_BYTES)
    if (!unpacked || unpacked.length > MAX_CODE_BYTES) {
      throw new UnrunnableCode(`the code is broken, or has more than ${MAX_CODE_BYTES} bytes when it is unpacked`)
    }
    try {
      this.#module = new Module(unpacked)
      if (new Map(sectionsOf(unpacked)).has(START_SECTION)) throw new Error('it has a start function')
      this.#layout = memoryLayout(unpacked)
      this.#idle = new Sandbox(this.#module, this.#layout)
    } catch (cause) {
      throw new UnrunnableCode(`the code is no runtime: ${messageOf(cause)}`, { cause })
    }
    this.#embeddedVersion = inspectCode(unpacked).version
  }

  /** Older runtimes have to be asked for it. */
  version(): RuntimeVersion {
    const ask = (): Uint8Array =>
      this.call(new Overlay(State.empty), 'Core_version', new Uint8Array(), { milliseconds: 5000 })
    return this.#embeddedVersion ?? decodeVersion(ask())
  }

  /** Its writes go to `overlay`. Throws `NoSuchMethod`, `RuntimeTrap` or `StateUnavailable`. */
  call(overlay: Overlay, method: string, input: Uint8Array, { log, milliseconds }: CallOptions = {}): Uint8Array {
    const sandbox = (this.#idle ??= new Sandbox(this.#module, this.#layout))
    const entry = sandbox.exports[method]
    if (typeof entry !== 'function') throw new NoSuchMethod(`the runtime has no ${describe(method)}`)
    const { heap } = sandbox
    const host: Host = { heap, overlay, log, versionOf, transactions: 0, lastError: undefined, batch: undefined }
    this.#idle = undefined
    sandbox.host = host
    return overlay.transaction(() => {
      try {
        const output = heap.view(within(milliseconds, () => entry(heap.place(input), input.length) as bigint)).slice()
        sandbox.reset()
        this.#idle = sandbox
        return output
      } catch (cause) {
        if (cause instanceof StateUnavailable) throw cause
        const isPanic = messageOf(cause) === 'unreachable' && host.lastError !== undefined
        throw new RuntimeTrap(`the runtime stopped in ${method}: ${isPanic ? host.lastError : messageOf(cause)}`, {
          cause,
        })
      } finally {
        sandbox.host = undefined
        // As in Substrate, what the runtime left open is taken back.
        for (; host.transactions > 0; host.transactions--) overlay.rollback()
      }
    })
  }
}

function versionOf(code: Uint8Array): RuntimeVersion | undefined {
  try {
    return inspectCode(unpackCode(code, MAX_CODE_BYTES) ?? new Uint8Array()).version ?? new Executor(code).version()
  } catch {
    return undefined
  }
}
