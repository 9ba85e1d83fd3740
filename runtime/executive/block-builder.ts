import {
  type AccountId,
  type Applied,
  type Authoring,
  type BlockExecutor,
  type BlockInProgress,
  type BlockStart,
  bytes,
  Call,
  CODE_KEY,
  decode,
  type Dispatch,
  ensureBlock,
  Extrinsic,
  type FinishedBlock,
  type Hex,
  type InherentData,
  type OpaqueExtrinsic,
  Origin,
  type Outcome,
  type Overlay,
  TIMESTAMP_INHERENT,
  u64,
} from '../../core'
import type { Runtime } from '../assembly'
import {
  applyExtrinsic,
  authoredDigest,
  createInherents,
  finalizeBlock,
  finishExtrinsics,
  finishInherents,
  initializeBlock,
  isInherent,
} from './phases'

/** Takes one block through its phases. Authoring and importing both use it. */
class BlockBuilder implements BlockInProgress {
  readonly #overlay: Overlay
  readonly #senders: (AccountId | undefined)[] = []
  readonly #codeKeys: readonly Hex[]
  #extrinsicsFinished = false

  constructor(
    private readonly runtime: Runtime,
    overlay: Overlay,
    start: BlockStart,
    private readonly checkCode?: Authoring['checkCode'],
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

  apply(opaque: OpaqueExtrinsic): Applied {
    const extrinsic = Extrinsic.from(opaque, this.runtime.scope)
    const applied = this.#record(() => applyExtrinsic(this.runtime, extrinsic))
    this.#senders.push(extrinsic.signing && this.runtime.accountAt(extrinsic.signing.address))
    return applied
  }

  dispatch({ origin, call }: Dispatch): Applied {
    const { runtime } = this
    const decoded = [runtime.decode(Origin, origin), runtime.decode(Call, call)] as const
    this.#finishExtrinsics()
    return this.#record(() => runtime.dispatch(...decoded))
  }

  finish(): FinishedBlock {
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

export function blockExecutor(runtime: Runtime): BlockExecutor {
  return {
    inspect(opaque) {
      const extrinsic = Extrinsic.from(opaque, runtime.scope)
      const { signing, call } = extrinsic
      const inherent = isInherent(runtime, extrinsic) ? `${call.pallet}.${call.name}` : undefined
      return { sender: signing && runtime.accountAt(signing.address), inherent }
    },

    open(overlay, start, authoring) {
      if (!authoring) {
        const parentNumber = runtime.read(overlay.base, () => runtime.system.blockNumber())
        ensureBlock(start.number === parentNumber + 1, `the block after ${parentNumber} has the number ${start.number}`)
        return new BlockBuilder(runtime, overlay, start)
      }
      const time = decode(u64, authoring.inherents.get(TIMESTAMP_INHERENT) as Uint8Array)
      const digest = authoredDigest(runtime, overlay.base, start.digest, time)
      const builder = new BlockBuilder(runtime, overlay, { ...start, digest }, authoring.checkCode)
      builder.applyInherents(authoring.inherents)
      return builder
    },
  }
}
