/**
 * Frequency's signed payloads. Each function returns its call's arguments, signed as the key's wallet would sign them.
 * A payload expires 50 blocks after the head unless it says otherwise.
 */
import {
  type AccountId,
  describe,
  encode,
  ethereumAddress,
  type MultiSignature,
  type PayloadFormat,
  type Result,
  type Signer,
  toAddress,
  typedMessage,
  utf8,
  wrapBytes,
} from '../core'
import { TYPED_DOMAIN } from '../genesis/frequency/release-2.0/constants'
import { CLAIM_FORMAT, type ClaimHandlePayload } from '../pallets/frequency/handles/types'
import { AddProvider } from '../pallets/frequency/msa/release-1.13/types'
import { INTENT_GRANT } from '../pallets/frequency/msa/release-2.0/payloads'
import { type AddKeyData, KEY_ADDITION } from '../pallets/frequency/msa/types'
import { payloadFormats } from '../pallets/frequency/stateful-storage/typed-payloads'
import type { ItemAction } from '../pallets/frequency/stateful-storage/types'

const LIFETIME = 50

/** With no limits, so that a test can sign what the chain refuses. */
const STORAGE = payloadFormats({ maxItemActions: Infinity, maxItemBytes: Infinity, maxPaginatedPageBytes: Infinity })

/** A chain with the Msa pallet of either release. */
interface MsaChain<Grant = never> {
  readonly head: { readonly number: number }
  readonly tx: { readonly Msa: { grantDelegation(args: SignedDelegation<Grant>): unknown } }
  readonly query: { readonly Msa: { PublicKeyToMsaId(key: AccountId): bigint | undefined } }
}

type PageQuery<Answer> = (query: { msaId: bigint; schemaId: number }) => Result<Answer, unknown>

interface StorageChain extends MsaChain {
  readonly apis: {
    readonly StatefulStorageRuntimeApi: {
      readonly getItemizedStorage: PageQuery<{ readonly contentHash: number }>
      readonly getPaginatedStorage: PageQuery<readonly { readonly pageId: number; readonly contentHash: number }[]>
    }
  }
}

/** A payload, less the fields that have a default. */
type Draft<Payload, Defaulted = never> = Omit<Payload, 'expiration' | (Defaulted & keyof Payload)> & Partial<Payload>

interface SignedDelegation<Grant> {
  readonly delegatorKey: AccountId
  readonly proof: MultiSignature
  readonly addProviderPayload: Grant
}

interface SignedKeyAddition {
  readonly msaOwnerPublicKey: AccountId
  readonly msaOwnerProof: MultiSignature
  readonly newKeyOwnerProof: MultiSignature
  readonly addKeyPayload: AddKeyData
}

interface SignedClaim {
  readonly msaOwnerKey: AccountId
  readonly proof: MultiSignature
  readonly payload: ClaimHandlePayload
}

interface SignedChange<Payload> {
  readonly delegatorKey: AccountId
  readonly proof: MultiSignature
  readonly payload: Payload
}

interface Change {
  readonly schemaId: number
  readonly targetHash: number
  readonly expiration: number
}
type ItemActions = Change & { readonly actions: readonly ItemAction[] }
type PageDeletion = Change & { readonly pageId: number }
type PageUpsert = PageDeletion & { readonly payload: Uint8Array }

function isV2(chain: MsaChain): boolean {
  if (!chain?.tx?.Msa) throw new TypeError(`expected a chain with the Msa pallet, got ${describe(chain)}`)
  return 'withdrawTokens' in chain.tx.Msa
}

function checkParties(chain: MsaChain, ...signers: readonly Signer[]): void {
  const takesEthereum = isV2(chain)
  for (const signer of signers) {
    if (typeof signer?.sign !== 'function')
      throw new TypeError(`expected a signer such as alice, got ${describe(signer)}`)
    if (ethereumAddress(signer.id) && !takesEthereum) throw new TypeError('Frequency v1 takes no Ethereum keys')
  }
}

/** An Ethereum key signs EIP-712 typed data, and any other the SCALE bytes between `<Bytes>` tags. */
export function prove<T>(signer: Signer, { scale, typed }: PayloadFormat<T>, payload: NoInfer<T>): MultiSignature {
  // For either kind of key, since the codec names a wrong field.
  const bytes = encode(scale, payload)
  return signer.sign(ethereumAddress(signer.id) ? typedMessage(TYPED_DOMAIN, typed, payload) : wrapBytes(bytes))
}

function expiring<T extends { readonly expiration?: number }>(chain: MsaChain, draft: T): T & { expiration: number } {
  return { ...draft, expiration: draft?.expiration ?? chain.head.number + LIFETIME }
}

