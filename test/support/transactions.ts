import { decode, fromHex, type Hex, TransactionRefused, TransactionValidity } from '../../core'

/** A signed transaction's bytes, which no block takes. The chain must seal manually. */
export async function signedBy(chain, signer, call, options = {}): Promise<Hex> {
  const hash = chain.send(signer, call, options)
  const [bytes] = await chain.rpc('author_pendingExtrinsics')
  await chain.rpc('author_removeExtrinsic', [{ hash }])
  return bytes
}

/** What the runtime tells the pool: the transaction's terms, or a reason such as `Invalid.Stale`. */
export async function validity(chain, transaction: Hex) {
  const input = `0x02${transaction.slice(2)}${chain.head.hash.slice(2)}`
  const verdict = decode(
    TransactionValidity,
    fromHex(await chain.rpc('state_call', 'TaggedTransactionQueue_validate_transaction', input)),
  )
  return verdict.type === 'Ok' ? verdict.value : new TransactionRefused(verdict.value).reason
}
