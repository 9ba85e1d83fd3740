import { describe } from '../core'

export const SEALING_MODES = ['instant', 'manual', 'interval'] as const

export type Sealing =
  /** `instant` lets transactions that arrive together share a block, and `each` gives every one its own. */
  | { readonly mode: 'manual' | 'instant' | 'each' }
  | { readonly mode: 'interval'; readonly milliseconds: number; readonly emptyBlocks: boolean }

/** By Chopsticks' names. */
const BUILD_MODES = { Batch: 'instant', Instant: 'each', Manual: 'manual' } as const
export type BuildMode = keyof typeof BUILD_MODES

export function sealingFor(mode: BuildMode): Sealing {
  if (!Object.hasOwn(BUILD_MODES, mode))
    throw new RangeError(`the mode is Batch, Instant or Manual, not ${describe(mode)}`)
  return { mode: BUILD_MODES[mode] }
}

/** A longer burst is sealed in parts, so that its watchers stay within a connection's limit of subscriptions. */
const LONGEST_BURST = 1000

interface SealedChain {
  readonly head: { readonly number: number }
  readonly pool: { readonly readyCount: number }
  seal(options: { readonly unlessEmpty: boolean; readonly limit: number | undefined }): unknown
}

/** Seals final blocks by itself. It starts out manual. */
export class Sealer {
  #sealing: Sealing = { mode: 'manual' }
  #timer: NodeJS.Timeout | undefined
  #isDue = false
  #holds = 0

  constructor(
    private readonly node: SealedChain,
    private readonly onFault: (cause: unknown) => void,
    private readonly defer = (seal: () => void): void => void setImmediate(seal),
  ) {}

  get sealing(): Sealing {
    return this.#sealing
  }

  set(sealing: Sealing): void {
    clearInterval(this.#timer)
    this.#sealing = sealing
    if (sealing.mode === 'interval')
      this.#timer = setInterval(() => this.#seal(sealing.emptyBlocks), sealing.milliseconds)
    else this.schedule()
  }

  stop(): void {
    this.set({ mode: 'manual' })
  }

  /** Puts instant sealing off until the returned function is called, since the rest of a burst is still to come. */
  hold(): () => void {
    this.#holds++
    return () => {
      this.#holds--
      this.schedule()
    }
  }

  /** Seals an empty first block, unless blocks come by hand or by the clock. */
  leaveGenesis(): void {
    if (this.node.head.number > 0) return
    this.defer(() => this.#isPrompt && this.node.head.number === 0 && this.#seal(true))
  }

  /** In instant sealing, seals the ready transactions soon. */
  schedule(): void {
    if (!this.#isPrompt || this.#isDue || this.node.pool.readyCount === 0) return
    this.#isDue = true
    this.defer(() => {
      this.#isDue = false
      // What did not fit goes into the next block.
      if (this.#isPrompt && this.#holds === 0 && this.#seal()) this.schedule()
    })
  }

  sealIfBurstIsLong(): void {
    if (this.#isPrompt && this.node.pool.readyCount === LONGEST_BURST) this.#seal()
  }

  get #isPrompt(): boolean {
    return this.#sealing.mode === 'instant' || this.#sealing.mode === 'each'
  }

  #seal(emptyBlocks = false): boolean {
    const { node } = this
    const limit = this.#sealing.mode === 'each' ? 1 : undefined
    try {
      return (emptyBlocks || node.pool.readyCount > 0) && node.seal({ unlessEmpty: !emptyBlocks, limit }) !== undefined
    } catch (cause) {
      this.onFault(cause)
      return false
    }
  }
}
