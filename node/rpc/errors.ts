/** Substrate's JSON-RPC errors. Clients match on their codes, messages and data. */
import {
  explain,
  type Hash,
  messageOf,
  RpcError,
  StateUnavailable,
  TransactionRefused,
  UnrunnableCode,
  userFrames,
  type ValidityError,
  ZERO_HASH,
} from '../../core'
import { InvalidEdit } from '../errors'
import { MemoryFull } from '../memory'
import { PoolRefusal } from '../pool'
import { Pruned } from '../store'

export const parseError = (reason: string): RpcError => new RpcError(-32700, 'Parse error', reason)
export const invalidRequest = (reason: string): RpcError => new RpcError(-32600, 'Invalid request', reason)
export const methodNotFound = (): RpcError => new RpcError(-32601, 'Method not found')
export const invalidParams = (reason: string): RpcError => new RpcError(-32602, 'Invalid params', reason)
export const internalError = (reason: string): RpcError => new RpcError(-32603, 'Internal error', reason)

function overLimit(code: number, message: string): (limit: number) => RpcError {
  return (limit) => new RpcError(code, message, `Exceeded max limit of ${limit}`)
}

export const tooManySubscriptions = overLimit(-32006, 'Too many subscriptions on the connection')
export const requestTooBig = overLimit(-32007, 'Request is too big')
export const responseTooBig = overLimit(-32008, 'Response is too big')
export const batchTooLong = overLimit(-32010, 'The batch request was too large')

export const batchesDisabled = (): RpcError => new RpcError(-32005, 'Batched requests are not supported by this server')
export const serverBusy = (reason: string): RpcError => new RpcError(-32009, 'Server is busy, try again later', reason)
export const unsafeCall = (): RpcError => new RpcError(-32601, 'RPC call is unsafe to be called externally')

export const stateError = (reason: string): RpcError => new RpcError(4003, `Client error: ${reason}`)

/** What a client is told of any failure. */
export function rpcErrorOf(cause: unknown): RpcError {
  if (cause instanceof RpcError) return cause
  if (cause instanceof Pruned) return stateError(`UnknownBlock: State already discarded: ${cause.message}`)
  if (cause instanceof UnrunnableCode || cause instanceof InvalidEdit) return invalidParams(cause.message)
  if (cause instanceof MemoryFull) return new RpcError(1, cause.message)
  return internalError(explain(cause))
}

export function unknownBlock(hash: Hash): string {
  return `UnknownBlock: Header was not found in the database: ${hash}`
}

const INVALID_TRANSACTION = {
  Call: 'Transaction call is not expected',
  Payment: 'Inability to pay some fees (e.g. account balance too low)',
  Future: 'Transaction will be valid in the future',
  Stale: 'Transaction is outdated',
  BadProof: 'Transaction has a bad signature',
  AncientBirthBlock: 'Transaction has an ancient birth block',
  ExhaustsResources: 'Transaction would exhaust the block limits',
  BadMandatory: 'A call was labelled as mandatory, but resulted in an Error.',
  MandatoryValidation: 'Transaction dispatch is mandatory; transactions must not be validated.',
  BadSigner: 'Invalid signing address',
  IndeterminateImplicit: 'The implicit data was unable to be calculated',
  UnknownOrigin: 'The transaction extension did not authorize any origin',
}

function validityError({ type, value: reason }: ValidityError): RpcError {
  if (type === 'Unknown') {
    return new RpcError(
      1011,
      'Unknown Transaction Validity',
      'value' in reason ? `Custom(${reason.value})` : reason.type,
    )
  }
  return new RpcError(
    1010,
    'Invalid Transaction',
    'value' in reason ? `Custom error: ${reason.value}` : INVALID_TRANSACTION[reason.type],
  )
}

function poolError({ reason, message }: PoolRefusal, hash: Hash): RpcError {
  switch (reason) {
    case 'AlreadyImported':
      return new RpcError(1013, message, hash)
    case 'TooLowPriority':
      return new RpcError(
        1014,
        message,
        'The transaction has too low priority to replace another transaction already in the pool.',
      )
    case 'Full':
      return new RpcError(
        1016,
        'Immediately Dropped',
        `The transaction couldn't enter the pool because of the limit: ${message}`,
      )
    case 'NoTags':
      return new RpcError(1019, message, "Transaction does not provide any tags, so the pool can't identify it")
  }
}

/** Why the transaction with this hash did not get into the pool. */
export function submissionError(cause: unknown, hash: Hash): RpcError {
  if (cause instanceof TransactionRefused) return validityError(cause.error)
  if (cause instanceof PoolRefusal) return poolError(cause, hash)
  if (cause instanceof StateUnavailable) return rpcErrorOf(cause)
  return new RpcError(1002, `Verification Error: Runtime error: ${messageOf(cause)}`, explain(cause))
}

/** What a block's failure tells of the state or the input is a refusal. A bug in a pallet keeps its stack. */
export function blockError(cause: unknown): unknown {
  if (cause instanceof TransactionRefused) return submissionError(cause, ZERO_HASH)
  const isPlain = !(cause instanceof StateUnavailable) && userFrames(cause).length === 0
  return isPlain ? new RpcError(1, `the block cannot be built: ${messageOf(cause)}`) : cause
}
