/**
 * The calls that anybody can send with a payload that the owner of the page has signed. Signatures are not remembered:
 * it is the target hash that keeps one from being used twice.
 */
import {
  AccountId,
  encode,
  ensureSigned,
  maxWeight,
  MultiSignature,
  type Origin,
  type Type,
  verifyWrapped,
  type Weight,
  type Weights,
} from '../../runtime'
import type { StatefulStorageConfig } from './config'
import type { StatefulStorageContext } from './declaration'
import { addedBytes } from './items'
import { type ItemAction, signedPayloads } from './types'
import type { WEIGHTS } from './weights'
import type { Authorize, PageWriter } from './writer'

interface SignedPayload {
  readonly expiration: number
  readonly msaId?: bigint
}

type SignedArgs<P> = {
  readonly delegatorKey: AccountId
  readonly proof: MultiSignature
  readonly payload: P
}

/** What `call` returns, spelled out because it cannot infer the arguments for a generic payload. */
export interface SignedCall<P> {
  readonly index: number
  readonly doc: string
  readonly args: { delegatorKey: Type<AccountId>; proof: Type<MultiSignature>; payload: Type<P> }
  weight(args: SignedArgs<P>): Weight
  handler(origin: Origin, args: SignedArgs<P>): void
}

interface Change<P> {
  weight(payload: P): Weight
  apply(authorize: Authorize, payload: P): void
}

export function signedCalls(
  { ensure, fail, system }: StatefulStorageContext,
  config: StatefulStorageConfig,
  writer: PageWriter,
  weights: Weights<typeof WEIGHTS>,
) {
  function signerOf<P extends SignedPayload>(
    type: Type<P>,
    { delegatorKey: key, proof, payload }: SignedArgs<P>,
  ): bigint {
    ensure(payload.expiration > system.blockNumber(), 'ProofHasExpired')
    ensure(payload.expiration < system.blockNumber() + config.mortalityWindowSize, 'ProofNotYetValid')
    ensure(verifyWrapped(proof, encode(type, payload), key), 'InvalidSignature')
    const msaId = config.keys.msaOf(key) ?? fail('InvalidMessageSourceAccount')
    ensure(payload.msaId === undefined || payload.msaId === msaId, 'InvalidMessageSourceAccount')
    return msaId
  }

  function signedCall<P extends SignedPayload>(
    index: number,
    type: Type<P>,
    change: Change<NoInfer<P>>,
    doc: string,
  ): SignedCall<P> {
    return {
      index,
      doc,
      args: { delegatorKey: AccountId, proof: MultiSignature, payload: type },
      weight: ({ payload }) => change.weight(payload),
      handler(origin, args) {
        ensureSigned(origin)
        change.apply(() => ({ msaId: signerOf(type, args), isOwner: true }), args.payload)
      },
    }
  }

  const items = {
    weight: ({ actions }: { actions: readonly ItemAction[] }) =>
      maxWeight(
        weights.applyItemActionsWithSignatureDelete(actions.length),
        weights.applyItemActionsWithSignatureAdd(addedBytes(actions)),
      ),
    apply: writer.applyItemActions.bind(writer),
  }
  const upsert = {
    weight: ({ payload }: { payload: Uint8Array }) => weights.upsertPageWithSignature(payload.length),
    apply: writer.upsertPage.bind(writer),
  }
  const deletion = { weight: () => weights.deletePageWithSignature(), apply: writer.deletePage.bind(writer) }
  const types = signedPayloads(config)
  const deprecated = 'Deprecated: its second version needs no MSA id in the payload.'

  return {
    applyItemActionsWithSignature: signedCall(3, types.Itemized, items, deprecated),
    upsertPageWithSignature: signedCall(4, types.Upsert, upsert, deprecated),
    deletePageWithSignature: signedCall(5, types.Delete, deletion, deprecated),
    applyItemActionsWithSignatureV2: signedCall(6, types.ItemizedV2, items, 'Adds and deletes the signer’s items.'),
    upsertPageWithSignatureV2: signedCall(7, types.UpsertV2, upsert, 'Writes one of the signer’s pages.'),
    deletePageWithSignatureV2: signedCall(8, types.DeleteV2, deletion, 'Deletes one of the signer’s pages.'),
  }
}
