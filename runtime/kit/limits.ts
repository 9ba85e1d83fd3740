import {
  addWeights,
  type DispatchClass,
  option,
  type Perbill,
  portion,
  struct,
  subtractWeight,
  type Type,
  u32,
  type Value,
  Weight,
  weightPortion,
  ZERO_WEIGHT,
} from '../../core'

export interface PerClass<T> {
  readonly normal: T
  readonly operational: T
  readonly mandatory: T
}

export function perClass<T>(type: Type<T>): Type<PerClass<T>> {
  const name = { path: 'frame_support::dispatch::PerDispatchClass', params: { T: type } }
  return struct(name, { normal: type, operational: type, mandatory: type }) as Type as Type<PerClass<T>>
}

export const CLASS_KEYS = { Normal: 'normal', Operational: 'operational', Mandatory: 'mandatory' } as const

export function ofClass<T>(values: PerClass<T>, dispatchClass: DispatchClass): T {
  return values[CLASS_KEYS[dispatchClass]]
}

export function totalWeight({ normal, operational, mandatory }: PerClass<Weight>): Weight {
  return addWeights(normal, operational, mandatory)
}

const WeightsPerClass = struct('frame_system::limits::WeightsPerClass', {
  baseExtrinsic: Weight,
  maxExtrinsic: option(Weight),
  maxTotal: option(Weight),
  reserved: option(Weight),
})

export const BlockWeights = struct('frame_system::limits::BlockWeights', {
  baseBlock: Weight,
  maxBlock: Weight,
  perClass: perClass(WeightsPerClass),
})
export type BlockWeights = Value<typeof BlockWeights>

export const BlockLength = struct('frame_system::limits::BlockLength', { max: perClass(u32) })
export type BlockLength = Value<typeof BlockLength>

export interface WeightBudget {
  readonly maxBlock: Weight
  readonly baseBlock: Weight
  readonly baseExtrinsic: Weight
  /** The share of a block that normal extrinsics may use. The rest is kept for operational ones. */
  readonly normalShare: Perbill
  /** The share that `onInitialize` is expected to use, which no single extrinsic may count on. */
  readonly initializationShare: Perbill
}

export function blockWeights(budget: WeightBudget): BlockWeights {
  const { maxBlock, baseBlock, baseExtrinsic } = budget
  const normal = weightPortion(budget.normalShare, maxBlock)
  const overhead = addWeights(weightPortion(budget.initializationShare, maxBlock), baseExtrinsic)
  const limits = (maxTotal: Weight, reserved: Weight): Value<typeof WeightsPerClass> => ({
    baseExtrinsic,
    maxExtrinsic: subtractWeight(maxTotal, overhead),
    maxTotal,
    reserved,
  })
  return {
    baseBlock,
    maxBlock,
    perClass: {
      normal: limits(normal, ZERO_WEIGHT),
      operational: limits(maxBlock, subtractWeight(maxBlock, normal)),
      mandatory: { baseExtrinsic },
    },
  }
}

export function blockLength(maxBytes: number, normalShare: Perbill): BlockLength {
  return { max: { normal: Number(portion(normalShare, BigInt(maxBytes))), operational: maxBytes, mandatory: maxBytes } }
}
