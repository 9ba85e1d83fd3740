import type { MsaContext } from './declaration'
import type { Providers } from './interfaces'
import type { MsaId } from './types'

export class ProviderRegistry implements Providers {
  constructor(
    private readonly pallet: MsaContext,
    private readonly maxNameSize: number,
  ) {}

  isRegistered(msaId: MsaId): boolean {
    return this.pallet.storage.ProviderToRegistryEntry.has(msaId)
  }

  ensureRegistered(msaId: MsaId): void {
    this.pallet.ensure(this.isRegistered(msaId), 'ProviderNotRegistered')
  }

  ensureNameFits(name: Uint8Array): void {
    this.pallet.ensure(name.length <= this.maxNameSize, 'ExceedsMaxProviderNameSize')
  }

  register(providerId: MsaId, providerName: Uint8Array): void {
    const { storage, ensure, emit } = this.pallet
    this.ensureNameFits(providerName)
    ensure(!this.isRegistered(providerId), 'DuplicateProviderRegistryEntry')
    storage.ProviderToRegistryEntry.set(providerId, { providerName })
    emit('ProviderCreated', { providerId })
  }
}
