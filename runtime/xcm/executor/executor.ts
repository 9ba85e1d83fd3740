import { addWeights, type Hash, type Result, subtractWeight, sumWeights, type Weight, ZERO_WEIGHT } from '../../../core'
import { ensureXcm, failXcm, xcmFailureOf } from '../failure'
import { chainOf, HERE, sameLocation } from '../locations'
import type {
  Asset,
  Assets,
  ExecutionResult,
  Instruction,
  InstructionError,
  Location,
  TransferType,
  Xcm,
  XcmOutcome,
} from '../types'
import { latest } from '../versions'
import type { AssetTransactor, Execution, FailedInstruction, XcmConfig, XcmRuntime } from './config'
import { runInstruction } from './instructions'
import { type Host, Machine, NO_FRAGMENT } from './machine'
import { instructionError, weighMessage } from './weighing'

/** Instructions that run inside each other, through `ExecuteWithOrigin` or a `Transact` that executes a message. */
const RECURSION_LIMIT = 10

export interface ExecutionRequest {
  readonly origin: Location
  readonly message: Xcm
  /** Usually the hash of the message as it came. */
  readonly id: Hash
  /** Weight that is already paid for, which the `takeWeightCredit` barrier accepts. None unless given. */
  readonly credit?: Weight
}

/** Several transactors as one. */
export function joinTransactors(transactors: readonly AssetTransactor[]): AssetTransactor {
  const of = (asset: Asset): AssetTransactor =>
    transactors.find((transactor) => transactor.handles(asset)) ?? failXcm('AssetNotFound')
  return {
    handles: (asset) => transactors.some((transactor) => transactor.handles(asset)),
    withdraw: (asset, from) => of(asset).withdraw(asset, from),
    deposit: (asset, to) => of(asset).deposit(asset, to),
    transfer: (asset, from, to) => of(asset).transfer(asset, from, to),
    checkIn: (asset) => of(asset).checkIn(asset),
    checkOut: (asset) => of(asset).checkOut(asset),
  }
}

/** Runs messages on one chain. Make one for a runtime and share it: it counts how deeply executions nest. */
export class XcmExecutor {
  readonly transactor: AssetTransactor
  readonly #host: Host
  #depth = 0

