import type { Overlay, RuntimeVersion, StateVersion } from '../../core'
import type { Heap } from '../heap'

/** In the order of their numbers between a runtime and its host. */
export const LOG_LEVELS = ['error', 'warn', 'info', 'debug', 'trace'] as const
export type LogLevel = (typeof LOG_LEVELS)[number]

export interface RuntimeLog {
  /** The finest that is wanted. */
  readonly level: LogLevel
  /** The target and the message are the runtime's text. */
  write(level: LogLevel, target: string, message: string): void
}

/** What the host functions work on during one call. */
export interface Host {
  readonly heap: Heap
  readonly overlay: Overlay
  readonly log: RuntimeLog | undefined
  versionOf(code: Uint8Array): RuntimeVersion | undefined
  /** How many storage transactions the runtime has open. It cannot end those of its caller. */
  transactions: number
  /** A panic is logged as an error, and then the runtime traps. */
  lastError: string | undefined
  /** Whether every signature of the open batch held. */
  batch: boolean | undefined
}

/** By their names without `ext_`, and with `_1` for `_version_1`. An i32 is a number, and an i64 a bigint. */
export type HostFunctions = Readonly<Record<string, (host: Host, ...args: never[]) => number | bigint | void>>

export function stateVersionFrom(number: number): StateVersion {
  if (number !== 0 && number !== 1) throw new RangeError(`it asked for state version ${number}`)
  return number
}
