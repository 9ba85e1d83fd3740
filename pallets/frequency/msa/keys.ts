import { type AccountId, U64_MAX } from '../../../core'
import type { CommonContext } from './declaration'
import type { MsaKeys } from './interfaces'
import type { KeyIndex } from './key-index'
import type { MsaId } from './types'

const U8_MAX = 255

/** Which keys control which MSA. */
export class KeyRegistry implements MsaKeys {
  constructor(
    private readonly pallet: CommonContext,
    private readonly index: KeyIndex,
    private readonly maxPerMsa: number,
  ) {}

  msaOf(key: AccountId): MsaId | undefined {
    return this.pallet.storage.PublicKeyToMsaId.get(key)
  }

  ensureMsaOf(key: AccountId): MsaId {
    return this.msaOf(key) ?? this.pallet.fail('NoKeyExists')
  }

  count(msaId: MsaId): number {
    return this.pallet.storage.PublicKeyCountForMsaId.get(msaId)
  }

  createMsa(key: AccountId): MsaId {
    const { storage, ensure, emit } = this.pallet
    const msaId = storage.CurrentMsaIdentifierMaximum.get() + 1n
    ensure(msaId <= U64_MAX, 'MsaIdOverflow')
    this.#attach(msaId, key)
    storage.CurrentMsaIdentifierMaximum.set(msaId)
    emit('MsaCreated', { msaId, key })
    return msaId
  }

  add(msaId: MsaId, key: AccountId): void {
    this.#attach(msaId, key)
    this.pallet.emit('PublicKeyAdded', { msaId, key })
  }

  /** As on the real chain, only `CheckFreeExtrinsicUse` checks that the key belongs to this MSA. */
  delete(msaId: MsaId, key: AccountId): void {
    const { storage, ensure, emit } = this.pallet
    ensure(storage.PublicKeyToMsaId.has(key), 'NoKeyExists')
    storage.PublicKeyToMsaId.remove(key)
    const left = this.count(msaId) - 1
    storage.PublicKeyCountForMsaId.set(msaId, left > 0 ? left : undefined)
    this.index.noteDeleted(msaId, key)
    emit('PublicKeyDeleted', { key })
  }

  #attach(msaId: MsaId, key: AccountId): void {
    const { storage, ensure } = this.pallet
    ensure(this.msaOf(key) === undefined, 'KeyAlreadyRegistered')
    const count = this.count(msaId) + 1
    ensure(count <= U8_MAX, 'Arithmetic.Overflow')
    ensure(count <= this.maxPerMsa, 'KeyLimitExceeded')
    storage.PublicKeyToMsaId.set(key, msaId)
    storage.PublicKeyCountForMsaId.set(msaId, count)
    this.index.noteAdded(msaId, key)
  }
}
