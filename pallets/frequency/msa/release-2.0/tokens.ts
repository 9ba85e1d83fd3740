/** Each MSA has an Ethereum address that no key has. Anybody can send tokens there, and they leave by a withdrawal. */
import {
  AccountId,
  concatBytes,
  encode,
  errorOf,
  ethereumAccount,
  type Hex,
  keccak256,
  MultiSignature,
  toHex,
  utf8,
} from '../../../../core'
import { call, ensureSigned } from '../../../../runtime'
import { MsaId } from '../types'
import type { MsaConfig } from './config'
import type { MsaContext } from './declaration'
import { AuthorizedKeyData } from './payloads'
import type { Registries } from './registries'
import type { MsaWeights } from './weights'

const ADDRESS_DOMAIN = 0xd9
const ADDRESS_SALT = 'MSA Generated'

export function msaAddress(msaId: MsaId): Hex {
  const bigEndianId = encode(MsaId, msaId).reverse()
  const preimage = concatBytes([Uint8Array.of(ADDRESS_DOMAIN), bigEndianId, keccak256(utf8(ADDRESS_SALT))])
  return toHex(keccak256(preimage).subarray(-20))
}

export function msaAccount(msaId: MsaId): AccountId {
  return ethereumAccount(msaAddress(msaId))
}

export function withdrawable({ currency }: MsaConfig, msaId: MsaId): bigint {
  return currency.reducible(msaAccount(msaId), 'Expendable', 'Polite')
}

export function tokenCalls({ ensure }: MsaContext, { signatures }: Registries, weights: MsaWeights, config: MsaConfig) {
  return {
    withdrawTokens: call(
      {
        index: 14,
        doc: 'Moves all of an MSA’s tokens to the caller, for free. A key of the MSA signs the payload.',
        args: { msaOwnerPublicKey: AccountId, msaOwnerProof: MultiSignature, authorizationPayload: AuthorizedKeyData },
        weight: weights.withdrawTokens,
        paysFee: 'No',
      },
      // As on the real chain, only `CheckFreeExtrinsicUse` verifies the proof and the keys.
      (origin, { msaOwnerProof, authorizationPayload: { msaId, expiration } }) => {
        const receiver = ensureSigned(origin)
        signatures.register(msaOwnerProof, expiration)
        const amount = withdrawable(config, msaId)
        ensure(amount > 0n, 'InsufficientBalanceToWithdraw')
        const error = errorOf(() => config.currency.transfer(msaAccount(msaId), receiver, amount, 'Expendable'))
        ensure(!error, 'UnexpectedTokenTransferError')
      },
    ),
  }
}
