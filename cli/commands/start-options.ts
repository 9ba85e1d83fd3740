/** The flags of `start`. They are Substrate's, with its defaults, and Frequency's for sealing. */
import { type Command, InvalidArgumentError, Option } from 'commander'
import type { EventEmitter } from 'node:events'
import { type Hex, messageOf, U16_MAX, U32_MAX, withHexPrefix } from '../../core'
import { DEV_KEYS } from '../../genesis'
import {
  DEFAULT_CACHE_BYTES,
  Keystore,
  LIMITS,
  type Limits,
  type LogFilter,
  MEBIBYTE,
  parseLogFilter,
  POOL_LIMIT,
  type Sealing,
  SEALING_MODES,
} from '../../node'
import { basePathOption, mockSignatureOption, pruningOption, type StoreOptions } from '../open-node'
import { chainOption, oneOf, wholeNumber } from '../options'

export interface StartOptions extends StoreOptions {
  readonly sealing: (typeof SEALING_MODES)[number]
  readonly sealingInterval: number
  readonly sealingCreateEmptyBlocks?: boolean
  readonly rpcPort: number
  readonly rpcExternal?: boolean
  readonly rpcMethods: 'auto' | 'safe' | 'unsafe'
  readonly rpcCors?: 'all' | string[]
  readonly rpcMaxRequestSize: number
  readonly rpcMaxResponseSize: number
  readonly rpcMaxBatchRequestLen: number
  readonly rpcDisableBatchRequests?: boolean
  readonly rpcMaxConnections: number
  readonly rpcMaxSubscriptionsPerConnection: number
  readonly poolLimit: number
  readonly poolKbytes: number
  readonly prometheusPort?: number
  readonly metrics?: number
  readonly prometheusExternal?: boolean
  /** False after `--no-prometheus`. */
  readonly prometheus: boolean
  readonly name: string
  readonly nodeKey?: Hex
  readonly log?: LogFilter
}

const port = wholeNumber(0, U16_MAX)
const count = wholeNumber(1, U32_MAX)
/** A message has to fit in one string. */
const megabytes = wholeNumber(1, 250)

function origins(text: string): 'all' | string[] {
  const list = text.split(',').map((each) => each.trim())
  if (list.some((each) => each === '*' || each.toLowerCase() === 'all')) return 'all'
  if (!list.every((each) => each === 'null' || /^[\w+.-]+:\/\/[^/]+\/?$/.test(each))) {
    throw new InvalidArgumentError('It must be all, or origins such as https://app.example, with commas between them.')
  }
  return list
}

function logFilter(text: string, earlier: LogFilter | undefined): LogFilter {
  try {
    return parseLogFilter(text, earlier)
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)}.`)
  }
}

function nodeKey(text: string): Hex {
  if (!/^(0x)?[\da-f]{64}$/i.test(text)) throw new InvalidArgumentError('It must be 32 bytes in hex.')
  return withHexPrefix(text.toLowerCase()) as Hex
}

/** Other and older spellings that Substrate's nodes take. */
const SPELLINGS = {
  'rpc-port': ['ws-port'],
  'rpc-external': ['unsafe-rpc-external', 'ws-external', 'unsafe-ws-external'],
  'rpc-max-connections': ['ws-max-connections'],
  'state-pruning': ['pruning'],
  'blocks-pruning': ['keep-blocks'],
}

function withSpellings(command: Command): Command {
  for (const [name, others] of Object.entries(SPELLINGS)) {
    const takesValue = command.options.find((option) => option.name() === name)?.required
    for (const other of others) {
      command.addOption(new Option(`--${other}${takesValue ? ' <value>' : ''}`).hideHelp())
      command.on(`option:${other}`, (value) => (command as unknown as EventEmitter).emit(`option:${name}`, value))
    }
  }
  return command
}

const KEY_NAMES = [...Object.keys(DEV_KEYS), 'One', 'Two']

/** As in Substrate, `--bob` gives the node Bob's session keys. It has Alice's unless such a flag is given. */
export function keystoreOf(options: object): Keystore {
  const names = KEY_NAMES.filter((name) => name.toLowerCase() in options)
  return new Keystore(names.length > 0 ? names.map((name) => `//${name}`) : undefined)
}

