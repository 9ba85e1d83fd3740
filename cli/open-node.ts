/** From the options that name a chain and its folder to a node. */
import { InvalidArgumentError, Option } from 'commander'
import { statSync } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { describe, genesisHeader, headerHash, type State, U32_MAX } from '../core'
import { builtIn, runtimeNamed } from '../genesis/chains'
import { codeOf, fingerprint, genesisState } from '../genesis/spec'
import {
  dataFile,
  holdsChain,
  type Label,
  LmdbDatabase,
  MEBIBYTE,
  Node,
  type NodeSetup,
  readThrough,
  undoImport,
  wallClock,
} from '../node'
import { TypeScriptEngine } from '../runtime'
import { findRuntime, loadChain, runtimes } from './load-chain'
import { DEFAULT_CHAIN, wholeNumber } from './options'
import { progress, warn } from './output'
import { isRuntimeFile } from './runtime-file'

export interface StoreOptions {
  readonly chain?: string | undefined
  readonly basePath?: string | undefined
  readonly dbCache?: number | undefined
  readonly statePruning?: number | undefined
  readonly blocksPruning?: number | undefined
  readonly mockSignatureHost?: boolean | undefined
}

export function basePathOption(): Option {
  return new Option('-d, --base-path <dir>', 'the folder that keeps the chain')
}

export function mockSignatureOption(): Option {
  return new Option('--mock-signature-host', 'accept Chopsticks’ mock signature for any account')
}

export function pruningOption(flag: string, what: string): Option {
  const parse = (text: string): number => {
    if (/^archive(-canonical)?$/i.test(text)) return Infinity
    if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be archive, or a whole number from 1.')
    return wholeNumber(1, U32_MAX)(text)
  }
  return new Option(
    `${flag} <archive|N>`,
    `keep all ${what}, or those of the last N final blocks (default: archive)`,
  ).argParser(parse)
}

function resolveChain(chain: string): Label & { genesis(): State } {
  const { info, genesis } = loadChain(chain)
  // A runtime file changes from day to day, and is still the same chain.
  const source = (isRuntimeFile(chain) ? runtimes.definitions.at(-1) : builtIn(chain))?.name ?? fingerprint(genesis)
  return { info, source, genesis: () => genesisState(genesis, findRuntime(codeOf(genesis)).stateVersion, findRuntime) }
}

type Tuning = Pick<NodeSetup, 'poolLimit' | 'keystore'> & {
  /** Whether to look for broken pages first. Commands that save what they can from a damaged file do not. */
  readonly readsThrough?: boolean
}

/** A larger file would take too long, and is left to `db check`. */
const READ_THROUGH_BYTES = 256 * MEBIBYTE

function newNode(options: StoreOptions & Tuning, setup: Pick<NodeSetup, 'info' | 'genesis' | 'database'>): Node {
  const pruning = { states: options.statePruning, blocks: options.blocksPruning }
  const settings = { pruning, poolLimit: options.poolLimit, mockSignatures: options.mockSignatureHost }
  return new Node({
    ...setup,
    ...settings,
    keystore: options.keystore,
    engines: runtimes,
    clock: wallClock,
  })
}

/** A later release may build another genesis from the same source, so that is not what is compared first. */
function checkIsSameChain(database: LmdbDatabase, stored: Label, chain: string): void {
  const wanted = resolveChain(chain)
  if (wanted.source === stored.source || headerHash(genesisHeader(wanted.genesis())) === database.hashAt(0)) return
  const held = `${describe(stored.info.name)}, from ${stored.source.startsWith('0x') ? 'a chain spec' : stored.source}`
  throw new Error(`${database.folder} holds another chain (${held}): leave out --chain, or choose another folder`)
}

function openStored(database: LmdbDatabase, options: StoreOptions & Tuning): Node {
  const stored = database.label()
  if (stored && options.chain !== undefined) checkIsSameChain(database, stored, options.chain)
  const undone = stored ? undoImport(database) : 0
  if (undone > 0) warn(`An import into this folder did not end, so its ${undone} blocks were taken out again.`)
  if (stored) return newNode(options, { info: stored.info, database })
  const { info, source, genesis } = resolveChain(options.chain ?? DEFAULT_CHAIN)
  return database.transaction(() => {
    database.setLabel({ info, source })
    return newNode(options, { info, genesis: genesis(), database })
  })
}

export interface Opened {
  readonly node: Node
  close(): Promise<void>
}

/** V8 lets garbage grow to three times the live heap. Where that heap is bounded, collecting sooner costs little. */
function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=40')
}

/** In memory, unless there is a base path. */
export async function openNode(options: StoreOptions & Tuning): Promise<Opened> {
  if (options.basePath !== undefined || Number.isFinite(options.statePruning)) keepHeapSmall()
  if (options.basePath === undefined) {
    const { info, genesis } = resolveChain(options.chain ?? DEFAULT_CHAIN)
    return { node: newNode(options, { info, genesis: genesis() }), close: async () => undefined }
  }
  const hadChain = holdsChain(options.basePath)
  const database = new LmdbDatabase(options.basePath, options.dbCache && options.dbCache * MEBIBYTE)
  try {
    if (options.readsThrough && hadChain && statSync(dataFile(options.basePath)).size <= READ_THROUGH_BYTES)
      readThrough(options.basePath)
    const node = openStored(database, options)
    const report = progress('Pruning')
    while (node.blocks.prune())
      report(Math.max(node.blocks.position.statesFrom, node.blocks.position.bodiesFrom), node.head.number)
    return { node, close: database.close }
  } catch (error) {
    await database.close()
    throw error
  }
}

/** A module that is older than the chain's code would write to storage that the newer one has migrated. */
export function ensureModuleIsCurrent({ engine }: Node, { chain }: StoreOptions): void {
  if (chain === undefined || !isRuntimeFile(chain) || !(engine instanceof TypeScriptEngine)) return
  const { definition } = engine.runtime
  const [own, stored] = [definition.settings.version.specVersion, engine.version.specVersion]
  if (own >= stored || runtimeNamed(definition.name) === definition) return
  const fault = `the stored chain runs version ${stored} of ${definition.name}, and ${chain} has only version ${own}`
  throw new Error(`${fault}: give a module that exports version ${stored}`)
}

export function ensureHoldsChain(folder: string): void {
  if (!holdsChain(folder)) throw new Error(`there is no chain in ${folder}`)
}

/** For a command that works on a stored chain and then ends. */
export async function withNode(options: StoreOptions & Tuning, work: (node: Node) => unknown): Promise<void> {
  const { node, close } = await openNode(options)
  try {
    await work(node)
  } finally {
    await close()
  }
}
