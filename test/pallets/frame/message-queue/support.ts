import { alice, createChain } from '../../../..'
import { mapValues, textOf, utf8, weight } from '../../../../core'
import { RelayMessageQueue } from '../../../../pallets/frame/message-queue'
import type { MessageQueueConfig } from '../../../../pallets/frame/message-queue/config'
import { WEIGHTS } from '../../../../pallets/frame/message-queue/weights'
import { System } from '../../../../pallets/frame/system/release-1.13'
import { defineRuntime } from '../../../../runtime'
import { type RelayQueueOrigin, upwardQueue } from '../../../../runtime/parachains'

export const [A, B, C] = [1, 2, 3].map(upwardQueue)
const letterOf = (origin) => 'ABC'[origin.value.value - 1]

const ERRORS = ['BadFormat', 'Corrupt', 'Unsupported', 'Yield', 'StackLimitReached']
export const FREE = mapValues(WEIGHTS, () => () => ({})) as typeof WEIGHTS

/**
 * A chain whose pages have 40 bytes, and whose queues cost nothing to run. A message is text: one that names an error
 * gives that error, `fails` runs badly, and `w7` weighs 7. Others weigh 1.
 */
export async function newQueues(config: Partial<MessageQueueConfig<RelayQueueOrigin>> = {}) {
  const paused = new Set<string>()
  const yielding = new Set<string>()
  /** What happens while a message runs, by its text. */
  const effects = {}
  const changes: unknown[] = []
  let ran: string[] = []

  const definition = defineRuntime({ System: [0, System], MessageQueue: [1, RelayMessageQueue] }).configure({
    version: { specName: 'queues', specVersion: 1 },
    pallets: {
      System: () => ({ dbWeight: { read: 0n, write: 0n } }),
      MessageQueue: (pallets) => ({
        heapSize: 40,
        maxStale: 2,
        weights: FREE,
        isPaused: (origin) => paused.has(letterOf(origin)),
        onQueueChanged: (origin, { messages, bytes }) => changes.push([letterOf(origin), messages, bytes]),
        processor(message, origin, meter) {
          const text = textOf(message)!
          const needed = weight(Number(/^w(\d+)/.exec(text)?.[1] ?? 1))
          if (yielding.has(letterOf(origin))) return { error: { type: 'Yield' } }
          if (!meter.tryConsume(needed)) return { error: { type: 'Overweight', value: needed } }
          effects[text]?.(pallets)
          const type = ERRORS.find((error) => text.endsWith(error))
          if (type) return { error: { type } }
          ran.push(text)
          return { success: text !== 'fails' }
        },
        ...config,
      }),
    },
  })
  const chain = await createChain(definition)
  chain.produceBlock()
  const { BookStateFor, ServiceHead } = chain.query.MessageQueue
  const edit = (use) => chain.edit(({ pallets }) => use(pallets.MessageQueue.queues))

  return {
    definition,
    chain,
    paused,
    yielding,
    effects,
    changes,
    enqueue: (origin, ...texts: string[]) => edit((queues) => queues.enqueue(origin, texts.map(utf8))),
    sweep: (origin) => edit((queues) => queues.sweep(origin)),
    footprint: (origin) => edit((queues) => queues.footprint(origin)),
    /** The messages that ran since this was last called. */
    takeRan() {
      const taken = ran
      ran = []
      return taken
    },
    service(limit: number) {
      ran = []
      const outcome = chain.edit(({ pallets }) => {
        const earlier = pallets.System.eventCount()
        const used = Number(pallets.MessageQueue.service(weight(limit)).refTime)
        const events = pallets.System.events()
          .slice(earlier)
          .map(({ event }) => [event.name, event.data])
        return { used, events, ran: [...ran] }
      })
      chain.tryState()
      return outcome
    },
    /** The ready queues from the head on, such as `BCA`. */
    ring() {
      let letters = ''
      let origin = ServiceHead()
      for (; origin && !letters.includes(letterOf(origin)); origin = BookStateFor(origin).readyNeighbours!.next) {
        letters += letterOf(origin)
      }
      return letters
    },
    execute: (messageOrigin, page: number, index: number, limit: number) =>
      chain.dispatch(
        alice.id,
        chain.tx.MessageQueue.executeOverweight({ messageOrigin, page, index, weightLimit: weight(limit) }),
      ),
    reap: (messageOrigin, pageIndex: number) =>
      chain.dispatch(alice.id, chain.tx.MessageQueue.reapPage({ messageOrigin, pageIndex })),
  }
}

/** A message that fills a page. */
export const wholePage = (text: string) => text.padEnd(35, '.')
