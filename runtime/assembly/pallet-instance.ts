import {
  type DispatchError,
  DispatchFailure,
  type Hash,
  type Hex,
  itemPrefix,
  lazy,
  mapValues,
  type Overlay,
  palletPrefix,
  type Scope,
  snakeCase,
  StorageAccessor,
  Store,
  TopStore,
  u16,
} from '../../core'
import type { Context, Declaration, Parts, RuntimeServices, SystemInterface } from '../kit'
import { priced, priceOf } from '../kit/benchmarks'
import { checkParts, InvalidRuntime, within } from './checks'
import type { Layout } from './definition'
import { parseError } from './module-errors'

export interface Host {
  readonly scope: Scope
  readonly services: RuntimeServices
  system(): SystemInterface
  overlay(): Overlay
}

/** One pallet in one runtime. */
export class PalletInstance {
  readonly index: number
  readonly declaration: Declaration
  readonly module: string
  readonly storage: Readonly<Record<string, StorageAccessor>>
  readonly #store: Store
  readonly #versionKey: Hex
  #parts: Parts | 'setting up' | undefined

  constructor(
    readonly name: string,
    private readonly entry: Layout[string],
    private readonly host: Host,
    private readonly config: () => unknown,
  ) {
    const [index, pallet] = entry
    this.index = index
    this.declaration = pallet.declaration
    this.module = this.declaration.module ?? `pallet_${snakeCase(pallet.name)}::pallet`
    this.#store = new TopStore(() => host.overlay().top, host.scope)
    this.#versionKey = itemPrefix(name, ':__STORAGE_VERSION__:')
    this.storage = mapValues(
      this.declaration.storage ?? {},
      (declaration, item) => new StorageAccessor(this.#store, name, item, declaration),
    )
  }

  get parts(): Parts {
    if (this.#parts === 'setting up') {
      throw new InvalidRuntime(`the config of ${this.name} depends on itself: read the other pallet inside a function`)
    }
    if (!this.#parts) {
      this.#parts = 'setting up'
      const [, pallet, { without = [] } = {}] = this.entry
      const created = within(`setting up ${this.name}`, () =>
        pallet.create(this.#context() as never, this.config() as never),
      )
      checkParts(this.name, created)
      const parts = { ...created }
      for (const part of without) parts[part] = undefined
      this.#parts = parts
    }
    return this.#parts
  }

  get declaredVersion(): number {
    return this.declaration.storageVersion ?? 0
  }

  storedVersion(): number {
    return this.#store.get(this.#versionKey, u16) ?? 0
  }

  storeVersion(version: number): void {
    this.#store.set(this.#versionKey, u16, version)
  }

  hasStorage(): boolean {
    return !this.#store.keys(palletPrefix(this.name)).next().done
  }

  #context(): Context {
    const { name, host, declaration } = this
    const system = lazy(host.system)
    const qualified = (member: string): `${string}.${string}` => `${name}.${member}`
    const fail = (error: string): never => {
      const isOwn = Object.hasOwn(declaration.errors ?? {}, parseError(error).name)
      throw new DispatchFailure(isOwn ? qualified(error) : (error as DispatchError))
    }
    return {
      name,
      storage: this.storage,
      storedVersion: () => this.storedVersion(),
      rawStorage: this.#store,
      offchain: new Store(() => host.overlay().offchain, host.scope),
      childTrie: (trie) => new Store(() => host.overlay().child(trie), host.scope),
      emit: (event: string, data?: unknown, topics?: readonly Hash[]) =>
        system().depositEvent({ pallet: name, name: event, data }, topics),
      fail,
      ensure: (condition, error) => void (condition || fail(error)),
      error: qualified,
      reason: qualified,
      origin: (value) => ({ pallet: name, value }),
      ownOrigin: (origin) => (origin.pallet === name ? (origin.value as never) : undefined),
      lookup: (address) => host.services.accountAt(address) ?? fail('CannotLookup'),
      weigh: (table) => priced(table, system().dbWeight),
      price: (cost) => priceOf(cost, system().dbWeight),
      get system(): SystemInterface {
        return system()
      },
      runtime: host.services,
    }
  }
}
