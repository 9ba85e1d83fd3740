/** Reasons to run a message. Join them with `firstOf`. */
import { exceeds, type Weight } from '../../../core'
import type { Admission, Aliaser, Arrival, Barrier, LocationFilter, ResponseHandler } from '../executor'
import { descend, PARENT, relativeTo, sameLocation } from '../locations'
import { trailingTopic } from '../routing'
import type { Instruction, InstructionName, Junctions, Location, WeightLimit, Xcm } from '../types'
import { isParent } from './trust'

/** How far into a message a barrier looks, since nobody has paid for that yet. */
const LOOKAHEAD = 5
const MAX_ASSETS_FOR_PAYMENT = 2

function allowIf(isAllowed: (arrival: Arrival) => boolean): Barrier {
  return (arrival) => (isAllowed(arrival) ? { message: arrival.message } : undefined)
}

function isOneOf(instruction: Instruction | undefined, ...names: readonly InstructionName[]): boolean {
  return instruction !== undefined && names.includes(instruction.type)
}

function isOnly(message: Xcm, ...names: readonly InstructionName[]): boolean {
  return message.length === 1 && isOneOf(message[0], ...names)
}

function covers(limit: WeightLimit, weight: Weight): boolean {
  return limit.type === 'Unlimited' || !exceeds(weight, limit.value)
}

/** Shows `inner` only the instructions from `start` to `end`. */
function within(inner: Barrier, arrival: Arrival, start: number, end: number): Admission | undefined {
  const { message } = arrival
  const admission = inner({ ...arrival, message: message.slice(start, end) })
  return admission && { ...admission, message: message.toSpliced(start, end - start, ...admission.message) }
}

/** Runs what is paid for already: the messages of the XCM pallet's own calls. */
export const takeWeightCredit: Barrier = allowIf(({ weight, credit }) => !exceeds(weight, credit))

function loadsPayment(instruction: Instruction | undefined): boolean {
  switch (instruction?.type) {
    case 'WithdrawAsset':
    case 'ReserveAssetDeposited':
    case 'ReceiveTeleportedAsset':
      return instruction.value.length <= MAX_ASSETS_FOR_PAYMENT
    case 'ClaimAsset':
      return instruction.value.assets.length <= MAX_ASSETS_FOR_PAYMENT
    default:
      return false
  }
}

function mayPrecedePayment(instruction: Instruction): boolean {
  if (instruction.type === 'DescendOrigin') return instruction.value.length > 0
  return isOneOf(instruction, 'ClearOrigin', 'AliasOrigin', 'SetHints')
}

/** Runs a message that starts by loading holding and paying. It sets the limit of `BuyExecution` to the true weight. */
export function allowTopLevelPaidExecutionFrom(isAllowed: LocationFilter): Barrier {
  return ({ origin, message, weight }) => {
    if (!isAllowed(origin) || !loadsPayment(message[0])) return undefined
    const at = message
      .slice(0, LOOKAHEAD)
      .findIndex((instruction, index) => index > 0 && !mayPrecedePayment(instruction))
    const payment = message[at]
    if (payment?.type === 'PayFees') return { message }
    if (payment?.type !== 'BuyExecution' || !covers(payment.value.weightLimit, weight)) return undefined
    const weightLimit: WeightLimit = { type: 'Limited', value: weight }
    return { message: message.with(at, { type: 'BuyExecution', value: { ...payment.value, weightLimit } }) }
  }
}

export function allowUnpaidExecutionFrom(isAllowed: LocationFilter): Barrier {
  return allowIf(({ origin }) => isAllowed(origin))
}

/**
 * Runs a message that asks with `UnpaidExecution`, perhaps after receiving assets and changing its origin. The origin
 * that counts is the one at that point.
 */
