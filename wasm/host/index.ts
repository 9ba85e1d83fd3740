/** What a runtime can import from its host. */
import { bytes, encode, option, RuntimeVersion, toHex } from '../../core'
import type { Span } from '../heap'
import { cryptoFunctions } from './crypto'
import { type Host, type HostFunctions, LOG_LEVELS, type LogLevel } from './host'
import { storageFunctions } from './storage'

const decoder = new TextDecoder()
const textAt = ({ heap }: Host, text: Span): string => decoder.decode(heap.view(text))

function log(host: Host, level: LogLevel, target: string, message: string): void {
  if (level === 'error') host.lastError = message
  if (host.log && LOG_LEVELS.indexOf(level) <= LOG_LEVELS.indexOf(host.log.level))
    host.log.write(level, target, message)
}

const FUNCTIONS: HostFunctions = {
  ...storageFunctions,
  ...cryptoFunctions,

  allocator_malloc_1: ({ heap }, size: number) => heap.allocate(size >>> 0),
  allocator_free_1: ({ heap }, address: number) => heap.free(address >>> 0),

  logging_log_1: (host, level: number, target: Span, message: Span) =>
    log(host, LOG_LEVELS[level] ?? 'trace', textAt(host, target), textAt(host, message)),
  // Here zero means no log at all.
  logging_max_level_1: (host) => (host.log ? LOG_LEVELS.indexOf(host.log.level) + 1 : 0),
  misc_print_num_1: (host, number: bigint) => log(host, 'debug', 'runtime', String(BigInt.asUintN(64, number))),
  misc_print_utf8_1: (host, text: Span) => log(host, 'debug', 'runtime', textAt(host, text)),
  misc_print_hex_1: (host, data: Span) => log(host, 'debug', 'runtime', toHex(host.heap.view(data)).slice(2)),

  panic_handler_abort_on_panic_1(host, message: Span) {
    throw new Error(textAt(host, message))
  },

  misc_runtime_version_1(host, code: Span) {
    const version = host.versionOf(host.heap.view(code).slice())
    return host.heap.give(encode(option(bytes), version && encode(RuntimeVersion, version)))
  },
}

/** A runtime imports functions that it may never call, so an unknown one fails only then. */
export function hostFunction(name: string): HostFunctions[string] {
  const key = name.replace(/^ext_(.*)_version(_\d+)$/, '$1$2')
  if (key !== name && Object.hasOwn(FUNCTIONS, key)) return FUNCTIONS[key] as HostFunctions[string]
  return () => {
    throw new Error(`it called the host function ${name}, which Palletry does not have`)
  }
}
