/** The instructions that set registers, pay for weight and make calls. */
import { DispatchError, subtractWeight } from '../../../../core'
import { definite, mergeAssets } from '../../assets'
import { ensureXcm, failXcm } from '../../failure'
import { descend, relativeTo, sameJunction, sameLocation } from '../../locations'
import type { Junctions, Location, MaybeErrorCode, Xcm } from '../../types'
import { MAX_DISPATCH_ERROR_LENGTH } from '../../types/response'
import { atomic, type Handlers, type Machine } from '../machine'
import { decodeCall } from '../weighing'

function descendant(machine: Machine, path: Junctions): Location {
  return descend(machine.requireOrigin(), path) ?? failXcm('LocationFull')
}

/** The fragment that is replaced will never run, so its weight is surplus. */
function setFragment(machine: Machine, register: 'errorHandler' | 'appendix', instructions: Xcm): void {
  const weight = machine.host.weightOf(instructions) ?? failXcm('WeightNotComputable')
  machine.addSurplus(machine[register].weight)
  machine[register] = { instructions, weight }
}

function errorCode(encoded: Uint8Array): MaybeErrorCode {
  const value = encoded.slice(0, MAX_DISPATCH_ERROR_LENGTH)
  return { type: value.length < encoded.length ? 'TruncatedError' : 'Error', value }
}

export const controlInstructions = {
  ClearOrigin(machine) {
    machine.origin = undefined
  },

  DescendOrigin(machine, path) {
    machine.origin = descendant(machine, path)
  },

  AliasOrigin(machine, target) {
    const origin = machine.requireOrigin()
    ensureXcm(machine.config.aliaser?.(origin, target) ?? false, 'NoPermission')
    machine.origin = target
  },

  UniversalOrigin(machine, global) {
    const universal = machine.config.universalLocation()
    ensureXcm(!sameJunction(universal[0], global), 'InvalidLocation')
    const origin = machine.requireOrigin()
    ensureXcm(machine.config.isUniversalAlias?.(origin, global) ?? false, 'InvalidLocation')
    machine.origin = relativeTo([global], universal)
  },

  ExecuteWithOrigin(machine, { descendantOrigin, xcm }) {
    const outer = machine.origin
    machine.origin = descendantOrigin && descendant(machine, descendantOrigin)
    const failure = machine.host.process(machine, xcm)
    machine.origin = outer
    if (failure) failXcm(failure[1])
  },

  /** A call that fails does not fail the instruction: see `ExpectTransactStatus`. */
  Transact(machine, { originKind, call: encoded }) {
    const { runtime, config } = machine.host
    const location = machine.requireOrigin()
    const call = decodeCall(runtime, encoded)
    ensureXcm(config.isSafeCall?.(call) ?? true, 'NoPermission')
    const origin = config.originConverter?.(location, originKind) ?? failXcm('BadOrigin')
    const { weight } = runtime.dispatchInfo(call)
    const { error, actualWeight = weight } = runtime.dispatch(origin, call)
    machine.transactStatus = error ? errorCode(runtime.encode(DispatchError, error)) : { type: 'Success' }
    machine.addSurplus(subtractWeight(weight, actualWeight))
  },

  ClearTransactStatus(machine) {
    machine.transactStatus = { type: 'Success' }
  },

  /** The barrier for paid messages writes their weight in. A limit that is still open means that nothing is owed. */
  BuyExecution: atomic((machine, { fees, weightLimit }) => {
    if (weightLimit.type === 'Unlimited') return
    machine.feeAsset = fees.id
    machine.hold(machine.purchases.buy(weightLimit.value, machine.takeForFees(definite(fees))))
  }),

  PayFees: atomic((machine, { asset }) => {
    if (machine.hasPaidFees) return
    const change = machine.purchases.buy(machine.weight, machine.takeForFees(definite(asset)))
    machine.fees = mergeAssets(machine.fees, change)
    machine.hasPaidFees = true
  }),

  UnpaidExecution: ({ origin }, { checkOrigin }) =>
    ensureXcm(checkOrigin === undefined || sameLocation(origin, checkOrigin), 'BadOrigin'),

  RefundSurplus: (machine) => machine.refundSurplus(),

  SetFeesMode(machine, { jitWithdraw }) {
    machine.jitWithdraw = jitWithdraw
  },

  SetErrorHandler: (machine, instructions) => setFragment(machine, 'errorHandler', instructions),

  SetAppendix: (machine, instructions) => setFragment(machine, 'appendix', instructions),

  ClearError(machine) {
    machine.error = undefined
  },

  Trap: (_machine, code) => failXcm({ type: 'Trap', value: code }),

  SetHints(machine, { hints }) {
    for (const { value } of hints) machine.assetClaimer = value.location
  },

  SetTopic(machine, topic) {
    machine.topic = topic
  },

  ClearTopic(machine) {
    machine.topic = undefined
  },
} satisfies Partial<Handlers>
