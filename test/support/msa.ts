/** Sets up MSAs, providers and delegations through real calls. Each step takes a block, and throws if its call fails. */
import { type Frequency, funded } from '.'
import { keyPair, signDelegation, type Signer, signKeyAddition } from '../..'
import { encode, type MultiSignature, type Type, wrapBytes } from '../../core'
import type { MsaId } from '../../pallets/frequency/msa'
import { succeeded } from './receipts'

/** A key that controls an MSA. */
export interface MsaKey extends Signer {
  readonly msaId: MsaId
}

/** Signs a payload as a wallet does, between `<Bytes>` tags. */
export function signPayload<T>(signer: Signer, type: Type<T>, payload: NoInfer<T>): MultiSignature {
  return signer.sign(wrapBytes(encode(type, payload)))
}

/** An expiration well inside the mortality window. */
export const soon = (chain: Frequency): number => chain.head.number + 50

/** A new MSA. A name gives it a new key with funds, and a key is taken as it is. */
export function newMsa(chain: Frequency, owner: string | Signer): MsaKey {
  const key = typeof owner === 'string' ? funded(chain, owner) : owner
  const { msaId } = succeeded(chain.dispatch(key.id, chain.tx.Msa.create())).event('Msa.MsaCreated')
  return { ...key, msaId }
}

export function newProvider(chain: Frequency, owner: string | Signer = 'Provider'): MsaKey {
  const provider = newMsa(chain, owner)
  succeeded(chain.dispatch(provider.id, chain.tx.Msa.createProvider({ providerName: Buffer.from('Provider') })))
  return provider
}

/** The arguments of `grantDelegation` and of `createSponsoredAccountWithDelegation`. */
export function signedGrant(
  chain: Frequency,
  delegator: Signer,
  provider: { readonly msaId: MsaId },
  schemaIds: readonly number[] = [],
  expiration = soon(chain),
) {
  return signDelegation(chain, delegator, { authorizedMsaId: provider.msaId, schemaIds, expiration })
}

export function delegate(chain: Frequency, delegator: Signer, provider: MsaKey, schemaIds: readonly number[] = []) {
  const grant = signedGrant(chain, delegator, provider, schemaIds)
  return succeeded(chain.dispatch(provider.id, chain.tx.Msa.grantDelegation(grant)))
}

/** A new MSA that delegates to the provider. Its key has no funds. */
export function newDelegator(
  chain: Frequency,
  name: string,
  provider: MsaKey,
  schemaIds: readonly number[] = [],
): MsaKey {
  const key = keyPair(`//${name}`)
  const call = chain.tx.Msa.createSponsoredAccountWithDelegation(signedGrant(chain, key, provider, schemaIds))
  return { ...key, msaId: succeeded(chain.dispatch(provider.id, call)).event('Msa.MsaCreated').msaId }
}

/** The arguments of `addPublicKeyToMsa`. */
export function signedKeyAddition(chain: Frequency, owner: MsaKey, newKey: Signer, expiration = soon(chain)) {
  return signKeyAddition(chain, owner, newKey, { msaId: owner.msaId, expiration })
}

export function addKey(chain: Frequency, owner: MsaKey, newKey: Signer): MsaKey {
  succeeded(chain.dispatch(owner.id, chain.tx.Msa.addPublicKeyToMsa(signedKeyAddition(chain, owner, newKey))))
  return { ...newKey, msaId: owner.msaId }
}
