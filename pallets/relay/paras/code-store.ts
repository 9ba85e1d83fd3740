import { consensusDigest, type ParaId, type ValidationCode, type ValidationCodeHash } from '../../../runtime/parachains'
import type { ParasContext } from './declaration'
import { takeDue, withEntry } from './sorted'

/** Code is kept once, by its hash, for as long as some para runs it, will run it, or ran it recently. */
export class CodeStore {
  constructor(private readonly pallet: ParasContext) {}

  retain(hash: ValidationCodeHash, code: ValidationCode): void {
    const { CodeByHash, CodeByHashRefs } = this.pallet.storage
    const references = CodeByHashRefs.get(hash)
    if (references === 0) CodeByHash.set(hash, code)
    CodeByHashRefs.set(hash, references + 1)
  }

  release(hash: ValidationCodeHash): void {
    const { CodeByHash, CodeByHashRefs } = this.pallet.storage
    const references = CodeByHashRefs.get(hash)
    if (references === 1) CodeByHash.remove(hash)
    CodeByHashRefs.set(hash, references > 1 ? references - 1 : undefined)
  }

  /** The caller has retained the new code. */
  replace(id: ParaId, hash: ValidationCodeHash, expectedAt: number): void {
    this.retire(id, expectedAt)
    this.pallet.storage.CurrentCodeHash.set(id, hash)
    this.pallet.system.depositLog(consensusDigest({ type: 'ParaUpgradeCode', value: [id, hash] }))
  }

  /** Makes a para's code its past code, which keeps the reference. */
  retire(id: ParaId, expectedAt: number): void {
    const { storage, system } = this.pallet
    const hash = storage.CurrentCodeHash.take(id)
    if (!hash) return
    const activatedAt = system.blockNumber()
    storage.PastCodeMeta.mutate(id, (meta) => void meta.upgradeTimes.push({ expectedAt, activatedAt }))
    storage.PastCodeHash.set([id, expectedAt], hash)
    storage.PastCodePruning.set(withEntry(storage.PastCodePruning.get(), id, activatedAt))
  }

  /** Lets go of the code that was replaced up to `block`. Returns how many replacements that was. */
  prune(block: number): number {
    const { PastCodePruning, PastCodeMeta, PastCodeHash, Heads } = this.pallet.storage
    const due = takeDue(PastCodePruning, block)
    for (const id of due) {
      const { upgradeTimes, lastPruned } = PastCodeMeta.get(id)
      const old = upgradeTimes.filter(({ activatedAt }) => activatedAt <= block)
      for (const { expectedAt } of old) {
        const hash = PastCodeHash.take([id, expectedAt])
        if (hash) this.release(hash)
      }
      const meta = { upgradeTimes: upgradeTimes.slice(old.length), lastPruned: old.at(-1)?.activatedAt ?? lastPruned }
      PastCodeMeta.set(id, meta.upgradeTimes.length > 0 || Heads.has(id) ? meta : undefined)
    }
    return due.length
  }
}
