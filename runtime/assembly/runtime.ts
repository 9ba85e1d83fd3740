import {
  type AddressLookup,
  addWeights,
  blake2_64,
  buildCode,
  type Call,
  type ChainDescription,
  decode,
  type DispatchInfo,
  encode,
  type Extrinsic,
  extrinsicKind,
  type Hash,
  lookupById,
  type Origin,
  type Outcome,
  Overlay,
  type RuntimeVersion,
  type Scope,
  type Signatures,
  STANDARD_SIGNATURES,
  type State,
  type StateVersion,
  stateVersionOf,
  toHex,
  tuple,
  type Type,
  unit,
  utf8,
} from '../../core'
import type { Extension, Guard, RpcMethod, RuntimeApi, RuntimeServices, SystemInterface } from '../kit'
import { checkDefinition, checkedConfig, checkExtensions, checkWhole, palletsFor } from './checks'
import type { DeclaredVersion, Layout, Provided, RuntimeDefinition } from './definition'
import { Dispatcher } from './dispatcher'
import { type Host, PalletInstance } from './pallet-instance'
import { type PalletTypes, palletTypes, runtimeTypes } from './runtime-types'

export type RuntimeApis = Readonly<Record<string, RuntimeApi>>

function signaturesOf(sources: readonly { readonly signatures?: Signatures }[]): Signatures {
  const [first = STANDARD_SIGNATURES, second] = sources.flatMap(({ signatures }) => signatures ?? [])
  if (second) throw new TypeError('a runtime has one signature type: its own, or that of one pallet')
  return first
}

function fullVersion(declared: DeclaredVersion, apis: RuntimeApis): RuntimeVersion {
  const defaults = { authoringVersion: 1, implVersion: 0, transactionVersion: 1, stateVersion: 1 }
  const ids = Object.entries(apis).map(([name, { version }]) => [toHex(blake2_64(utf8(name))), version] as const)
  return { implName: declared.specName, ...defaults, ...declared, apis: ids }
}

/** A runtime that is set up. It holds no state, so any number of chains share it: see `run`. */
export class Runtime implements RuntimeServices {
  /** In the order of their indices. */
  readonly pallets: readonly PalletInstance[]
  readonly palletTypes: readonly PalletTypes[]
  readonly scope: Scope
  readonly system: SystemInterface
  readonly signatures: Signatures
  readonly accountAt: AddressLookup
  readonly extensions: readonly Extension[]
  readonly guards: readonly Guard[]
  readonly apis: RuntimeApis
  readonly rpc: Readonly<Record<string, RpcMethod>>
  readonly version: RuntimeVersion
  readonly code: Uint8Array
  readonly description: ChainDescription
  readonly provided: Provided<Layout> = {}
  readonly #byName = new Map<string, PalletInstance>()
  readonly #dispatcher: Dispatcher
  #overlay: Overlay | undefined

