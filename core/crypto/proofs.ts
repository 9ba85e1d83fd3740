/** Signatures inside a call, by which a key that does not send the transaction agrees to a payload. */
import type { Hex } from '../bytes'
import { encode, type Type } from '../codec'
import { type TypedData, type TypedDomain, typedMessage } from './eip712'
import { verifyUnified } from './ethereum'
import type { MultiSignature } from './signature'
import { verifyWrapped, wrapBytes } from './wrapped'

/** A payload as Substrate's wallets get it, and as Ethereum's do. */
export interface PayloadFormat<T> {
  readonly scale: Type<T>
  readonly typed: TypedData<NoInfer<T>>
}

/** A pallet takes one in its config: the chain decides which wallets it serves. */
export type ProofCheck = <T>(
  proof: MultiSignature,
  signer: Hex,
  format: PayloadFormat<T>,
  payload: NoInfer<T>,
) => boolean

/** Substrate's keys only, over the payload in `<Bytes>` tags. */
export const wrappedProofs: ProofCheck = (proof, signer, { scale }, payload) =>
  verifyWrapped(proof, encode(scale, payload), signer)

/** Any key may sign the bare payload. Substrate's keys may also sign it in tags, and Ethereum's as typed data. */
export function unifiedProofs(domain: TypedDomain): ProofCheck {
  return (proof, signer, { scale, typed }, payload) => {
    const bare = encode(scale, payload)
    const usual = proof.type === 'Ecdsa' ? typedMessage(domain, typed, payload) : wrapBytes(bare)
    return verifyUnified(proof, usual, signer) || verifyUnified(proof, bare, signer)
  }
}
