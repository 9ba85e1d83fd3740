/** Checks a burst's signatures from its end, until it meets the main thread. */
import { parentPort } from 'node:worker_threads'
import type { Hex } from '../../core/bytes'
import { verifySignature } from '../../core/crypto/signature'

export interface Burst {
  readonly questions: readonly (readonly [signature: Hex, message: Uint8Array, who: Hex])[]
  /** Shared, with one of `VERDICTS` for each question. */
  readonly verdicts: Int8Array
}

export const VERDICTS = { open: 0, mainThread: 1, worker: 2, valid: 3 }

export function answerBursts(): void {
  parentPort?.on('message', ({ questions, verdicts }: Burst) => {
    for (const [at, [value, message, who]] of [...questions.entries()].reverse()) {
      const before = Atomics.compareExchange(verdicts, at, VERDICTS.open, VERDICTS.worker)
      if (before === VERDICTS.mainThread) return
      if (before === VERDICTS.open && verifySignature({ type: 'Sr25519', value }, message, who)) {
        Atomics.store(verdicts, at, VERDICTS.valid)
      }
    }
  })
}