  constructor(
    readonly definition: RuntimeDefinition,
    version: DeclaredVersion,
    coreApis: (runtime: Runtime) => RuntimeApis,
  ) {
    checkDefinition(definition)
    const { layout, settings } = definition
    this.accountAt = settings.lookup ?? lookupById
    const scope = new Map<string, Type>()
    const { provided } = this
    const host: Host = {
      scope,
      services: this,
      system: () => this.system ?? (this.pallet('System').parts.provides as SystemInterface),
      overlay: () => this.overlay,
    }
    for (const [name, entry] of Object.entries(layout)) {
      const config = (): unknown => checkedConfig(name, entry[1], settings.pallets[name], provided)
      this.#byName.set(name, new PalletInstance(name, entry, host, config))
      Object.defineProperty(provided, name, { get: () => this.pallet(name).parts.provides })
    }
    this.scope = scope
    this.pallets = [...this.#byName.values()].sort((left, right) => left.index - right.index)
    this.system = host.system()
    this.palletTypes = this.pallets.map(palletTypes)
    const parts = this.pallets.map((pallet) => pallet.parts)
    this.signatures = signaturesOf([settings, ...parts])
    scope.set('ExtrinsicSignature', this.signatures.type)
    this.guards = parts.flatMap(({ guard }) => guard ?? [])
    this.#dispatcher = new Dispatcher(this.#byName, this.guards, host)
    this.extensions = settings.extensions?.(palletsFor('the list of extensions', provided)) ?? [
      ...this.system.standardExtensions,
      ...parts.flatMap(({ extensions = [] }) => extensions),
    ]
    checkExtensions(this.extensions)

    const { release } = this.system
    const crate = settings.crate ?? `${(version.implName ?? version.specName).replace(/\W/g, '_')}_runtime`
    for (const [name, type] of Object.entries(runtimeTypes(crate, this.palletTypes, release))) scope.set(name, type)
    scope.set('ExtrinsicKind', extrinsicKind(release.extrinsicVersions))
    scope.set('SignedExtra', tuple(...this.extensions.map(({ explicit }) => explicit.type)))

    const ownApis = settings.runtimeApis?.(palletsFor('the setting runtimeApis', provided), this)
    const ownRpc = settings.rpc?.(palletsFor('the setting rpc', provided), this)
    const apis = [...parts.map(({ runtimeApis }) => runtimeApis), ownApis]
    this.apis = Object.assign({}, coreApis(this), ...apis) as RuntimeApis
    this.rpc = Object.assign({}, ...parts.map(({ rpc }) => rpc), ownRpc) as Runtime['rpc']
    this.version = fullVersion(version, this.apis)
    this.code = buildCode(definition.name, this.version)
    this.description = this.#describe()
    checkWhole(this.pallets, this.scope)
  }

  get stateVersion(): StateVersion {
    return stateVersionOf(this.version)
  }

  get overlay(): Overlay {
    if (!this.#overlay) throw new Error('storage can only be used in a call, a hook or a query')
    return this.#overlay
  }

  findPallet(name: string): PalletInstance | undefined {
    return this.#byName.get(name)
  }

  pallet(name: string): PalletInstance {
    const pallet = this.findPallet(name)
    if (!pallet) throw new TypeError(`the runtime has no pallet ${name}`)
    return pallet
  }

  /** Points all pallets' storage at `overlay` while `work`, which is synchronous, runs. */
  run<T>(overlay: Overlay, work: () => T): T {
    const outer = this.#overlay
    this.#overlay = overlay
    try {
      return work()
    } finally {
      this.#overlay = outer
    }
  }

  /** Runs `work` on a state, and throws its writes away. */
  read<T>(state: State, work: () => T): T {
    return this.run(new Overlay(state), work)
  }

  transaction<T>(work: () => T, keep?: (result: T) => boolean): T {
    return this.overlay.transaction(work, keep)
  }

  storageRoot(): Hash {
    return this.overlay.state(this.stateVersion).root()
  }

  dispatch(origin: Origin, call: Call): Outcome {
    return this.#dispatcher.dispatch(origin, call)
  }

  dispatchUnfiltered(origin: Origin, call: Call): Outcome {
    return this.#dispatcher.dispatchUnfiltered(origin, call)
  }

  dispatchInfo(call: Call): DispatchInfo {
    return this.#dispatcher.dispatchInfo(call)
  }

  extrinsicInfo({ call, extra }: Extrinsic): DispatchInfo {
    const info = this.dispatchInfo(call)
    const added = extra ? this.extensions.flatMap((each, at) => each.weight?.(call, extra[at]) ?? []) : []
    return added.length > 0 ? { ...info, weight: addWeights(info.weight, ...added) } : info
  }

  callNames(pallet: string): readonly string[] {
    return Object.keys(this.findPallet(pallet)?.parts.calls ?? {})
  }

  dispatchContext<T>(key: string, create: () => T): T {
    return this.#dispatcher.context(key, create)
  }

  afterDispatch(work: () => void): void {
    this.#dispatcher.afterwards(work)
  }

  encode<T>(type: Type<T>, value: NoInfer<T>): Uint8Array {
    return encode(type, value, this.scope)
  }

  decode<T>(type: Type<T>, bytes: Uint8Array): T {
    return decode(type, bytes, this.scope)
  }

  #describe(): ChainDescription {
    const pallets = this.palletTypes.map(({ pallet: { name, index, declaration, storage, parts }, ...enums }) => {
      const members = { storage: declaration.storage && storage, constants: parts.constants ?? {} }
      return [name, { name, index, doc: declaration.doc, ...enums, ...members }] as const
    })
    return {
      scope: this.scope,
      ss58Prefix: this.system.ss58Prefix,
      pallets: new Map(pallets),
      apis: this.apis,
      extrinsicVersions: this.system.release.extrinsicVersions,
      extensions: this.extensions.map(({ name, explicit, implicit }) => ({
        name,
        explicit: explicit.type,
        implicit: implicit?.type ?? unit,
      })),
      run: (overlay, work) => this.run(overlay, work),
    }
  }
}
