/** How a failed expectation prints what happened. */
import { inspect } from 'node:util'
import { type Call, type Event, isRecord, mapValues, toHex } from '../core'

const SHOWN_BYTES = 64
const SHOWN_EVENTS = 100

function readable(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) {
    const bytes = value as Uint8Array
    const rest = bytes.length > SHOWN_BYTES ? `… (${bytes.length} bytes)` : ''
    return { [inspect.custom]: () => `${toHex(bytes.subarray(0, SHOWN_BYTES))}${rest}` }
  }
  if (Array.isArray(value)) return value.map(readable)
  const isPlain = isRecord(value) && Object.prototype.toString.call(value) === '[object Object]'
  return isPlain ? mapValues(value, readable) : value
}

export function show(value: unknown): string {
  return inspect(readable(value), { depth: null, breakLength: 110, compact: 8 })
}

export function eventName({ pallet, name }: Event): string {
  return `${pallet}.${name}`
}

/** What is known of a call, a block or a stretch of blocks. */
export interface Happened {
  readonly call?: Call | undefined
  readonly error?: string | undefined
  readonly events?: readonly Event[]
  readonly receipts?: readonly Happened[]
}

function eventLines(events: readonly Event[]): string[] {
  const lines = events.slice(0, SHOWN_EVENTS).map((event) => {
    const data = event.data === undefined ? '' : ` ${show(event.data)}`
    return `${eventName(event)}${data}`.replace(/^/gm, '  ')
  })
  if (events.length > SHOWN_EVENTS) lines.push(`  … and ${events.length - SHOWN_EVENTS} more`)
  return [events.length > 0 ? 'Events:' : 'Events: none', ...lines]
}

function callLines({ call, error }: Happened): string[] {
  return [
    ...(call ? [`Call: ${call.pallet}.${call.name}(${show(call.args)})`] : []),
    ...(error ? [`Error: ${error}`] : []),
  ]
}

export function showHappened(happened: Happened): string {
  const { events, receipts = [happened] } = happened
  return [...receipts.slice(0, SHOWN_EVENTS).flatMap(callLines), ...(events ? eventLines(events) : [])].join('\n')
}
