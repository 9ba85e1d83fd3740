import { addWeights, exceeds, type Hash, subtractWeight, type Weight, ZERO_WEIGHT } from '../../../core'
import { containsAssets, fungible, mergeAssets, selectAssets, subtractAssets } from '../assets'
import { ensureXcm, failXcm } from '../failure'
import { reanchor } from '../locations'
import type {
  AssetFilter,
  Assets,
  ExecutionResult,
  InstructionName,
  Location,
  MaybeErrorCode,
  Operand,
  Xcm,
} from '../types'
import type { AssetTransactor, FailedInstruction, XcmConfig, XcmRuntime } from './config'
import { Purchases } from './purchases'

const DEFAULT_MAX_ASSETS_INTO_HOLDING = 64

/** An error handler or an appendix. */
export interface Fragment {
  readonly instructions: Xcm
  readonly weight: Weight
}

export const NO_FRAGMENT: Fragment = { instructions: [], weight: ZERO_WEIGHT }

/** What a machine uses of the executor that runs it. */
export interface Host {
  readonly runtime: XcmRuntime
  readonly config: XcmConfig
  readonly transactor: AssetTransactor
  /** Undefined if the instructions cannot be weighed. */
  weightOf(instructions: Xcm): Weight | undefined
  /** Runs instructions until one fails. */
  process(machine: Machine, instructions: Xcm): ExecutionResult
}

export type Handlers = { readonly [Name in InstructionName]: (machine: Machine, operand: Operand<Name>) => void }

/** The registers of one message while it runs. */
export class Machine {
  readonly config: XcmConfig
  readonly purchases: Purchases

  origin: Location | undefined
  topic: Hash | undefined
  holding: Assets = []
  error: ExecutionResult
  /** For observers. No instruction reads it. */
  lastFailure: FailedInstruction | undefined
  errorHandler = NO_FRAGMENT
  appendix = NO_FRAGMENT
  transactStatus: MaybeErrorCode = { type: 'Success' }
  assetClaimer: Location | undefined
  /** Weight that was counted in advance and then not used. */
  surplus = ZERO_WEIGHT
  /** What `PayFees` set aside and has not spent. */
  fees: Assets = []
  hasPaidFees = false
  /** The asset of the last `BuyExecution`. */
  feeAsset: Location | undefined
  /** Whether delivery fees come straight from the origin's account. */
  jitWithdraw = false
  #refunded = ZERO_WEIGHT

  constructor(
    readonly host: Host,
    /** The origin that the message came with. */
    readonly sender: Location,
    private readonly messageId: Hash,
    readonly weight: Weight,
  ) {
    this.config = host.config
    this.purchases = new Purchases(host.config.traders, host.config.traderFor)
    this.origin = sender
  }

  /** What events and onward messages go by. */
  get id(): Hash {
    return this.topic ?? this.messageId
  }

  requireOrigin(): Location {
    return this.origin ?? failXcm('BadOrigin')
  }

  reanchored(where: Location, target: Location): Location {
    return reanchor(where, target, this.config.universalLocation()) ?? failXcm('ReanchorFailed')
  }

  /** Assumes the worst: that none of the new assets is held already. */
  ensureRoomFor(count: number): void {
    const limit = 2 * (this.config.maxAssetsIntoHolding ?? DEFAULT_MAX_ASSETS_INTO_HOLDING)
    ensureXcm(this.holding.length + count <= limit, 'HoldingWouldOverflow')
  }

  hold(assets: Assets): void {
    this.holding = mergeAssets(this.holding, assets)
  }

  /** Takes as much out of holding as is there. */
  take(filter: AssetFilter): Assets {
    const taken = selectAssets(this.holding, filter)
    this.holding = subtractAssets(this.holding, taken)
    return taken
  }

  /** Takes all that the filter names, or fails. */
  takeForFees(filter: AssetFilter): Assets {
    ensureXcm(filter.type === 'Wild' || containsAssets(this.holding, filter.value), 'NotHoldingFees')
    return this.take(filter)
  }

  addSurplus(weight: Weight): void {
    this.surplus = addWeights(this.surplus, weight)
  }

  /** Puts into holding the price of the weight not used so far, and what is left in the fees register. */
  refundSurplus(): void {
    const unrefunded = subtractWeight(this.surplus, this.#refunded)
    if (exceeds(unrefunded, ZERO_WEIGHT)) {
      this.purchases.refund(unrefunded, (refund) => {
        if (!containsAssets(this.holding, [fungible(refund.id, 1n)])) this.ensureRoomFor(1)
        this.hold([refund])
        this.#refunded = this.surplus
      })
    }
    this.releaseFees()
  }

  releaseFees(): void {
    if (this.fees.length > 0) this.hold(this.fees)
    this.fees = []
  }

  /** If `work` fails, its writes and events are taken back, and the assets in the registers are as they were. */
  atomically(work: () => void): void {
    const { holding, fees } = this
    try {
      this.host.runtime.transaction(work)
    } catch (failure) {
      Object.assign(this, { holding, fees })
      throw failure
    }
  }
}

/** Makes an instruction all or nothing. */
export function atomic<T>(handler: (machine: Machine, operand: T) => void): (machine: Machine, operand: T) => void {
  return (machine, operand) => machine.atomically(() => handler(machine, operand))
}
