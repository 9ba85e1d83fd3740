import type { Runtime } from '../assembly'
import type { Hex } from '../bytes'
import { bytes, decode } from '../codec'
import type { BlockStart } from '../kit'
import { type AccountId, type Call, CODE_KEY, type Extrinsic, type Origin, type Outcome } from '../primitives'
import type { Overlay } from '../storage'
import type { State } from '../trie'
import {
  applyExtrinsic,
  createInherents,
  finalizeBlock,
  finishExtrinsics,
  finishInherents,
  type InherentData,
  initializeBlock,
  type Roots,
} from './phases'

/** How a call ended, and which of the block's events are its own. */
export interface Applied {
  readonly outcome: Outcome
  readonly events: readonly [start: number, end: number]
}

export interface Finalized extends Roots {
  /** Who signed each extrinsic. */
  readonly senders: readonly (AccountId | undefined)[]
}

/** Takes one block through its phases. Authoring and importing both use it. */
export class BlockBuilder {
  readonly #overlay: Overlay
  readonly #senders: (AccountId | undefined)[] = []
  readonly #codeKeys: readonly Hex[]
  #extrinsicsFinished = false

  constructor(
    private readonly runtime: Runtime,
    /** A new one, on the parent's state. */
    overlay: Overlay,
    start: BlockStart,
    /** Sees the code that a call leaves in `:code`, or has waiting for it. If it throws, the call is taken back. */
    private readonly checkCode?: (code: Uint8Array | undefined) => void,
  ) {
    this.#overlay = overlay
    this.#codeKeys = [CODE_KEY, ...runtime.pallets.flatMap(({ parts }) => parts.pendingCodeKey?.() ?? [])]
    runtime.run(this.#overlay, () => initializeBlock(runtime, start))
  }

  applyInherents(data: InherentData): void {
    const inherents = this.runtime.run(this.#overlay, () => createInherents(this.runtime, data))
    for (const inherent of inherents) this.apply(inherent)
    this.runtime.run(this.#overlay, () => finishInherents(this.runtime))
  }

  apply(extrinsic: Extrinsic): Applied {
    const applied = this.#record(() => applyExtrinsic(this.runtime, extrinsic))
    this.#senders.push(extrinsic.signing && this.runtime.accountAt(extrinsic.signing.address))
    return applied
  }

  /** Dispatches a call with no extrinsic, so with no signature, nonce, fee or weight. No extrinsic may follow. */
  dispatch(origin: Origin, call: Call): Applied {
    this.#finishExtrinsics()
    return this.#record(() => this.runtime.dispatch(origin, call))
  }

  stateSoFar(): State {
    return this.#overlay.base.with(this.#overlay.changes(), this.runtime.stateVersion)
  }

  finish(): Finalized {
    this.#finishExtrinsics()
    return { ...this.runtime.run(this.#overlay, () => finalizeBlock(this.runtime)), senders: this.#senders }
  }

  #finishExtrinsics(): void {
    if (!this.#extrinsicsFinished) this.runtime.run(this.#overlay, () => finishExtrinsics(this.runtime))
    this.#extrinsicsFinished = true
  }

  #record(work: () => Outcome): Applied {
    return this.runtime.run(this.#overlay, () => {
      const start = this.runtime.system.eventCount()
      const outcome = this.#overlay.transaction(() => {
        const before = this.#codeKeys.map((key) => this.#overlay.top.read(key))
        const result = work()
        for (const [at, key] of this.#codeKeys.entries()) {
          const code = this.#overlay.top.read(key)
          if (code === before[at]) continue
          if (key === CODE_KEY) this.checkCode?.(code?.bytes())
          else if (code) this.checkCode?.(decode(bytes, code.bytes()))
        }
        return result
      })
      return { outcome, events: [start, this.runtime.system.eventCount()] }
    })
  }
}
