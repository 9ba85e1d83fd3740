/**
 * When many transactions arrive together, worker threads check their sr25519 signatures from the last one backwards,
 * while the main thread takes the requests in their order. It never waits: a signature that no worker has found good
 * yet, it checks itself.
 */
import { Worker } from 'node:worker_threads'
import {
  equalBytes,
  Extrinsic,
  fromHex,
  type Hex,
  lazy,
  signatureClaim,
  STANDARD_SIGNATURES,
  UNIFIED_SIGNATURES,
} from '../../runtime'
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
  readonly extrinsic: Extrinsic
  readonly question: Burst['questions'][number]
  /** Marks the signature as good. */
  accept(): void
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
  #current: Extrinsic | undefined

  constructor(
    private readonly node: Node,
    private readonly threads: number,
  ) {
    this.#workers = lazy(() => Array.from({ length: threads }, startWorker))
  }

  /** The running request's transaction, if it has been decoded already. */
  decoded(bytes: Uint8Array): Extrinsic | undefined {
    return equalBytes(this.#current?.bytes, bytes) ? this.#current?.decodedBy(this.node.runtime.scope) : undefined
  }

  /** Each request in order, with its transaction if that has been decoded already. */
  *each(requests: readonly string[]): Generator<[request: string, foreseen: Extrinsic | undefined]> {
    for (let start = 0; start < requests.length; start += LARGEST_BURST) {
      yield* this.#eachOfBurst(requests.slice(start, start + LARGEST_BURST))
    }
  }

  during<T>(foreseen: Extrinsic | undefined, answer: () => T): T {
    this.#current = foreseen
    try {
      return answer()
    } finally {
      this.#current = undefined
    }
  }

  *#eachOfBurst(requests: readonly string[]): Generator<[string, Extrinsic | undefined]> {
    const { signatures } = this.node.runtime
    const pays = this.threads > 0 && requests.length >= SMALLEST_BURST
    const isPlain = signatures === STANDARD_SIGNATURES || signatures === UNIFIED_SIGNATURES
    const foreseen = pays && isPlain ? requests.map((request) => this.#foresee(request)) : []
    const questions = foreseen.flatMap((each) => (each ? [each.question] : []))
    const verdicts = questions.length < SMALLEST_BURST ? undefined : this.#ask(questions)
    let next = 0
    for (const [at, request] of requests.entries()) {
      const known = foreseen[at]
      if (known && verdicts && Atomics.exchange(verdicts, next++, VERDICTS.mainThread) === VERDICTS.valid)
        known.accept()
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
    const { runtime, validator, mockSignatures } = this.node
    try {
      const extrinsic = new Extrinsic(fromHex(hex), runtime.scope, mockSignatures)
      const { signing } = extrinsic
      if (signing?.signature.type !== 'Sr25519') return undefined
      const { who, implicit } = validator.inNextBlock(() => signatureClaim(runtime, signing))
      const question = [signing.signature.value as Hex, extrinsic.signedMessage(implicit), who] as const
      return { extrinsic, question, accept: () => extrinsic.noteVerified(who, implicit) }
    } catch {
      // The request itself will name the fault.
      return undefined
    }
  }
}
