import { frequencyV1 } from '../..'
import { Extrinsic, weight } from '../../core'
import { runtimeOf } from '../../runtime/engine/runtimes'

const BASE_EXTRINSIC = 84_280_000n

/** A line of one of Frequency's weight files, at its price for the database. */
export const benchmark = (time: number, proof = 0, reads = 0, writes = 0) =>
  weight(time + reads * 47_280_000 + writes * 74_376_000, proof)

/** How a submitted call was accounted for after it ran, without the base weight of an extrinsic. */
export function settled(receipt) {
  const { dispatchInfo } = receipt.event(receipt.error ? 'System.ExtrinsicFailed' : 'System.ExtrinsicSuccess')
  const { refTime, proofSize } = dispatchInfo.weight
  return { ...dispatchInfo, weight: weight(refTime - BASE_EXTRINSIC, proofSize) }
}

/** The weight and class that a call announces before it runs. */
export function announced(chain, call) {
  const uxt = Extrinsic.unsigned(call, runtimeOf(frequencyV1).scope)
  const { weight, class: dispatchClass } = chain.apis.TransactionPaymentApi.queryInfo({ uxt, len: 0 })
  return { weight, class: dispatchClass }
}