  constructor(
    private readonly runtime: XcmRuntime,
    readonly config: XcmConfig,
  ) {
    this.transactor = joinTransactors(config.transactors)
    this.#host = {
      runtime,
      config,
      transactor: this.transactor,
      weightOf: (instructions) => this.#weightOf(instructions),
      process: (machine, instructions) => this.#process(machine, instructions),
    }
  }

  /** The most that the message can use. It stops with `WeightLimitReached` as soon as that passes `limit`. */
  weigh(message: Xcm, limit?: Weight): Result<Weight, InstructionError> {
    return weighMessage(this.runtime, this.config.weigher, message, limit)
  }

  /** Weighs the message and runs it. A failure is in the outcome, not thrown. */
  execute(request: ExecutionRequest, weightLimit?: Weight): Execution {
    const weighed = this.weigh(request.message, weightLimit)
    if (weighed.type === 'Ok') return this.executeWeighed(request, weighed.value)
    return this.#ended(request, { type: 'Error', value: weighed.value })
  }

  /** For a caller that has the result of `weigh` already. */
  executeWeighed(request: ExecutionRequest, weight: Weight): Execution {
    const { origin, message, credit = ZERO_WEIGHT } = request
    const admission = this.config.barrier({ origin, message, weight, credit })
    if (!admission) {
      const error = instructionError(0, { type: 'Barrier' })
      return this.#ended(request, { type: 'Incomplete', value: { used: weight, error } })
    }
    const id = admission.id ?? request.id
    const machine = new Machine(this.#host, origin, id, weight)
    for (let next = admission.message; next.length > 0;) next = this.#runFragment(machine, next)
    return this.#ended({ origin, message, id }, this.#finish(machine), machine.error && machine.lastFailure)
  }

  /** Takes a delivery's price from the account of `payer`, outside any message. Throws an `XcmFailure`. */
  chargeFees(payer: Location, fees: Assets): void {
    const { deliveryFees } = this.config
    if (fees.length === 0 || deliveryFees?.isWaived?.(payer)) return
    this.runtime.transaction(() => {
      for (const asset of fees) this.transactor.withdraw(asset, payer)
      deliveryFees?.collect?.(fees)
    })
  }

  /** How this chain's trust lets the asset get to `destination`. Undefined if it knows no reserve for it. */
  transferType(asset: Asset, destination: Location): TransferType | undefined {
    const { isTeleporter, isReserve } = this.config
    if (isTeleporter?.(asset, destination)) return { type: 'Teleport' }
    if (isReserve?.(asset, destination)) return { type: 'DestinationReserve' }
    const home = chainOf(asset.id)
    if (sameLocation(home, HERE) || isTeleporter?.(asset, home)) return { type: 'LocalReserve' }
    return isReserve?.(asset, home) ? { type: 'RemoteReserve', value: latest(home) } : undefined
  }

  #weightOf(instructions: Xcm): Weight | undefined {
    const weighed = this.weigh(instructions)
    return weighed.type === 'Ok' ? weighed.value : undefined
  }

  /** Returns what runs next: the error handler after a failure, and otherwise the appendix. */
  #runFragment(machine: Machine, instructions: Xcm): Xcm {
    const failure = this.#process(machine, instructions)
    const handler = machine.errorHandler
    machine.errorHandler = NO_FRAGMENT
    if (failure) {
      const skipped = instructions.slice(failure[0] + 1)
      machine.addSurplus(sumWeights(skipped.flatMap((instruction) => this.#weightOf([instruction]) ?? [])))
      machine.error = failure
      if (handler.instructions.length > 0) return handler.instructions
    }
    machine.addSurplus(handler.weight)
    const { appendix } = machine
    machine.appendix = NO_FRAGMENT
    return appendix.instructions
  }

  #process(machine: Machine, instructions: Xcm): ExecutionResult {
    for (const [index, instruction] of instructions.entries()) {
      const failure = xcmFailureOf(() => this.#step(machine, instruction))
      if (!failure) continue
      machine.lastFailure = { instruction, detail: failure.detail }
      this.config.events?.instructionFailed(machine.sender, failure.error, machine.id)
      return [index, failure.error]
    }
    return undefined
  }

  #step(machine: Machine, instruction: Instruction): void {
    ensureXcm(this.#depth < RECURSION_LIMIT, 'ExceedsStackLimit')
    this.#depth++
    try {
      runInstruction(machine, instruction)
    } finally {
      this.#depth--
    }
  }

  #finish(machine: Machine): XcmOutcome {
    // A refund that holding has no room for stays with the trader, but unspent fees are still trapped.
    if (xcmFailureOf(() => machine.refundSurplus())) machine.releaseFees()
    machine.purchases.settle()
    const { holding, error } = machine
    const claimer = machine.assetClaimer ?? machine.origin ?? machine.sender
    const trapping = holding.length > 0 ? this.config.traps?.trap(claimer, holding) : undefined
    const used = addWeights(subtractWeight(machine.weight, machine.surplus), trapping ?? ZERO_WEIGHT)
    if (!error) return { type: 'Complete', value: { used } }
    return { type: 'Incomplete', value: { used, error: instructionError(...error) } }
  }

  #ended({ origin, message, id }: ExecutionRequest, outcome: XcmOutcome, failure?: FailedInstruction): Execution {
    const execution = { origin, message, id, outcome, failure }
    this.config.observer?.(execution)
    return execution
  }
}

export function weightUsed(outcome: XcmOutcome): Weight {
  return outcome.type === 'Error' ? ZERO_WEIGHT : outcome.value.used
}

/** Undefined if the message is complete. */
export function outcomeError(outcome: XcmOutcome): InstructionError | undefined {
  return outcome.type === 'Complete' ? undefined : outcome.type === 'Error' ? outcome.value : outcome.value.error
}
