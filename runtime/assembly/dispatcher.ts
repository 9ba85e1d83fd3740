import {
  type Call,
  DispatchFailure,
  type DispatchInfo,
  type Fields,
  type FieldValues,
  type Origin,
  type Outcome,
} from '../../core'
import type { CallDefinition, Guard } from '../kit'
import { isRoot } from '../kit/origin-checks'
import type { Host, PalletInstance } from './pallet-instance'

/** FRAME's limit on storage transactions inside each other. Every call opens one. */
const MAX_NESTED_CALLS = 255

export class Dispatcher {
  #depth = 0
  #context: Map<string, unknown> | undefined
  #deferred: (() => void)[] = []

  constructor(
    private readonly pallets: ReadonlyMap<string, PalletInstance>,
    private readonly guards: readonly Guard[],
    private readonly host: Host,
  ) {}

  dispatchInfo(call: Call): DispatchInfo {
    const definition = this.#definition(call)
    const announced = definition.weight(call.args as FieldValues<Fields>)
    const paysFee = definition.paysFee ?? 'Yes'
    if ('class' in announced) return { ...announced, paysFee }
    return { weight: announced, class: definition.class ?? 'Normal', paysFee }
  }

  dispatch(origin: Origin, call: Call): Outcome {
    const isAllowed = isRoot(origin) || (this.host.system().allows(call) && (origin.filter?.(call) ?? true))
    return isAllowed ? this.dispatchUnfiltered(origin, call) : { error: 'System.CallFiltered' }
  }

  dispatchUnfiltered(origin: Origin, call: Call): Outcome {
    if (this.#depth > 0) return this.#run(origin, call)
    const deferred: (() => void)[] = (this.#deferred = [])
    const outcome = this.#run(origin, call)
    for (const work of deferred) work()
    return outcome
  }

  afterwards(work: () => void): void {
    if (this.#depth === 0) work()
    else this.#deferred.push(work)
  }

  context<T>(key: string, create: () => T): T {
    if (this.#depth === 0) return create()
    this.#context ??= new Map()
    if (!this.#context.has(key)) this.#context.set(key, create())
    return this.#context.get(key) as T
  }

  #run(origin: Origin, call: Call): Outcome {
    if (this.#depth >= MAX_NESTED_CALLS) return { error: 'Transactional.LimitReached' }
    const definition = this.#definition(call)
    this.#depth++
    try {
      return this.host.overlay().transaction(
        (): Outcome => {
          for (const guard of this.guards) guard.screen(origin, call)
          return definition.handler(origin, call.args as FieldValues<Fields>) ?? {}
        },
        ({ error }) => error === undefined,
      )
    } catch (failure) {
      if (failure instanceof DispatchFailure) return { error: failure.error }
      throw failure
    } finally {
      if (--this.#depth === 0) this.#context = undefined
    }
  }

  #definition({ pallet, name }: Call): CallDefinition {
    const definition = this.pallets.get(pallet)?.parts.calls?.[name]
    if (!definition) throw new TypeError(`the runtime has no call ${pallet}.${name}`)
    return definition
  }
}
