/** Logs that read like a Substrate node's. */
import { describe, type Engine, type Hash, memoized, messageOf, userFrames } from '../core'
import type { Node } from './node'
import type { RpcService } from './rpc/service'

const LEVELS = ['off', 'error', 'warn', 'info', 'debug', 'trace'] as const
type Level = (typeof LEVELS)[number]

/** Makes text that came from a file or a client safe to print: it cannot start a line or steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)
}

export function shortHash(hash: Hash): string {
  return `${hash.slice(0, 6)}…${hash.slice(-4)}`
}

/** The level of each target. That of `''` holds for the others. */
export type LogFilter = ReadonlyMap<string, Level>

/** Reads Substrate's directives, such as `warn,txpool=debug`. A target alone means `trace`. */
export function parseLogFilter(directives: string, base: LogFilter = new Map()): LogFilter {
  const filter = new Map(base)
  for (const directive of directives
    .toLowerCase()
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean)) {
    const [first = '', second] = directive.split('=').map((each) => each.trim())
    const [target, level] =
      second === undefined && LEVELS.includes(first as Level) ? ['', first] : [first, second ?? 'trace']
    if (!LEVELS.includes(level as Level)) throw new RangeError(`${describe(level)} is not one of ${LEVELS.join(', ')}`)
    filter.set(target, level as Level)
  }
  return filter
}

export class Logger {
  constructor(
    private readonly write: (line: string) => void,
    private readonly filter: LogFilter = new Map(),
    private readonly now: () => number = Date.now,
  ) {}

  shows(level: Level, target: string): boolean {
    return LEVELS.indexOf(level) <= LEVELS.indexOf(this.filter.get(target) ?? this.filter.get('') ?? 'info')
  }

  log(level: Exclude<Level, 'off'>, target: string, message: string): void {
    if (!this.shows(level, target)) return
    const time = new Date(this.now()).toISOString().slice(0, 19).replace('T', ' ')
    this.write(`${time} ${level === 'info' ? '' : `${level.toUpperCase()} ${target}: `}${printable(message)}`)
  }
}

const MAX_REFUSALS_REMEMBERED = 100

/** Tells of each engine that runs the chain with a notice, as it takes over. */
export function onEngineNotice(node: Node, tell: (notice: string) => void): void {
  let told: Engine | undefined
  const check = (): void => {
    if (node.engine !== told && node.engine.notice) tell(node.engine.notice)
    told = node.engine
  }
  check()
  node.events.on('state', check)
}

/** Logs what a node and its RPC service do from now on. */
export function logActivity(service: RpcService, logger: Logger): void {
  const { node } = service
  node.events.on('executed', (how, { header, body }, milliseconds) => {
    if (how !== 'built' || !logger.shows('debug', 'authorship')) return
    logger.log(
      'debug',
      'authorship',
      `🎁 Prepared block for proposing at ${header.number} (${milliseconds.toFixed(1)} ms), extrinsics: ${body.extrinsics.length}`,
    )
  })
  node.events.on('imported', ({ number, hash }) =>
    logger.log('info', 'substrate', `✨ Imported #${number} (${shortHash(hash)})`),
  )
  node.events.on('rewound', ({ number, hash }) =>
    logger.log('info', 'substrate', `⏪ Head moved to #${number} (${shortHash(hash)})`),
  )
  node.events.on('fault', (cause) => {
    for (const line of [messageOf(cause), ...userFrames(cause)]) logger.log('error', 'authorship', line)
  })
  node.events.on('notice', (text) => logger.log('warn', 'substrate', text))
  onEngineNotice(node, (notice) => logger.log('warn', 'runtime', notice))
  // A page that is turned away tries again every few seconds.
  const logRefusal = memoized(MAX_REFUSALS_REMEMBERED, (reason: string) => (logger.log('warn', 'rpc', reason), true))
  service.on('turnedAway', logRefusal)
  if (logger.shows('debug', 'finality')) {
    node.events.on('finalized', (blocks) => logger.log('debug', 'finality', `Finalized #${blocks.at(-1)?.number}`))
  }
  if (logger.shows('debug', 'txpool')) {
    node.events.on('submitted', ({ extrinsic }) => logger.log('debug', 'txpool', `Took ${extrinsic.hash}`))
    node.events.on('refused', ({ extrinsic }, cause) =>
      logger.log('debug', 'txpool', `Refused ${extrinsic.hash}: ${messageOf(cause)}`),
    )
  }
  if (logger.shows('debug', 'rpc')) {
    service.on('finished', ({ protocol, method }, isError, milliseconds) =>
      logger.log(
        'debug',
        'rpc',
        `${method} over ${protocol} ${isError ? 'failed' : 'took'} ${milliseconds.toFixed(1)} ms`,
      ),
    )
  }
}
