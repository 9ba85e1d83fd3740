/**
 * On hearing that its transaction is in a block, polkadot.js fetches that block and its events, and only then tells the
 * app. If the next status comes meanwhile, the app never hears of the first. A real chain leaves seconds between the two
 * and this one none, so a client hears of finality only once it has what it wants of the block.
 */
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { eventsKey, type Hash } from '../../core'
import type { BlockStore, StoredBlock } from '../store'

/** For a client that does not answer pings. One that may be polkadot.js may also be very busy. */
const LONGEST_WAIT = { fetcher: 30_000, other: 250 }

/**
 * A client that has read all that it was sent, and has asked for nothing for so many rounds, is not going to. In a
 * browser, pings are answered however busy the page is, so only time tells.
 */
const QUIET_ROUNDS = { program: 4, browser: 100 }
const ROUND_MILLISECONDS = 25

interface Fetch {
  readonly block: StoredBlock
  /** How many requests have named the block or its parent. */
  requests: number
  hasBody: boolean
  hasEvents: boolean
  onComplete?(): void
}

export interface PacedTransport {
  /** Settles once the client has read all that was sent before. */
  caughtUp?(): Promise<void>
  readonly isBrowser?: boolean
}

export class Pacing {
  /** polkadot.js subscribes to the runtime's version as it connects. */
  #mayBePolkadotJs = false
  readonly #fetches = new Map<Hash, Fetch & { readonly ended: Promise<void> }>()

  constructor(
    private readonly transport: PacedTransport,
    private readonly signal: AbortSignal,
    private readonly blocks: BlockStore,
  ) {}

  /** Sees each request. */
  note(method: string, params: unknown): void {
    if (method === 'state_subscribeRuntimeVersion') this.#mayBePolkadotJs = true
    if (this.#fetches.size === 0 || !Array.isArray(params)) return
    const [first, named] = [params[0] as unknown, params.at(-1) as unknown]
    for (const fetch of this.#fetches.values()) {
      if (named === fetch.block.hash || named === fetch.block.header.parentHash) fetch.requests++
      if (named !== fetch.block.hash) continue
      fetch.hasBody ||= method === 'chain_getBlock'
      fetch.hasEvents ||= [first].flat().includes(eventsKey())
      if (fetch.hasBody && fetch.hasEvents) fetch.onComplete?.()
    }
  }

  /** Call it as the client is told of the block. Undefined if there is nothing to wait for. */
  whenFetched(block: StoredBlock): Promise<void> | undefined {
    if (!this.transport.caughtUp) return undefined
    if (!this.#fetches.has(block.hash)) {
      const fetch = { block, requests: 0, hasBody: false, hasEvents: false }
      const ended = this.#wait(fetch).then(() => void this.#fetches.delete(block.hash))
      this.#fetches.set(block.hash, Object.assign(fetch, { ended }))
    }
    return this.#fetches.get(block.hash)?.ended
  }

  async #wait(fetch: Fetch): Promise<void> {
    const ending = new AbortController()
    const { signal } = ending
    const end = (): void => ending.abort()
    const isFetcher = (): boolean => this.#mayBePolkadotJs || fetch.requests > 0
    const caughtUp = async (): Promise<void> => this.transport.caughtUp?.()

    const timeOut = async (): Promise<void> => {
      await sleep(LONGEST_WAIT.other, undefined, { signal })
      if (isFetcher()) await sleep(LONGEST_WAIT.fetcher, undefined, { signal })
    }

    const fallQuiet = async (): Promise<void> => {
      // The status may still be on its way out.
      await nextTurn()
      // The first answer can overtake the request that the status caused.
      await caughtUp().then(caughtUp)
      const rounds = this.transport.isBrowser ? QUIET_ROUNDS.browser : QUIET_ROUNDS.program
      for (let quiet = 0, seen = fetch.requests; isFetcher() && quiet < rounds; seen = fetch.requests) {
        await sleep(ROUND_MILLISECONDS, undefined, { signal }).then(caughtUp)
        quiet = fetch.requests === seen ? quiet + 1 : 0
      }
    }

    // What the client reads in one piece it handles in one go, so the answers have to arrive before the status is sent.
    const complete = new Promise<void>((resolve) => (fetch.onComplete = resolve)).then(() => nextTurn()).then(caughtUp)

    // The client reads the parent's runtime version too.
    const unpin = this.blocks.pin(this.blocks.parentOf(fetch.block))
    this.signal.addEventListener('abort', end)
    await Promise.race([complete, fallQuiet(), timeOut()]).catch(() => undefined)
    this.signal.removeEventListener('abort', end)
    end()
    unpin()
  }
}
