import {
  bytes,
  CodecError,
  encode,
  type Extrinsic,
  mapValues,
  NO_SCOPE,
  Reader,
  RpcError,
  type Type,
  UncheckedExtrinsic,
} from '../../../core'
import { answer, type RuntimeServices } from '../../../runtime'
import { FeeDetails } from './fees'

/** What the endpoints that estimate a fee have in common, also those of other pallets. */
export interface Estimates {
  readonly FeeDetails: Type<FeeDetails>
  /** Amounts are hex, and the tip is left out. */
  readonly FeeDetailsAnswer: Type<FeeDetails>
  /** Throws an `RpcError` with `message` if the bytes do not begin with an extrinsic. */
  readonly parse: (encoded: Uint8Array, message: string) => Extrinsic
}

const RUNTIME_ERROR = 1
const DECODE_ERROR = 2

const FeeDetailsAnswer = answer(FeeDetails, ({ inclusionFee }) => ({
  inclusionFee: inclusionFee ? mapValues(inclusionFee, (amount) => `0x${amount.toString(16)}`) : null,
}))

function decoding<T>(code: number, message: string, decode: () => T): T {
  try {
    return decode()
  } catch (error) {
    throw error instanceof CodecError ? new RpcError(code, message, error.message) : error
  }
}

export function createEstimates(runtime: RuntimeServices): Estimates {
  return {
    FeeDetails,
    FeeDetailsAnswer,
    // A real node only checks the length. What is inside fails in the runtime, with another code.
    parse(encoded, message) {
      const content = decoding(DECODE_ERROR, message, () => bytes.read(new Reader(encoded, NO_SCOPE)))
      return decoding(RUNTIME_ERROR, message, () => runtime.decode(UncheckedExtrinsic, encode(bytes, content)))
    },
  }
}
