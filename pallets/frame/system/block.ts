import {
  actuallyPays,
  actualWeight,
  addWeights,
  blake2_256,
  type BlockStart,
  concatBytes,
  type DigestItem,
  type DispatchInfo,
  type Event,
  fromHex,
  type Hash,
  type Outcome,
  toHex,
  u32,
  utf8,
} from '../../../core'
import { type BlockLifecycle, type BlockWeights, ofClass } from '../../../runtime'
import type { SystemContext } from './declaration'

const EXTRINSIC_INDEX_KEY = toHex(utf8(':extrinsic_index'))
const ENTROPY_KEY = toHex(utf8(':intrablock_entropy'))
const ENTROPY_DOMAIN = utf8('frame_system::initialize')
const UNIQUE_DOMAIN = utf8('frame_system::unique')

/** Stands in for the genesis block's hash and its parent's, which that block cannot hold. */
const PLACEHOLDER_HASH: Hash = `0x${'45'.repeat(32)}`

/** The open block: its events and logs, and the steps that the executive takes it through. */
export class SystemBlock implements BlockLifecycle {
  constructor(
    private readonly pallet: SystemContext,
    private readonly weights: BlockWeights,
    private readonly keptHashes: number,
  ) {}

  private get storage(): SystemContext['storage'] {
    return this.pallet.storage
  }

  buildGenesis(): void {
    this.storage.BlockHash.set(0, PLACEHOLDER_HASH)
    this.storage.ParentHash.set(PLACEHOLDER_HASH)
    this.storage.UpgradedToU32RefCount.set(true)
    this.storage.UpgradedToTripleRefCount.set(true)
    this.#setExtrinsicIndex(0)
    this.noteUpgraded()
  }

  extrinsicIndex(): number | undefined {
    return this.pallet.rawStorage.get(EXTRINSIC_INDEX_KEY, u32)
  }

  depositEvent(event: Event, topics: readonly Hash[] = []): void {
    const block = this.storage.Number.get()
    if (block === 0) return
    const position = this.storage.EventCount.get()
    this.storage.EventCount.set(position + 1)
    this.storage.Events.append({
      phase: this.storage.ExecutionPhase.get() ?? { type: 'Initialization' },
      event,
      topics,
    })
    for (const topic of topics) this.storage.EventTopics.append(topic, [block, position])
  }

  depositLog(item: DigestItem): void {
    this.storage.Digest.set({ logs: [...this.storage.Digest.get().logs, item] })
  }

  unique(entropy: Uint8Array): Hash {
    const last = this.pallet.rawStorage.getBytes(ENTROPY_KEY) ?? new Uint8Array(32)
    const next = blake2_256(concatBytes([UNIQUE_DOMAIN, entropy, last]))
    this.pallet.rawStorage.setBytes(ENTROPY_KEY, next)
    return toHex(next)
  }

  resetEvents(): void {
    this.storage.Events.remove()
    this.storage.EventCount.remove()
    this.storage.EventTopics.clear()
  }

  isUpgraded(): boolean {
    const last = this.storage.LastRuntimeUpgrade.get()
    const { specName, specVersion } = this.pallet.runtime.version
    return !last || specVersion > last.specVersion || specName !== last.specName
  }

  noteUpgraded(): void {
    const { specName, specVersion } = this.pallet.runtime.version
    this.storage.LastRuntimeUpgrade.set({ specVersion, specName })
  }

  initialize({ number, parentHash, digest }: BlockStart): void {
    this.storage.ExecutionPhase.set({ type: 'Initialization' })
    this.#setExtrinsicIndex(0)
    this.pallet.rawStorage.setBytes(ENTROPY_KEY, blake2_256(concatBytes([ENTROPY_DOMAIN, fromHex(parentHash)])))
    this.storage.Number.set(number)
    this.storage.Digest.set(digest)
    this.storage.ParentHash.set(parentHash)
    this.storage.BlockHash.set(Math.max(number - 1, 0), parentHash)
    this.storage.InherentsApplied.remove()
    this.storage.BlockWeight.remove()
  }

  noteInitialized(): void {
    this.storage.ExecutionPhase.set({ type: 'ApplyExtrinsic', value: 0 })
  }

  inherentsApplied(): boolean {
    return this.storage.InherentsApplied.get()
  }

  noteInherentsApplied(): void {
    this.storage.InherentsApplied.set(true)
  }

  noteExtrinsic(bytes: Uint8Array): void {
    this.storage.ExtrinsicData.set(this.extrinsicIndex() ?? 0, bytes)
  }

  noteApplied(info: DispatchInfo, outcome: Outcome): void {
    const weight = addWeights(actualWeight(info, outcome), ofClass(this.weights.perClass, info.class).baseExtrinsic)
    const dispatchInfo = { weight, class: info.class, paysFee: actuallyPays(info, outcome) }
    if (outcome.error) this.pallet.emit('ExtrinsicFailed', { dispatchError: outcome.error, dispatchInfo })
    else this.pallet.emit('ExtrinsicSuccess', { dispatchInfo })
    const next = (this.extrinsicIndex() ?? 0) + 1
    this.#setExtrinsicIndex(next)
    this.storage.ExecutionPhase.set({ type: 'ApplyExtrinsic', value: next })
  }

  noteExtrinsicsFinished(): void {
    this.storage.ExtrinsicCount.set(this.extrinsicIndex() ?? 0)
    this.pallet.rawStorage.remove(EXTRINSIC_INDEX_KEY)
    this.storage.ExecutionPhase.set({ type: 'Finalization' })
  }

  finalize(): ReturnType<BlockLifecycle['finalize']> {
    const { storage } = this
    storage.ExecutionPhase.remove()
    storage.AllExtrinsicsLen.remove()
    storage.InherentsApplied.remove()
    this.pallet.rawStorage.remove(ENTROPY_KEY)
    const number = storage.Number.get()
    // The genesis hash stays for good: every transaction signs it.
    const forgotten = number - this.keptHashes - 1
    if (forgotten > 0) storage.BlockHash.remove(forgotten)
    const length = storage.ExtrinsicCount.take() ?? 0
    const extrinsics = Array.from({ length }, (_, index) => storage.ExtrinsicData.take(index))
    return { number, parentHash: storage.ParentHash.get(), digest: storage.Digest.get(), extrinsics }
  }

  #setExtrinsicIndex(index: number): void {
    this.pallet.rawStorage.set(EXTRINSIC_INDEX_KEY, u32, index)
  }
}
