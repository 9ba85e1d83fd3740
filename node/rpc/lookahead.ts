/**
 * When many transactions arrive together, worker threads check their sr25519 signatures from the last one backwards,
 * while the main thread takes the requests in their order. It never waits: a signature that no worker has found good
 * yet, it checks itself.
 */
import { Worker } from 'node:worker_threads'
import { equalBytes, fromHex, lazy, MAX_ITEMS, OpaqueExtrinsic, type SignatureClaim } from '../../core'
import type { Node } from '../node'
import { type Burst, VERDICTS } from './signature-thread'

/** Fewer are done before a worker has heard of them. */
const SMALLEST_BURST = 16
/** Decoding them holds up other clients. */
const LARGEST_BURST = 1000
const LONGEST_REQUEST = 4096
const SUBMISSION =
  /"(?:author_submit(?:AndWatch)?Extrinsic|transaction_v1_broadcast|transactionWatch_v1_submitAndWatch)"/
const TRANSACTION = /"(0x[\da-f]{200,})"/

interface Foreseen {
  readonly extrinsic: OpaqueExtrinsic
  readonly claim: SignatureClaim
}

function startWorker(): Worker {
  const source = `require(${JSON.stringify(require.resolve('./signature-thread'))}).answerBursts()`
  // Without it, the main thread checks them all.
  const worker = new Worker(source, { eval: true }).on('error', () => undefined)
  worker.unref()
  return worker
}

export class Lookahead {
  readonly #workers: () => Worker[]
  #current: OpaqueExtrinsic | undefined

  constructor(
    private readonly node: Node,
    private readonly threads: number,
  ) {
    this.#workers = lazy(() => Array.from({ length: threads }, startWorker))
  }

  /** The running request's transaction, if it has been decoded already. */
  decoded(bytes: Uint8Array): OpaqueExtrinsic | undefined {
    return equalBytes(this.#current?.bytes, bytes) ? this.#current : undefined
  }

  /** Each request in order, with its transaction if that has been decoded already. */
  *each(requests: readonly string[]): Generator<[request: string, foreseen: OpaqueExtrinsic | undefined]> {
    for (let start = 0; start < requests.length; start += LARGEST_BURST) {
      yield* this.#eachOfBurst(requests.slice(start, start + LARGEST_BURST))
    }
  }

  during<T>(foreseen: OpaqueExtrinsic | undefined, answer: () => T): T {
    this.#current = foreseen
    try {
      return answer()
    } finally {
      this.#current = undefined
    }
  }

  *#eachOfBurst(requests: readonly string[]): Generator<[string, OpaqueExtrinsic | undefined]> {
    const pays = this.threads > 0 && requests.length >= SMALLEST_BURST
    const foreseen = pays ? requests.map((request) => this.#foresee(request)) : []
    const questions = foreseen.flatMap((each) =>
      each ? [[each.claim.signature, each.claim.message, each.claim.who] as const] : [],
    )
    const verdicts = questions.length < SMALLEST_BURST ? undefined : this.#ask(questions)
    let next = 0
    for (const [at, request] of requests.entries()) {
      const known = foreseen[at]
      if (known && verdicts && Atomics.exchange(verdicts, next++, VERDICTS.mainThread) === VERDICTS.valid)
        known.claim.accept()
      yield [request, known?.extrinsic]
    }
  }

  #ask(questions: Burst['questions']): Int8Array {
    const verdicts = new Int8Array(new SharedArrayBuffer(questions.length))
    for (const worker of this.#workers()) worker.postMessage({ questions, verdicts } satisfies Burst)
    return verdicts
  }

  #foresee(request: string): Foreseen | undefined {
    const hex = request.length <= LONGEST_REQUEST && SUBMISSION.test(request) && TRANSACTION.exec(request)?.[1]
    if (!hex) return undefined
    try {
      const extrinsic = new OpaqueExtrinsic(fromHex(hex), this.node.mockSignatures, MAX_ITEMS)
      const claim = this.node.validator.signatureOf?.(extrinsic)
      return claim && { extrinsic, claim }
    } catch {
      // The request itself will name the fault.
      return undefined
    }
  }
}