export function withStartOptions(command: Command): Command {
  // Frequency's image treats an empty variable as one that is not set.
  for (const name of ['SEALING_MODE', 'SEALING_INTERVAL']) {
    if (process.env[name] === '') Reflect.deleteProperty(process.env, name)
  }
  for (const name of KEY_NAMES) command.addOption(new Option(`--${name.toLowerCase()}`).hideHelp())
  command
    .addOption(chainOption().default(undefined))
    .addOption(
      new Option('--sealing <mode>', SEALING_MODES.join(', '))
        .argParser(oneOf(SEALING_MODES))
        .env('SEALING_MODE')
        .default('instant'),
    )
    .addOption(
      new Option('--sealing-interval <seconds>', 'between blocks, in interval sealing')
        .argParser(wholeNumber(1, U16_MAX))
        .env('SEALING_INTERVAL')
        .default(12),
    )
    .option(
      '--sealing-create-empty-blocks',
      'in interval sealing, also seal when no transaction waits (env: CREATE_EMPTY_BLOCKS=true)',
    )
    .addOption(mockSignatureOption())
    .addOption(basePathOption())
    .addOption(new Option('--tmp', 'keep nothing after the node stops, as without --base-path').conflicts('basePath'))
    .addOption(pruningOption('--state-pruning', 'states'))
    .addOption(pruningOption('--blocks-pruning', 'bodies'))
    .option('--db-cache <MiB>', 'the cache of a stored chain', count, DEFAULT_CACHE_BYTES / MEBIBYTE)
    .option('--rpc-port <port>', '0 takes a free one', port, 9944)
    .option('--rpc-external', 'listen on every interface, and turn unsafe methods off')
    .option(
      '--rpc-methods <auto|safe|unsafe>',
      'whether unsafe methods are served',
      oneOf(['auto', 'safe', 'unsafe']),
      'auto',
    )
    .option(
      '--rpc-cors <origins>',
      'web pages that may connect, besides localhost and polkadot.js.org; or all',
      origins,
    )
    .option('--rpc-max-request-size <MiB>', 'of one message', megabytes, LIMITS.requestBytes / MEBIBYTE)
    .option('--rpc-max-response-size <MiB>', 'of one answer', megabytes, LIMITS.responseBytes / MEBIBYTE)
    .option('--rpc-max-batch-request-len <count>', 'of requests in a batch', count, LIMITS.batchLength)
    .option('--rpc-disable-batch-requests', 'refuse batches')
    .option('--rpc-max-connections <count>', 'at one time', count, LIMITS.connections)
    .option('--rpc-max-subscriptions-per-connection <count>', 'at one time', count, LIMITS.subscriptions)
    .option('--pool-limit <count>', 'of ready transactions', count, POOL_LIMIT.count)
    .option('--pool-kbytes <KiB>', 'of ready transactions', count, POOL_LIMIT.bytes / 1024)
    .option('--prometheus-port <port>', 'serve metrics', port)
    .option('--metrics <port>', 'the same as --prometheus-port', port)
    .option('--prometheus-external', 'serve metrics on every interface')
    .option('--no-prometheus', 'serve no metrics, even if a port is given')
    .option('--node-key <hex>', 'the secret of the peer id (default: a random one)', nodeKey)
    .option('--name <name>', 'the node’s name in its metrics', 'palletry')
    .option('-l, --log <directives...>', 'such as warn,txpool=debug (default: info)', logFilter)
  return withSpellings(command)
}

export function sealingOf({ sealing: mode, sealingInterval, sealingCreateEmptyBlocks }: StartOptions): Sealing {
  if (mode !== 'interval') return { mode }
  const emptyBlocks = sealingCreateEmptyBlocks ?? process.env.CREATE_EMPTY_BLOCKS?.toLowerCase() === 'true'
  return { mode, milliseconds: 1000 * sealingInterval, emptyBlocks }
}

export function limitsOf(options: StartOptions): Partial<Limits> {
  const responseBytes = options.rpcMaxResponseSize * MEBIBYTE
  return {
    requestBytes: options.rpcMaxRequestSize * MEBIBYTE,
    responseBytes,
    unsentBytes: Math.max(LIMITS.unsentBytes, 2 * responseBytes),
    batchLength: options.rpcDisableBatchRequests ? 0 : options.rpcMaxBatchRequestLen,
    connections: options.rpcMaxConnections,
    subscriptions: options.rpcMaxSubscriptionsPerConnection,
  }
}
