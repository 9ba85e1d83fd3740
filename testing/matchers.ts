import { type AccountData, type AccountId, describe, type Event, type EventRecord, isRecord, mapValues } from '../core'
import type { Account, ChainMatchers } from './matcher-types'
import { eventName, type Happened, show, showHappened } from './show'

/** The part of `this` that jest and Vitest share. */
interface Context {
  readonly isNot?: boolean
  equals(left: unknown, right: unknown, testers: Tester[]): boolean
}
type Tester = (left: unknown, right: unknown) => boolean | undefined

/** It has no `actual` or `expected`, because jest's workers cannot report their bigints. */
interface Verdict {
  readonly pass: boolean
  message(): string
}

function verdict({ isNot }: Context, pass: boolean, expectation: string, happened: Happened, found = ''): Verdict {
  return {
    pass,
    message: () => `Expected ${isNot ? 'not ' : ''}to ${expectation}${found}\n\n${showHappened(happened)}`,
  }
}

const hasEvents = (value: unknown): value is Happened & { readonly events: readonly Event[] } =>
  isRecord(value) && Array.isArray(value.events)
const isPromise = (value: unknown): value is Promise<unknown> => isRecord(value) && typeof value.then === 'function'

/** Misuse throws, since a verdict would pass under `.not`. */
function receiptFrom(received: unknown): Happened {
  if (hasEvents(received) && 'error' in received) return received
  throw new TypeError(`expected a receipt or a dry run, got ${hasEvents(received) ? 'a block' : describe(received)}`)
}

function actionFrom(received: unknown): () => unknown {
  if (typeof received === 'function') return received as () => unknown
  throw new TypeError(`expected a function, as in expect(() => chain.submit(…)), got ${describe(received)}`)
}

/** A `Buffer` equals a `Uint8Array`, and sets and maps are compared by their entries. */
function same(context: Context, left: unknown, right: unknown): boolean {
  const byContent: Tester = (one, other) => {
    if (!isRecord(one) || !isRecord(other) || !(Symbol.iterator in one && Symbol.iterator in other)) return undefined
    return same(context, Array.from(one as Iterable<unknown>), Array.from(other as Iterable<unknown>))
  }
  return context.equals(left, right, [byContent])
}

function hasData(context: Context, data: unknown, wanted: unknown): boolean {
  if (wanted === undefined) return true
  const isFields = isRecord(wanted) && !(Symbol.iterator in wanted) && !('asymmetricMatch' in wanted)
  if (!isFields || !isRecord(data)) return same(context, data, wanted)
  return Object.entries(wanted).every(([field, value]) => field in data && same(context, data[field], value))
}

function toHaveEmitted(this: Context, received: unknown, name: string, data?: unknown): Verdict {
  if (!hasEvents(received)) throw new TypeError(`expected a receipt, a block or a dry run, got ${describe(received)}`)
  if (typeof name !== 'string' || !/^\w+\.\w+$/.test(name)) {
    throw new TypeError(`expected an event's name such as Balances.Transfer, got ${describe(name)}`)
  }
  const pass = received.events.some((event) => eventName(event) === name && hasData(this, event.data, data))
  return verdict(this, pass, `emit ${name}${data === undefined ? '' : ` ${show(data)}`}`, received)
}

function toHaveSucceeded(this: Context, received: unknown): Verdict {
  const receipt = receiptFrom(received)
  return verdict(this, receipt.error === undefined, 'succeed', receipt)
}

function toHaveFailedWith(this: Context, received: unknown, error: string): Verdict {
  const receipt = receiptFrom(received)
  if (typeof error !== 'string')
    throw new TypeError(`expected an error's name such as BadOrigin, got ${describe(error)}`)
  const found = receipt.error === undefined ? ', but the call succeeded' : ''
  return verdict(this, receipt.error === error, `fail with ${error}`, receipt, found)
}

function toBeRefused(this: Context, received: unknown, reason?: string): Verdict {
  const action = actionFrom(received)
  const expectation = `be refused${reason === undefined ? '' : ` with ${reason}`}`
  let result: unknown
  try {
    result = action()
  } catch (error) {
    if (!isRecord(error) || (error.name !== 'TransactionRefused' && error.name !== 'PoolRefusal')) throw error
    const pass = reason === undefined || error.reason === reason
    return verdict(
      this,
      pass,
      expectation,
      { call: (error as Happened).call },
      `\nRefused with ${String(error.reason)}`,
    )
  }
  if (isPromise(result)) throw new TypeError('toBeRefused takes no async function: use .rejects.toThrow(…)')
  return verdict(this, false, expectation, hasEvents(result) ? result : {}, ', but the transaction was accepted')
}

/** Every runtime has System. */
interface SystemView {
  readonly query: { readonly System: { Account(who: AccountId): { data: AccountData }; Events(): EventRecord[] } }
}
interface AnyChain extends SystemView {
  readonly head: { readonly number: number }
  at(block: number): SystemView
}

function changeFrom(change: unknown): Readonly<Record<string, unknown>> {
  const fields = isRecord(change) ? change : { free: change }
  const entries = Object.entries(fields)
  const isField = ([name, amount]: [string, unknown]): boolean =>
    ['free', 'reserved', 'frozen'].includes(name) && typeof amount === 'bigint'
  if (entries.length > 0 && entries.every(isField)) return fields
  throw new TypeError(`expected a bigint, or bigints for free, reserved or frozen, got ${show(change)}`)
}

function eventsSince(chain: AnyChain, start: number): Event[] {
  const blocks = Array.from({ length: chain.head.number - start }, (_, at) => chain.at(start + 1 + at))
  return blocks.flatMap(({ query }) => query.System.Events().map(({ event }) => event))
}

function toChangeBalance(
  this: Context,
  received: unknown,
  chain: AnyChain,
  account: Account,
  change: unknown,
): Verdict | Promise<Verdict> {
  const action = actionFrom(received)
  if (!chain?.query?.System) throw new TypeError(`expected a chain, got ${describe(chain)}`)
  const wanted = changeFrom(change)
  const who = typeof account === 'string' ? account : account?.id
  const balance = (): Readonly<Record<string, bigint>> => chain.query.System.Account(who).data
  const [start, before] = [chain.head.number, balance()]
  const judge = (result: unknown): Verdict => {
    const after = balance()
    const changed = mapValues(wanted, (_, field) => (after[field] ?? 0n) - (before[field] ?? 0n))
    const pass = Object.keys(wanted).every((field) => changed[field] === wanted[field])
    const { call, error, receipts }: Happened = hasEvents(result) ? result : {}
    const happened = { call, error, receipts, events: pass === Boolean(this.isNot) ? eventsSince(chain, start) : [] }
    const expectation = `change the balance of ${who} by ${show(wanted)}`
    return verdict(this, pass, expectation, happened, `\nChanged by ${show(changed)}`)
  }
  const result = action()
  return isPromise(result) ? result.then(judge) : judge(result)
}

type Matcher = (this: Context, received: unknown, ...args: unknown[]) => Verdict | Promise<Verdict>

/** For `expect.extend(matchers)`, in jest or Vitest. */
export const matchers = {
  toHaveEmitted,
  toHaveSucceeded,
  toHaveFailedWith,
  toBeRefused,
  toChangeBalance,
} as Record<keyof ChainMatchers<void, unknown>, Matcher>
