import { type AccountId, max, toHex, utf8 } from '../../../core'
import {
  type AccountConverter,
  type Asset,
  type AssetLocker,
  type Junction,
  latest,
  type Location,
  sameLocation,
  toLatest,
  type VersionedAssetId,
  type VersionedLocation,
  XCM_VERSION,
  XcmFailure,
} from '../../../runtime/xcm'
import type { LockingConfig } from './config'
import { MAX_LOCKERS, type XcmContext } from './declaration'

const LOCK_ID = toHex(utf8('py/xcmlk'))

function refuse(reason: string): never {
  throw new XcmFailure('LockError', reason)
}

function amountIn({ fun }: Asset): bigint {
  return fun.type === 'Fungible' ? fun.value : refuse('only a fungible asset can be locked')
}

function isAt(stored: VersionedLocation, location: Location): boolean {
  return sameLocation(toLatest(stored), location)
}

function withoutNetwork(junction: Junction): Junction {
  const namesNetwork = ['AccountId32', 'AccountIndex64', 'AccountKey20'].includes(junction.type)
  if (!namesNetwork || !('value' in junction)) return junction
  return { ...junction, value: { ...(junction.value as object), network: undefined } } as Junction
}

/** Locks on the chain's currency that another location releases, and the reverse. Locks overlap: they do not add up. */
export class Locker implements AssetLocker {
  constructor(
    private readonly storage: XcmContext['storage'],
    private readonly config: LockingConfig,
    private readonly accountOf: AccountConverter,
  ) {}

  lock(asset: Asset, owner: Location, unlocker: Location): void {
    const { currency } = this.config
    const [who, amount] = [this.#account(owner), this.#ownAmount(asset)]
    if (currency.fungible.free(who) < amount) refuse('the owner has less than that')
    const locks = this.storage.LockedFungibles.get(who) ?? []
    const index = locks.findIndex(([, holder]) => isAt(holder, unlocker))
    if (index < 0 && locks.length >= MAX_LOCKERS) refuse(`the owner has ${MAX_LOCKERS} locks already`)
    const lock = [max(amount, locks[index]?.[0] ?? 0n), latest(unlocker)] as const
    this.storage.LockedFungibles.set(who, index < 0 ? [...locks, lock] : locks.with(index, lock))
    currency.locks.extend(LOCK_ID, who, amount, 'All')
  }

  unlock(asset: Asset, owner: Location, unlocker: Location): void {
    const [who, amount] = [this.#account(owner), this.#ownAmount(asset)]
    const locks = [...(this.storage.LockedFungibles.get(who) ?? [])]
    const index = locks.findIndex(([, holder]) => isAt(holder, unlocker))
    const [locked, holder] = locks[index] ?? refuse('the origin holds no lock on the owner')
    if (locked < amount) refuse('less than that is locked')
    // As in FRAME, the last lock takes the place of one that ends.
    locks.splice(index, 1, ...(locked > amount ? [[locked - amount, holder] as const] : locks.slice(-1)))
    if (locked === amount) locks.pop()
    this.storage.LockedFungibles.set(who, locks)
    const largest = locks.reduce((most, [each]) => max(most, each), 0n)
    this.config.currency.locks.set(LOCK_ID, who, largest, 'All')
  }

  noteUnlockable(asset: Asset, owner: Location, locker: Location): void {
    if (!this.config.isTrustedLocker?.(asset, locker)) refuse('the origin is not trusted with locks')
    this.#changeRemote(asset, owner, locker, (noted) => max(noted, amountIn(asset)))
  }

  reduceUnlockable(asset: Asset, owner: Location, locker: Location): void {
    const amount = amountIn(asset)
    this.#changeRemote(asset, owner, locker, (noted) =>
      noted < amount ? refuse('less than that is locked') : noted - amount,
    )
  }

  #changeRemote(asset: Asset, named: Location, locker: Location, change: (noted: bigint) => bigint): void {
    const owner = { ...named, interior: named.interior.map(withoutNetwork) }
    const key: [number, AccountId, VersionedAssetId] = [XCM_VERSION, this.#account(owner), latest(asset.id)]
    const old = this.storage.RemoteLockedFungibles.get(...key)
    if (old && !(isAt(old.locker, locker) && isAt(old.owner, owner))) refuse('the asset is locked elsewhere')
    const amount = change(old?.amount ?? 0n)
    const record = { amount, owner: latest(owner), locker: latest(locker), consumers: [] }
    this.storage.RemoteLockedFungibles.set(...key, amount > 0n ? record : undefined)
  }

  #account(owner: Location): AccountId {
    return this.accountOf(owner) ?? refuse('the owner has no account here')
  }

  #ownAmount(asset: Asset): bigint {
    return sameLocation(asset.id, this.config.asset) ? amountIn(asset) : refuse('the asset is not the chain’s currency')
  }
}
