/** The statements of Zombienet's test language. */
import picomatch from 'picomatch'
import { messageOf, parseJson, U32_MAX } from '../../../core'
import type { ParaId } from '../../../runtime/parachains'
import { type Scanner, Unexpected } from './scanner'

/** A week. */
const MAX_SECONDS = 604_800

export type Operator = '<' | '<=' | '==' | '!=' | '>=' | '>'
export interface Comparison {
  readonly operator: Operator
  readonly target: bigint
}

export interface Metric {
  readonly name: string
  readonly labels: Readonly<Record<string, string>>
}

export type Action =
  | { readonly kind: 'sleep'; readonly seconds: number }
  | { readonly kind: 'up' }
  | { readonly kind: 'pause' | 'resume' }
  | { readonly kind: 'restart'; readonly after: number }
  | { readonly kind: 'registered'; readonly para: ParaId }
  | { readonly kind: 'paraHeight'; readonly para: ParaId; readonly comparison: Comparison }
  /** A dummy upgrade has no file. */
  | { readonly kind: 'upgrade'; readonly para: ParaId; readonly file?: string }
  /** The sum of its terms. */
  | { readonly kind: 'metric'; readonly terms: readonly [sign: number, Metric][]; readonly comparison: Comparison }
  | { readonly kind: 'histogram'; readonly metric: Metric; readonly buckets: string[]; readonly comparison: Comparison }
  | { readonly kind: 'log' | 'event'; readonly pattern: RegExp }
  | { readonly kind: 'logCount'; readonly pattern: RegExp; readonly comparison: Comparison }
  | { readonly kind: 'script'; readonly file: string; readonly args: unknown; readonly comparison?: Comparison }
  | { readonly kind: 'shell'; readonly file: string; readonly args: string[]; readonly comparison?: Comparison }
  | { readonly kind: 'unsupported'; readonly reason: string }

/** A phrase comes before those that it starts with. */
const OPERATORS = {
  '<=': '<=',
  '>=': '>=',
  '==': '==',
  '!=': '!=',
  '<': '<',
  '>': '>',
  '=': '==',
  'at least': '>=',
  'at most': '<=',
  'lower than': '<',
  'greater than': '>',
  'equal to': '==',
  equals: '==',
} as const satisfies Record<string, Operator>

const BEST: Metric = { name: 'block_height', labels: { status: 'best' } }
const FINAL: Metric = { name: 'block_height', labels: { status: 'finalized' } }
const PEERS: Metric = { name: 'sub_libp2p_peers_count', labels: {} }
const ALIASES = new Map<RegExp, Metric>([
  [/(?:block\s*height|best\s+block)\b/i, BEST],
  [/finali[sz]ed\s+(?:height|block)\b/i, FINAL],
  [/peers(?:\s+count)?\b/i, PEERS],
])

function whole(line: Scanner, wanted: string, most: number): number {
  const { column } = line
  const number = Number(line.need(/\d+/, wanted))
  if (number > most) throw new Unexpected(column, `${wanted} can be at most ${most}`)
  return number
}

export function seconds(line: Scanner): number {
  const count = whole(line, 'a number of seconds', MAX_SECONDS)
  if (!line.isAtEnd) line.need(/(?:seconds?|secs?|s)\b/i, '"seconds"')
  return count
}

function comparison(line: Scanner): Comparison {
  line.accept('is')
  const phrase = line.accept(...(Object.keys(OPERATORS) as (keyof typeof OPERATORS)[]))
  return {
    operator: phrase ? OPERATORS[phrase] : '==',
    target: BigInt(line.need(/-?\d{1,80}(?![\d.])/, 'a whole number')),
  }
}

const quoted = (line: Scanner): string => line.need(/"([^"]*)"/, 'text in double quotes')

const filePath = (line: Scanner): string => line.need(/"([^"]+)"|\S+/, 'a path')

function metric(line: Scanner): Metric {
  const alias = [...ALIASES].find(([pattern]) => line.match(pattern, 'a metric') !== undefined)?.[1]
  const name = alias?.name ?? line.need(/\w+/, 'a metric')
  const labels = new Map(Object.entries(alias?.labels ?? {}))
  if (line.match(/\{/, '"{"')) {
    do labels.set(line.need(/([\w-]+)\s*=/, 'a label and "="'), quoted(line))
    while (line.accept(','))
    line.need(/\}/, '"}"')
  }
  return { name, labels: Object.fromEntries(labels) }
}