export function allowExplicitUnpaidExecutionFrom(isAllowed: LocationFilter, aliaser?: Aliaser): Barrier {
  const loads = ['ReceiveTeleportedAsset', 'ReserveAssetDeposited', 'WithdrawAsset', 'SetHints'] as const
  return allowIf(({ origin: sender, message, weight }) => {
    let origin: Location | undefined = sender
    let at = 0
    while (at < LOOKAHEAD && isOneOf(message[at], ...loads)) at++
    for (; origin && at < LOOKAHEAD; at++) {
      const next = message[at]
      if (next?.type === 'AliasOrigin') origin = aliaser?.(origin, next.value) ? next.value : undefined
      else if (next?.type === 'DescendOrigin' && next.value.length > 0) origin = descend(origin, next.value)
      else break
    }
    const request = message[at]
    if (!origin || request?.type !== 'UnpaidExecution') return false
    return covers(request.value.weightLimit, weight) && isAllowed(origin)
  })
}

export function allowKnownQueryResponses(responses: Pick<ResponseHandler, 'isExpected'>): Barrier {
  return allowIf(({ origin, message: [first, ...rest] }) => {
    if (first?.type !== 'QueryResponse' || rest.length > 0) return false
    return responses.isExpected(origin, first.value.queryId, first.value.querier)
  })
}

export function allowSubscriptionsFrom(isAllowed: LocationFilter): Barrier {
  return allowIf(
    ({ origin, message }) => isAllowed(origin) && isOnly(message, 'SubscribeVersion', 'UnsubscribeVersion'),
  )
}

export const allowHrmpNotificationsFromRelayChain: Barrier = allowIf(
  ({ origin, message }) =>
    isParent(origin) && isOnly(message, 'HrmpNewChannelOpenRequest', 'HrmpChannelAccepted', 'HrmpChannelClosing'),
)

/**
 * Asks `inner` about the origin that the message's first instructions change to, and about the rest of the message.
 * A false `UniversalOrigin` passes here, and fails when it runs.
 */
export function withComputedOrigin(inner: Barrier, universalLocation: () => Junctions, maxPrefixes = 8): Barrier {
  return (arrival) => {
    let origin: Location | undefined = arrival.origin
    let at = 0
    for (; origin && at < maxPrefixes; at++) {
      const next = arrival.message[at]
      if (next?.type === 'UniversalOrigin') origin = relativeTo([next.value], universalLocation())
      else if (next?.type === 'DescendOrigin') origin = descend(origin, next.value)
      else break
    }
    return origin && within(inner, { ...arrival, origin }, at, arrival.message.length)
  }
}

/** Makes a closing `SetTopic` the message's id, and hides it from `inner`. */
export function trailingSetTopicAsId(inner: Barrier): Barrier {
  return (arrival) => {
    const id = trailingTopic(arrival.message)
    if (!id) return inner(arrival)
    const admission = within(inner, arrival, 0, arrival.message.length - 1)
    return admission && { ...admission, id: admission.id ?? id }
  }
}

/** Refuses what `isDenied` picks, such as everything while XCM is suspended, and asks `inner` about the rest. */
export function denyThenTry(isDenied: (arrival: Arrival) => boolean, inner: Barrier): Barrier {
  return (arrival) => (isDenied(arrival) ? undefined : inner(arrival))
}

/** For `denyThenTry`. It looks at the top level of the message only. */
export function isReserveTransferToRelayChain({ message }: Arrival): boolean {
  return message.some((instruction) => {
    const { type } = instruction
    if (type === 'InitiateReserveWithdraw') return sameLocation(instruction.value.reserve, PARENT)
    return (type === 'DepositReserveAsset' || type === 'TransferReserveAsset') && isParent(instruction.value.dest)
  })
}

function nestedIn(instruction: Instruction): Xcm | undefined {
  const { type } = instruction
  if (type === 'SetAppendix' || type === 'SetErrorHandler') return instruction.value
  return type === 'ExecuteWithOrigin' ? instruction.value.xcm : undefined
}

/** For `denyThenTry`. Also asks `isDenied` about each appendix, error handler and `ExecuteWithOrigin`. */
export function atAnyDepth(isDenied: (arrival: Arrival) => boolean): (arrival: Arrival) => boolean {
  const denies = (arrival: Arrival): boolean =>
    isDenied(arrival) || arrival.message.map(nestedIn).some((message) => message && denies({ ...arrival, message }))
  return denies
}
