/**
 * The calls that anybody can send with a payload that the owner of the page has signed. Signatures are not remembered:
 * it is the target hash that keeps one from being used twice.
 */
import {
  AccountId,
  maxWeight,
  MultiSignature,
  type Origin,
  type PayloadFormat,
  type ProofCheck,
  type Type,
  type Weight,
} from '../../../core'
import { ensureSigned } from '../../../runtime'
import type { CallLimits, CommonConfig, PageWeights } from './config'
import type { CommonContext } from './declaration'
import { addedBytes } from './items'
import { payloadFormats } from './typed-payloads'
import type { ItemAction } from './types'
import type { Authorize, PageWriter, PaginatedTarget, Target } from './writer'

export interface SignedPayload {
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

export interface Change<P> {
  weight(payload: P): Weight
  apply(authorize: Authorize, payload: P): void
}

type IsSigned<P> = (proof: MultiSignature, signer: AccountId, payload: P) => boolean

/** What both versions of the calls are made from. */
export class SignedChanges {
  readonly items: Change<Target & { readonly actions: readonly ItemAction[] }>
  readonly upsert: Change<PaginatedTarget & { readonly payload: Uint8Array }>
  readonly deletion: Change<PaginatedTarget>

  constructor(
    private readonly pallet: CommonContext,
    private readonly config: CommonConfig,
    writer: PageWriter,
    weights: PageWeights,
  ) {
    this.items = {
      weight: ({ actions }) =>
        maxWeight(
          weights.applyItemActionsWithSignatureDelete(actions.length),
          weights.applyItemActionsWithSignatureAdd(addedBytes(actions)),
        ),
      apply: writer.applyItemActions.bind(writer),
    }
    this.upsert = {
      weight: ({ payload }) => weights.upsertPageWithSignature(payload.length),
      apply: writer.upsertPage.bind(writer),
    }
    this.deletion = { weight: () => weights.deletePageWithSignature(), apply: writer.deletePage.bind(writer) }
  }

  call<P extends SignedPayload>(
    { index, doc }: { readonly index: number; readonly doc: string },
    type: Type<P>,
    isSigned: IsSigned<NoInfer<P>>,
    change: Change<NoInfer<P>>,
  ): SignedCall<P> {
    return {
      index,
      doc,
      args: { delegatorKey: AccountId, proof: MultiSignature, payload: type },
      weight: ({ payload }) => change.weight(payload),
      handler: (origin, args) => {
        ensureSigned(origin)
        change.apply(() => ({ msaId: this.#signerOf(args, isSigned), isOwner: true }), args.payload)
      },
    }
  }

  #signerOf<P extends SignedPayload>(
    { delegatorKey: key, proof, payload }: SignedArgs<P>,
    isSigned: IsSigned<P>,
  ): bigint {
    const { ensure, fail, system } = this.pallet
    ensure(payload.expiration > system.blockNumber(), 'ProofHasExpired')
    ensure(payload.expiration < system.blockNumber() + this.config.mortalityWindowSize, 'ProofNotYetValid')
    ensure(isSigned(proof, key, payload), 'InvalidSignature')
    const msaId = this.config.keys.msaOf(key) ?? fail('InvalidMessageSourceAccount')
    ensure(payload.msaId === undefined || payload.msaId === msaId, 'InvalidMessageSourceAccount')
    return msaId
  }
}

export function signedCalls(changes: SignedChanges, limits: CallLimits, checkProof: ProofCheck) {
  const { Itemized, Upsert, Delete } = payloadFormats(limits)

  function signed<P extends SignedPayload>(
    index: number,
    format: PayloadFormat<P>,
    change: Change<NoInfer<P>>,
    doc: string,
  ): SignedCall<P> {
    return changes.call(
      { index, doc },
      format.scale,
      (proof, key, payload) => checkProof(proof, key, format, payload),
      change,
    )
  }

  return {
    applyItemActionsWithSignatureV2: signed(6, Itemized, changes.items, 'Adds and deletes the signer’s items.'),
    upsertPageWithSignatureV2: signed(7, Upsert, changes.upsert, 'Writes one of the signer’s pages.'),
    deletePageWithSignatureV2: signed(8, Delete, changes.deletion, 'Deletes one of the signer’s pages.'),
  }
}
