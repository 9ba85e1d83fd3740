import type { AccountId } from '../../../core'
import type { UnixTime } from '../../frame/timestamp'
import type { KeychainContext } from './declaration'
import type { AuthorizedKey, KeyId } from './types'

export type KeyFault = 'KeyNotFound' | 'KeyAlreadyRevoked' | 'KeyExpired'

export class Keys {
  constructor(
    private readonly pallet: KeychainContext,
    private readonly time: UnixTime,
  ) {}

  /** In seconds, as expiries and periods are. */
  now(): bigint {
    return this.time.now() / 1000n
  }

  /** The key if it can be used, and otherwise why not. */
  find(account: AccountId, keyId: KeyId): AuthorizedKey | KeyFault {
    const key = this.pallet.storage.Keys.get(account, keyId)
    if (!key) return 'KeyNotFound'
    if (key.isRevoked) return 'KeyAlreadyRevoked'
    return this.now() < key.expiry ? key : 'KeyExpired'
  }

  isActive(account: AccountId, keyId: KeyId): boolean {
    return typeof this.find(account, keyId) !== 'string'
  }

  active(account: AccountId, keyId: KeyId): AuthorizedKey {
    const found = this.find(account, keyId)
    return typeof found === 'string' ? this.pallet.fail(found) : found
  }

  /** The account and the access key that signed the running transaction, if an access key did. */
  signing(): readonly [account: AccountId, keyId: KeyId] | undefined {
    const sender = this.pallet.storage.CurrentSender.get()
    return sender?.keyId === undefined ? undefined : [sender.account, sender.keyId]
  }
}
