import type { AccountId, Call } from '../../../core'
import type { CommonConfig } from './config'
import type { CommonContext } from './declaration'
import type { Providers } from './interfaces'
import type { MsaId } from './types'

const VOTES_FOR_A_REQUEST = 1

/** Where a release keeps its providers. */
export interface ProviderEntries {
  has(providerId: MsaId): boolean
  setNamed(providerId: MsaId, name: Uint8Array): void
}

export class ProviderRegistry implements Providers {
  constructor(
    private readonly pallet: CommonContext,
    private readonly config: CommonConfig,
    private readonly entries: ProviderEntries,
  ) {}

  isRegistered(msaId: MsaId): boolean {
    return this.entries.has(msaId)
  }

  ensureRegistered(msaId: MsaId): void {
    this.pallet.ensure(this.isRegistered(msaId), 'ProviderNotRegistered')
  }

  ensureNameFits(name: Uint8Array): void {
    this.pallet.ensure(name.length <= this.config.maxProviderNameSize, 'ExceedsMaxProviderNameSize')
  }

  register(providerId: MsaId, name: Uint8Array): void {
    this.ensureNameFits(name)
    this.pallet.ensure(!this.isRegistered(providerId), 'DuplicateProviderRegistryEntry')
    this.entries.setNamed(providerId, name)
    this.pallet.emit('ProviderCreated', { providerId })
  }

  /** Puts one of the pallet's calls to the council, with this key as its `providerKey`. */
  propose(providerKey: AccountId, name: string, args: object): void {
    const call: Call = { pallet: this.pallet.name, name, args: { providerKey, ...args } }
    this.config.proposals.propose(providerKey, VOTES_FOR_A_REQUEST, call)
  }
}
