export function succeeded<R extends { readonly error?: string | undefined }>(receipt: R): R {
  if (receipt.error) throw new Error(receipt.error)
  return receipt
}

export const feeOf = (receipt): bigint => receipt.event('TransactionPayment.TransactionFeePaid').actualFee
