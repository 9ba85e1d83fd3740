import { actualWeight, addWeights, exceeds, invalid, subtractWeight, weight, ZERO_WEIGHT } from '../../../core'
import { carriesNothing, CLASS_KEYS, type Extension, ofClass, totalWeight, type Transaction } from '../../../runtime'
import type { SystemConfig } from './config'
import type { SystemContext } from './declaration'

/** An extrinsic's bytes take room in the block's proof. A release checks that apart, or adds them to the weight. */
export type LengthRule = 'beside the proof' | 'as proof'

function ensureFits(fits: boolean): void {
  if (!fits) invalid('ExhaustsResources')
}

/** Keeps a block within its limits of weight and length. */
export function checkWeight(
  { storage }: SystemContext,
  { blockWeights, blockLength }: SystemConfig,
  lengthRule: LengthRule,
): Extension {
  const { maxBlock, perClass } = blockWeights

  function lengthAfter({ length }: Transaction): number {
    return (storage.AllExtrinsicsLen.get() ?? 0) + length
  }

  function validate(transaction: Transaction): void {
    const { info } = transaction
    const { maxExtrinsic } = ofClass(perClass, info.class)
    ensureFits(lengthAfter(transaction) <= ofClass(blockLength.max, info.class))
    ensureFits(!maxExtrinsic || !exceeds(info.weight, maxExtrinsic))
  }

  function prepare(transaction: Transaction): void {
    validate(transaction)
    const { info } = transaction
    const { baseExtrinsic, maxTotal, reserved } = ofClass(perClass, info.class)
    const before = storage.BlockWeight.get()
    const ofLength = lengthRule === 'as proof' ? weight(0, transaction.length) : ZERO_WEIGHT
    const ofOwnClass = addWeights(ofClass(before, info.class), info.weight, baseExtrinsic, ofLength)
    const after = { ...before, [CLASS_KEYS[info.class]]: ofOwnClass }
    const total = totalWeight(after)
    const length = lengthAfter(transaction)
    ensureFits(!maxTotal || !exceeds(ofOwnClass, maxTotal))
    // A full block still has room for a class that is within its reserve.
    ensureFits(!exceeds(total, maxBlock) || !reserved || !exceeds(ofOwnClass, reserved))
    if (lengthRule === 'beside the proof' && info.class !== 'Mandatory') {
      ensureFits(total.proofSize + BigInt(length) <= maxBlock.proofSize)
    }
    storage.AllExtrinsicsLen.set(length)
    storage.BlockWeight.set(after)
  }

  return {
    name: 'CheckWeight',
    explicit: carriesNothing('frame_system::extensions::check_weight::CheckWeight'),
    validate,
    validateUnsigned: validate,
    prepare,
    prepareUnsigned: prepare,
    settle({ info }, outcome) {
      const unspent = subtractWeight(info.weight, actualWeight(info, outcome))
      if (!exceeds(unspent, ZERO_WEIGHT)) return
      const used = storage.BlockWeight.get()
      storage.BlockWeight.set({ ...used, [CLASS_KEYS[info.class]]: subtractWeight(ofClass(used, info.class), unspent) })
    },
  }
}
