import { RpcError } from '../../../core'
import { rpcErrorOf } from '../errors'
import type { Client, Sink } from '../method'
import type { Job } from '../permits'

type OperationEvent = { readonly event: string } & Record<string, unknown>

/** What one go at an operation gives. With `more`, the client must ask to continue. */
export interface Progress {
  readonly events: readonly OperationEvent[]
  readonly more?: boolean
}

interface Operation {
  /** How many of the subscription's operations it counts as. */
  readonly size: number
  readonly ending: AbortController
  readonly next: () => Job<Progress>
  readonly release: () => void
  isWaiting: boolean
}

const SERVER_BUSY = -32009

/** The operations in progress of one `chainHead_v1_follow`. */
export class Operations {
  readonly #active = new Map<string, Operation>()
  #started = 0

  constructor(
    private readonly sink: Sink,
    private readonly client: Client,
  ) {}

  get room(): number {
    return [...this.#active.values()].reduce((room, { size }) => room - size, this.client.limits.operations)
  }

  /** `release` is called when it has ended, however that came about. Returns its id. */
  start(size: number, release: () => void, next: () => Job<Progress>): string {
    const id = String(++this.#started)
    this.#active.set(id, { size, release, next, ending: new AbortController(), isWaiting: false })
    this.client.afterReply(() => void this.#advance(id))
    return id
  }

  continue(id: string): void {
    const operation = this.#active.get(id)
    if (!operation) return
    if (!operation.isWaiting) throw new RpcError(-32803, 'Wait-for-continue event not generated')
    operation.isWaiting = false
    this.client.afterReply(() => void this.#advance(id))
  }

  stop(id: string): void {
    const operation = this.#active.get(id)
    this.#active.delete(id)
    operation?.ending.abort()
    operation?.release()
  }

  stopAll(): void {
    for (const id of this.#active.keys()) this.stop(id)
  }

  async #advance(operationId: string): Promise<void> {
    const operation = this.#active.get(operationId)
    if (!operation) return
    let progress: Progress
    try {
      const pending = this.client.service.run(operation.next(), operation.ending.signal)
      progress = pending instanceof Promise ? await pending : pending
    } catch (cause) {
      const { code, message } = rpcErrorOf(cause)
      progress = {
        events: [
          code === SERVER_BUSY ? { event: 'operationInaccessible' } : { event: 'operationError', error: message },
        ],
      }
    }
    if (operation.ending.signal.aborted) return
    if (progress.more) operation.isWaiting = true
    else this.stop(operationId)
    for (const event of progress.events) this.sink.notify({ ...event, operationId })
    if (progress.more) this.sink.notify({ event: 'operationWaitingForContinue', operationId })
  }
}
