import { Call, CodecError, exceeds, type Result, U64_MAX, U8_MAX, type Weight, ZERO_WEIGHT } from '../../../core'
import { failXcm, XcmFailure } from '../failure'
import { type Instruction, type InstructionError, MAX_XCM_DECODE_DEPTH, type Xcm, type XcmError } from '../types'
import { withDepthLimit } from '../types/limits'
import type { Weigher, XcmRuntime } from './config'

// Our `Call` counts as a level even where it is outermost, and Rust's does not.
const TransactCall = withDepthLimit(Call, MAX_XCM_DECODE_DEPTH + 1)

export function decodeCall(runtime: XcmRuntime, bytes: Uint8Array): Call {
  try {
    return runtime.decode(TransactCall, bytes)
  } catch (error) {
    throw error instanceof CodecError ? new XcmFailure('FailedToDecode', error.message) : error
  }
}

export function instructionError(index: number, error: XcmError): InstructionError {
  return { index: Math.min(index, U8_MAX), error }
}

function checkedSum(left: Weight, right: Weight): Weight {
  const sum = { refTime: left.refTime + right.refTime, proofSize: left.proofSize + right.proofSize }
  return sum.refTime > U64_MAX || sum.proofSize > U64_MAX ? failXcm('Overflow') : sum
}

/** The most that a message can use: every instruction, call, error handler and appendix in it. */
export function weighMessage(
  runtime: XcmRuntime,
  weigher: Weigher,
  message: Xcm,
  limit?: Weight,
): Result<Weight, InstructionError> {
  let instructionsLeft = weigher.maxInstructions
  let outerIndex = 0

  function carriedBy(instruction: Instruction): Weight {
    const { type } = instruction
    if (type === 'Transact') return runtime.dispatchInfo(decodeCall(runtime, instruction.value.call)).weight
    if (type === 'SetErrorHandler' || type === 'SetAppendix') return sum(instruction.value, false)
    return type === 'ExecuteWithOrigin' ? sum(instruction.value.xcm, false) : ZERO_WEIGHT
  }

  function sum(instructions: Xcm, isOuter: boolean): Weight {
    return instructions.reduce((before, instruction, index) => {
      if (isOuter) outerIndex = index
      if (--instructionsLeft < 0) failXcm('ExceedsStackLimit')
      const total = checkedSum(before, checkedSum(carriedBy(instruction), weigher.weigh(instruction)))
      return limit && exceeds(total, limit) ? failXcm({ type: 'WeightLimitReached', value: total }) : total
    }, ZERO_WEIGHT)
  }

  try {
    return { type: 'Ok', value: sum(message, true) }
  } catch (failure) {
    if (failure instanceof XcmFailure) return { type: 'Err', value: instructionError(outerIndex, failure.error) }
    throw failure
  }
}