/** For `Msa.grantDelegation` and `Msa.createSponsoredAccountWithDelegation`. v1 grants `schemaIds`, v2 `intentIds`. */
export function signDelegation<Grant extends { readonly expiration: number }>(
  chain: MsaChain<Grant>,
  delegator: Signer,
  grant: Draft<NoInfer<Grant>>,
): SignedDelegation<Grant> {
  checkParties(chain, delegator)
  const addProviderPayload = expiring(chain, grant) as Grant
  const proof = isV2(chain)
    ? prove(delegator, INTENT_GRANT, addProviderPayload as never)
    : delegator.sign(wrapBytes(encode(AddProvider, addProviderPayload as never)))
  return { delegatorKey: delegator.id, proof, addProviderPayload }
}

/** For `Msa.addPublicKeyToMsa`. The MSA is the owner's unless given. */
export function signKeyAddition(
  chain: MsaChain,
  owner: Signer,
  newKey: Signer,
  options: { readonly msaId?: bigint; readonly expiration?: number } = {},
): SignedKeyAddition {
  checkParties(chain, owner, newKey)
  const msaId = options.msaId ?? chain.query.Msa.PublicKeyToMsaId(owner.id)
  if (msaId === undefined) throw new Error(`${toAddress(owner.id)} has no MSA to add a key to`)
  const addKeyPayload = expiring(chain, { ...options, msaId, newPublicKey: newKey.id })
  return {
    msaOwnerPublicKey: owner.id,
    msaOwnerProof: prove(owner, KEY_ADDITION, addKeyPayload),
    newKeyOwnerProof: prove(newKey, KEY_ADDITION, addKeyPayload),
    addKeyPayload,
  }
}

/** For `Handles.claimHandle` and `Handles.changeHandle`. */
export function signHandleClaim(
  chain: MsaChain,
  owner: Signer,
  claim: { readonly baseHandle: string | Uint8Array; readonly expiration?: number },
): SignedClaim {
  checkParties(chain, owner)
  const { baseHandle, expiration } = expiring(chain, claim)
  const payload = { baseHandle: typeof baseHandle === 'string' ? utf8(baseHandle) : baseHandle, expiration }
  return { msaOwnerKey: owner.id, proof: prove(owner, CLAIM_FORMAT, payload), payload }
}

/** Zero where there is no page, and also where the call would fail for want of an MSA or a schema. */
function currentHash(chain: StorageChain, owner: Signer, schemaId: number, pageId: number | undefined): number {
  const msaId = chain.query.Msa.PublicKeyToMsaId(owner.id)
  if (msaId === undefined) return 0
  const { getItemizedStorage, getPaginatedStorage } = chain.apis.StatefulStorageRuntimeApi
  if (pageId === undefined) {
    const items = getItemizedStorage({ msaId, schemaId })
    return items.type === 'Ok' ? items.value.contentHash : 0
  }
  const pages = getPaginatedStorage({ msaId, schemaId })
  return (pages.type === 'Ok' ? pages.value.find((page) => page.pageId === pageId)?.contentHash : undefined) ?? 0
}

function signChange<Payload extends Change>(
  chain: StorageChain,
  owner: Signer,
  format: PayloadFormat<Payload>,
  draft: Partial<PageDeletion> & Pick<Change, 'schemaId'>,
): SignedChange<Payload> {
  checkParties(chain, owner)
  const targetHash = draft.targetHash ?? currentHash(chain, owner, draft.schemaId, draft.pageId)
  const payload = { ...expiring(chain, draft), targetHash } as Payload
  return { delegatorKey: owner.id, proof: prove(owner, format, payload), payload }
}

/** For `StatefulStorage.applyItemActionsWithSignatureV2`. The target hash is the page's at the head unless given. */
export function signItemActions(
  chain: StorageChain,
  owner: Signer,
  change: Draft<ItemActions, 'targetHash'>,
): SignedChange<ItemActions> {
  return signChange<ItemActions>(chain, owner, STORAGE.Itemized, change)
}

/** For `StatefulStorage.upsertPageWithSignatureV2`. The target hash is the page's at the head unless given. */
export function signPageUpsert(
  chain: StorageChain,
  owner: Signer,
  change: Draft<PageUpsert, 'targetHash'>,
): SignedChange<PageUpsert> {
  return signChange<PageUpsert>(chain, owner, STORAGE.Upsert, change)
}

/** For `StatefulStorage.deletePageWithSignatureV2`. The target hash is the page's at the head unless given. */
export function signPageDeletion(
  chain: StorageChain,
  owner: Signer,
  change: Draft<PageDeletion, 'targetHash'>,
): SignedChange<PageDeletion> {
  return signChange<PageDeletion>(chain, owner, STORAGE.Delete, change)
}
