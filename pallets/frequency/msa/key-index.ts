/**
 * The state maps keys to MSAs only, so the way back is kept off chain. That index misses whatever no call did: the keys
 * in a raw chain spec, and edits of storage. So each key in it is checked against the state.
 */
import { AccountId, type Hex, toHex, utf8, vec } from '../../../core'
import type { CommonContext } from './declaration'
import type { MsaId } from './types'

const KeyList = vec(AccountId)
const U16_MAX = 65_535

function location(msaId: MsaId): Hex {
  return toHex(utf8(`Msa::ofw::keys::${msaId}`))
}

export class KeyIndex {
  constructor(private readonly pallet: CommonContext) {}

  noteAdded(msaId: MsaId, key: AccountId): void {
    this.#record(msaId, [...this.#without(msaId, key), key])
  }

  noteDeleted(msaId: MsaId, key: AccountId): void {
    this.#record(msaId, this.#without(msaId, key))
  }

  /** Drops the keys that the state does not give to this MSA, and adds `key` if the state does. */
  repair(msaId: MsaId, key: AccountId | undefined): void {
    const candidates = new Set([...(this.#read(msaId) ?? []), ...(key ? [key] : [])])
    this.#record(msaId, this.#confirmed(msaId, [...candidates]))
  }

  /** Oldest first. Empty for an MSA that was seen to retire, and undefined for one that was never seen. */
  keysOf(msaId: MsaId): readonly AccountId[] | undefined {
    const { PublicKeyToMsaId, PublicKeyCountForMsaId } = this.pallet.storage
    const indexed = this.#read(msaId)
    const confirmed = this.#confirmed(msaId, indexed ?? [])
    const count = PublicKeyCountForMsaId.get(msaId)
    if (confirmed.length === count && (indexed?.length ?? 0) === count) return indexed

    const missed: AccountId[] = []
    for (const [[key], owner] of PublicKeyToMsaId.entries()) {
      if (owner === msaId && !confirmed.includes(key)) missed.push(key)
    }
    return [...missed, ...confirmed]
  }

  #read(msaId: MsaId): readonly AccountId[] | undefined {
    return this.pallet.offchain.get(location(msaId), KeyList)
  }

  #confirmed(msaId: MsaId, keys: readonly AccountId[]): AccountId[] {
    return keys.filter((key) => this.pallet.storage.PublicKeyToMsaId.get(key) === msaId)
  }

  #without(msaId: MsaId, key: AccountId): AccountId[] {
    return (this.#read(msaId) ?? []).filter((other) => other !== key)
  }

  #record(msaId: MsaId, keys: readonly AccountId[]): void {
    const { offchain, storage } = this.pallet
    offchain.set(location(msaId), KeyList, keys)
    // Only the real node's offchain worker needs this count, but it is part of the state.
    storage.OffchainIndexEventCount.mutate((count) => Math.min(count + 1, U16_MAX))
  }
}
