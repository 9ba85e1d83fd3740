/** The ways to read and repair the index from MSAs to keys. */
import {
  AccountId,
  encode,
  type Hex,
  option,
  RpcError,
  text,
  tuple,
  unit,
  vec,
  verifySignature,
} from '../../../../core'
import { answer, call, ensureSigned, type Parts, rpcMethod } from '../../../../runtime'
import { KeyInfoResponse, MsaId } from '../types'
import type { MsaConfig } from './config'
import type { Registries } from './registries'
import { ReplayEvent } from './types'
import type { MsaWeights } from './weights'

const RPC_ERRORS = { ErrorDecodingData: 2, InvalidSignature: 4 }
const KeyList = vec(AccountId)

function refuse(error: keyof typeof RPC_ERRORS): never {
  throw new RpcError(RPC_ERRORS[error], error)
}

/** The real node takes hex without its prefix, and without a leading zero. */
function parseSignature(hex: string): Hex {
  const digits = /^(?:0x)?([\da-fA-F]{127,128})$/.exec(hex)?.[1] ?? refuse('ErrorDecodingData')
  return `0x${digits.padStart(128, '0').toLowerCase()}`
}

export function keyIndexCalls({ keyIndex }: Registries, weights: MsaWeights) {
  return {
    reindexOffchain: call(
      {
        index: 13,
        doc: 'Has nodes check their index of an MSA’s keys against the state, and add a key that they lack.',
        args: { event: ReplayEvent },
        weight: weights.reindexOffchain,
      },
      (origin, { event }) => {
        ensureSigned(origin)
        const { msaId, indexKey } = event.value.value
        keyIndex.repair(msaId, indexKey)
      },
    ),
  }
}

export function keyIndexRpc({ keyIndex }: Registries, { keyIndexAuthority }: MsaConfig): Parts['rpc'] {
  return {
    msa_getKeysByMsaId: rpcMethod({ params: { msaId: MsaId }, returns: option(KeyInfoResponse) }, ({ msaId }) => {
      const msaKeys = keyIndex.keysOf(msaId)
      return msaKeys?.length ? { msaId, msaKeys } : undefined
    }),
    // On the real node it overwrites an index that has gone wrong. This index follows the state, so nothing is written.
    msa_setKeysByMsaId: rpcMethod(
      { params: { msaId: MsaId, publicKeys: KeyList, signatureHex: text }, returns: answer(unit, () => null) },
      ({ msaId, publicKeys, signatureHex }) => {
        const signed = encode(tuple(MsaId, KeyList), [msaId, publicKeys])
        const isValid = verifySignature(
          { type: 'Sr25519', value: parseSignature(signatureHex) },
          signed,
          keyIndexAuthority,
        )
        return isValid ? undefined : refuse('InvalidSignature')
      },
    ),
  }
}