function list(line: Scanner): string[] {
  line.expect('[')
  const items = [quoted(line)]
  while (line.expect(',', ']') === ',') items.push(quoted(line))
  return items
}

/** As in Zombienet, it is a regular expression that ignores case, unless it is called a glob. */
function pattern(line: Scanner, ...verbs: string[]): RegExp {
  line.expect(...verbs)
  const isGlob = line.accept('glob', 'regex') === 'glob'
  const { column } = line
  const source = quoted(line)
  try {
    return isGlob ? picomatch.makeRe(source, { bash: true, dot: true, flags: 's' }) : new RegExp(source, 'i')
  } catch (cause) {
    throw new Unexpected(column, messageOf(cause))
  }
}

function report(line: Scanner): Action {
  if (line.accept('histogram')) {
    const histogram = metric(line)
    line.expect('has')
    const count = comparison(line)
    line.expect('samples in buckets')
    return { kind: 'histogram', metric: histogram, comparison: count, buckets: list(line) }
  }
  const terms: [number, Metric][] = [[1, metric(line)]]
  const operation = line.accept('minus', 'plus', '-', '+')
  if (operation) terms.push([operation === 'plus' || operation === '+' ? 1 : -1, metric(line)])
  return { kind: 'metric', terms, comparison: comparison(line) }
}

function parachain(line: Scanner): Action {
  const para = whole(line, 'a para id', U32_MAX)
  switch (line.expect('is registered', 'block height', 'perform dummy upgrade', 'perform upgrade with')) {
    case 'is registered':
      return { kind: 'registered', para }
    case 'block height':
      return { kind: 'paraHeight', para, comparison: comparison(line) }
    case 'perform dummy upgrade':
      return { kind: 'upgrade', para }
    default: {
      const file = filePath(line)
      if (!/^https?:/i.test(file)) return { kind: 'upgrade', para, file }
      return { kind: 'unsupported', reason: 'an upgrade from a URL is not supported: give a local file' }
    }
  }
}

function script(line: Scanner, kind: 'script' | 'shell'): Action {
  const file = filePath(line)
  const hasArguments = line.accept('with')
  const { column } = line
  const given = hasArguments ? line.need(/"([^"]*)"|'([^']*)'/, 'arguments in quotes') : ''
  const returns = line.accept('return') && { comparison: comparison(line) }
  if (kind === 'shell' || !given.startsWith('{')) return { kind, file, args: given ? given.split(',') : [], ...returns }
  try {
    return { kind, file, args: parseJson(given), ...returns }
  } catch (cause) {
    throw new Unexpected(column, `the arguments are not JSON: ${messageOf(cause)}`)
  }
}

function unsupported(line: Scanner, what: string): Action {
  line.match(/.*/, '')
  return { kind: 'unsupported', reason: `${what} is not supported: it needs a service that Palletry does not run` }
}

const ACTIONS: Readonly<Record<string, (line: Scanner) => Action>> = {
  'is up': () => ({ kind: 'up' }),
  parachain,
  reports: report,
  'log line': (line) => ({ kind: 'log', pattern: pattern(line, 'contains', 'matches') }),
  'count of log lines': (line) => ({
    kind: 'logCount',
    pattern: pattern(line, 'containing', 'matching'),
    comparison: comparison(line),
  }),
  'system event': (line) => ({ kind: 'event', pattern: pattern(line, 'contains', 'matches') }),
  'js-script': (line) => script(line, 'script'),
  'ts-script': (line) => script(line, 'script'),
  run: (line) => script(line, 'shell'),
  pause: () => ({ kind: 'pause' }),
  resume: () => ({ kind: 'resume' }),
  restart: (line) => ({ kind: 'restart', after: line.accept('after') ? seconds(line) : 0 }),
  'trace with': (line) => unsupported(line, 'tracing'),
  'wait for': (line) => unsupported(line, 'the backchannel'),
}

/** What follows a node's name. */
export function action(line: Scanner): Action {
  return (ACTIONS[line.expect(...Object.keys(ACTIONS))] as (line: Scanner) => Action)(line)
}
