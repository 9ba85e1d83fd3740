import {
  AccountId,
  addWeights,
  Call,
  exceeds,
  hashOf,
  maxWeight,
  option,
  type Outcome,
  signed,
  u16,
  vec,
  Weight,
} from '../../../core'
import { call, ensureSigned, type Weights } from '../../../runtime'
import { CallHash, type MultisigContext, type Operation, Timepoint } from './declaration'
import type { Operations, Participant } from './operations'
import type { WEIGHTS } from './weights'

const GROUP = { threshold: u16, otherSignatories: vec(AccountId) }

export function multisigCalls(pallet: MultisigContext, weights: Weights<typeof WEIGHTS>, operations: Operations) {
  const { runtime, emit, ensure, price } = pallet
  const lengthOf = (call: Call): number => runtime.encode(Call, call).length

  /** Gives weight back only if the call does. */
  function execute(
    { who, multisig, callHash }: Participant,
    timepoint: Timepoint,
    call: Call,
    overhead: Weight,
  ): Outcome {
    const outcome = runtime.dispatch(signed(multisig), call)
    emit('MultisigExecuted', { approving: who, timepoint, multisig, callHash, result: outcome.error })
    return outcome.actualWeight
      ? { error: outcome.error, actualWeight: addWeights(overhead, outcome.actualWeight) }
      : outcome
  }

  function record(participant: Participant, operation: Operation | undefined, others: number, bytes: number): Outcome {
    if (operation) operations.approve(participant, operation)
    else operations.open(participant)
    return { actualWeight: operation ? weights.asMultiApprove(others, bytes) : weights.asMultiCreate(others, bytes) }
  }

  return {
    asMultiThreshold1: call(
      {
        index: 0,
        label: 'as_multi_threshold_1',
        doc: 'Makes a call from an account that any one of its signatories can use. It fails if the call does.',
        args: { otherSignatories: GROUP.otherSignatories, call: Call },
        weight({ call }) {
          const info = runtime.dispatchInfo(call)
          // The benchmark leaves out the shared account's own entry.
          const overhead = addWeights(weights.asMultiThreshold1(lengthOf(call)), price({ reads: 1, writes: 1 }))
          return { weight: addWeights(overhead, info.weight), class: info.class }
        },
      },
      (origin, { otherSignatories, call }) => {
        const who = ensureSigned(origin)
        const multisig = operations.sharedAccount(who, { threshold: 1, otherSignatories })
        const bytes = runtime.encode(Call, call)
        const participant = { who, threshold: 1, multisig, callHash: hashOf(bytes) }
        const { error, actualWeight } = execute(
          participant,
          operations.now(),
          call,
          weights.asMultiThreshold1(bytes.length),
        )
        return { error, actualWeight }
      },
    ),
    asMulti: call(
      {
        index: 1,
        doc: 'Approves a call, and makes it if that is enough. Every approval but the first names the first’s timepoint.',
        args: { ...GROUP, maybeTimepoint: option(Timepoint), call: Call, maxWeight: Weight },
        weight(args) {
          const bytes = lengthOf(args.call)
          const paths = [weights.asMultiCreate, weights.asMultiApprove, weights.asMultiComplete]
          const heaviest = paths.map((path) => path(args.otherSignatories.length, bytes)).reduce(maxWeight)
          return addWeights(heaviest, args.maxWeight)
        },
      },
      (origin, args) => {
        const bytes = runtime.encode(Call, args.call)
        const others = args.otherSignatories.length
        const participant = operations.participant(ensureSigned(origin), args, hashOf(bytes))
        const operation = operations.find(participant, args.maybeTimepoint)
        if (!operation || new Set([...operation.approvals, participant.who]).size < args.threshold) {
          return record(participant, operation, others, bytes.length)
        }
        ensure(!exceeds(runtime.dispatchInfo(args.call).weight, args.maxWeight), 'MaxWeightTooLow')
        // First, so that the call cannot use the same approvals again.
        operations.close(participant, operation)
        const overhead = weights.asMultiComplete(others, bytes.length)
        return { actualWeight: execute(participant, operation.when, args.call, overhead).actualWeight }
      },
    ),
    approveAsMulti: call(
      {
        index: 2,
        doc: 'Approves a call by its hash. Only `asMulti` can then make it.',
        args: { ...GROUP, maybeTimepoint: option(Timepoint), callHash: CallHash, maxWeight: Weight },
        weight(args) {
          const others = args.otherSignatories.length
          const heaviest = maxWeight(weights.approveAsMultiCreate(others), weights.approveAsMultiApprove(others))
          return addWeights(heaviest, args.maxWeight)
        },
      },
      (origin, args) => {
        const participant = operations.participant(ensureSigned(origin), args, args.callHash)
        return record(participant, operations.find(participant, args.maybeTimepoint), args.otherSignatories.length, 0)
      },
    ),
    cancelAsMulti: call(
      {
        index: 3,
        doc: 'Closes an operation that the caller opened, and gives the deposit back.',
        args: { ...GROUP, timepoint: Timepoint, callHash: CallHash },
        weight: ({ otherSignatories }) => weights.cancelAsMulti(otherSignatories.length),
      },
      (origin, args) =>
        operations.cancel(operations.participant(ensureSigned(origin), args, args.callHash), args.timepoint),
    ),
    pokeDeposit: call(
      {
        index: 4,
        doc: 'Sets the caller’s deposit on an operation to today’s price. It is free if that changes it.',
        args: { ...GROUP, callHash: CallHash },
        weight: ({ otherSignatories }) => weights.pokeDeposit(otherSignatories.length),
      },
      (origin, args) => {
        const participant = operations.participant(ensureSigned(origin), args, args.callHash)
        return { paysFee: operations.reprice(participant) ? 'No' : 'Yes' }
      },
    ),
  }
}
