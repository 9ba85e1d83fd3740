/** The commands that work on a stored chain while no node runs on it. */
import { Command } from 'commander'
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline/promises'
import { type Hash, U32_MAX } from '../../core'
import { rawSpecPieces } from '../../genesis/spec'
import {
  checkChain,
  compactFolder,
  copyPadded,
  CUT_SHORT,
  Damaged,
  dataFile,
  ensureIsUnused,
  exportBlocks,
  FORMAT,
  holdsChain,
  importBlocks,
  LmdbDatabase,
  MEBIBYTE,
  type Node,
  readThrough,
  resolveBlock,
  unwind,
} from '../../node'
import { readLines, writePieces } from '../files'
import {
  basePathOption,
  ensureHoldsChain,
  ensureModuleIsCurrent,
  mockSignatureOption,
  type StoreOptions,
  withNode,
} from '../open-node'
import { chainOption, wholeNumber } from '../options'
import { print, printable, progress, table, warn } from '../output'
import { interruptible } from '../signals'

type Options = StoreOptions & { readonly basePath: string; readonly readsThrough?: boolean }

const blockNumber = wholeNumber(0, U32_MAX)
const UNWOUND_AT_ONCE = 1000

function storeCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .addOption(basePathOption().makeOptionMandatory())
    .addOption(chainOption().default(undefined))
}

function withStored(options: Options, work: (node: Node) => unknown): Promise<void> {
  ensureHoldsChain(options.basePath)
  return withNode({ readsThrough: true, ...options }, work)
}

/** Reads as much of a damaged chain as the work needs. */
async function withRemains(options: Options, work: (node: Node) => unknown): Promise<void> {
  try {
    await withStored({ ...options, readsThrough: false }, work)
  } catch (error) {
    if (!(error instanceof Damaged) || error.fault !== CUT_SHORT) throw error
    warn(`${printable(dataFile(options.basePath))} is cut short. What is left of it is read from a copy.`)
    const copy = mkdtempSync(join(tmpdir(), 'palletry-'))
    try {
      await copyPadded(options.basePath, copy)
      await withNode({ ...options, basePath: copy }, work)
    } finally {
      rmSync(copy, { recursive: true, force: true })
    }
  }
}

const headOf = ({ head }: Node): string => `#${head.number} (${head.hash})`
const megabytes = (bytes: number): string => `${(bytes / MEBIBYTE).toFixed(2)} MiB`

function revertCommand(): Command {
  return storeCommand('revert', 'delete the last blocks, also final ones')
    .argument('<count>', 'how many', blockNumber)
    .action((count: number, options: Options) =>
      withStored(options, (node) => {
        if (count > node.head.number) throw new Error(`cannot revert ${count} blocks: the head is #${node.head.number}`)
        const number = node.head.number - count
        // A pruned target must be refused before any block is gone.
        void resolveBlock(node, number).state
        const report = progress('Reverting')
        while (node.head.number > number) {
          unwind(node, Math.min(node.head.number - number, UNWOUND_AT_ONCE))
          report(count - (node.head.number - number), count)
        }
        print(`Reverted ${count} blocks. The head is ${headOf(node)}.`)
      }),
    )
}

async function confirms(question: string): Promise<boolean> {
  const lines = createInterface({ input: process.stdin })
  process.stderr.write(`${question} [y/N] `)
  for await (const answer of lines) return (lines.close(), /^y(es)?$/i.test(answer.trim()))
  return false
}

function purgeCommand(): Command {
  return new Command('purge-chain')
    .description('delete a stored chain')
    .addOption(basePathOption().makeOptionMandatory())
    .addOption(chainOption().default(undefined))
    .option('-y, --yes', 'do not ask')
    .action(async (options: Options & { readonly yes?: boolean }) => {
      const path = dataFile(options.basePath)
      if (!holdsChain(options.basePath)) return print(`There is no chain in ${printable(options.basePath)}.`)
      if (!options.yes && !(await confirms(`Delete ${printable(path)}?`))) throw new Error('nothing was deleted')
      // Opening it shows that it is not in use, and is the chain that was named.
      if (options.chain === undefined) await ensureIsUnused(options.basePath)
      else await withNode(options, () => undefined)
      for (const file of [path, `${path}-lock`]) rmSync(file, { force: true })
      print(`Deleted ${printable(path)}.`)
    })
}

function exportBlocksCommand(): Command {
  return storeCommand('export-blocks', 'write blocks of the best chain, for import-blocks')
    .argument('[output]', 'a file to write, in place of standard output')
    .option('--from <number>', 'the first block', wholeNumber(1, U32_MAX), 1)
    .option('--to <number>', 'the last block (default: the head)', blockNumber)
    .action((output: string | undefined, options: Options & { readonly from: number; readonly to?: number }) =>
      withRemains(options, (node) => {
        const { from, to = node.head.number } = options
        function* lines(report = progress('Exporting'), done = 0): Generator<string> {
          for (const line of exportBlocks(node, from, to)) yield (report(done++, to - from + 1), `${line}\n`)
        }
        return writePieces(output, lines())
      }),
    )
}

function importBlocksCommand(): Command {
  return storeCommand('import-blocks', 'execute and add exported blocks, all of them or none')
    .argument('[input]', 'a file to read, in place of standard input')
    .addOption(mockSignatureOption())
    .action((input: string | undefined, options: Options) =>
      withNode(options, async (node) => {
        ensureModuleIsCurrent(node, options)
        const database = node.blocks.database as LmdbDatabase
        await interruptible((signal) => importBlocks(node, database, readLines(input, signal), progress('Importing')))
        print(`The head is ${headOf(node)}.`)
      }),
    )
}

function exportStateCommand(): Command {
  return storeCommand('export-state', 'print a raw chain spec whose genesis is the state at a block')
    .argument('[block]', 'its number or its hash (default: the head)')
    .action((block: string | undefined, options: Options) =>
      withRemains(options, (node) => {
        const which = block && /^\d+$/.test(block) ? Number(block) : (block?.toLowerCase() as Hash | undefined)
        if (typeof which === 'string' && !/^0x[0-9a-f]{64}$/.test(which))
          throw new Error('a block is a number, or a hash in hex')
        const state = node.stateOf(which === undefined ? node.head : resolveBlock(node, which))
        return writePieces(undefined, rawSpecPieces(node.info, state))
      }),
    )
}

function dbCommand(): Command {
  const stats = storeCommand('stats', 'show what a stored chain holds').action((options: Options) =>
    withStored(options, (node) => {
      const { fileBytes, tables } = (node.blocks.database as LmdbDatabase).stats()
      const { finalized, statesFrom, bodiesFrom } = node.blocks.position
      print(
        table([
          ['Chain', printable(node.info.name)],
          ['Format', String(FORMAT)],
          ['Head', headOf(node)],
          ['Finalized', `#${finalized}`],
          ['States from', `#${statesFrom}`],
          ['Bodies from', `#${bodiesFrom}`],
          ['File', megabytes(fileBytes)],
          ...Object.entries(tables).map(
            ([name, { count, bytes }]) => [name, `${count} records, ${megabytes(bytes)}`] as const,
          ),
        ]),
      )
    }),
  )
  const compact = new Command('compact')
    .description('give the space that pruning has freed back to the disk')
    .addOption(basePathOption().makeOptionMandatory())
    .action(async ({ basePath }: Options) => {
      ensureHoldsChain(basePath)
      const size = (): string => megabytes(statSync(dataFile(basePath)).size)
      warn(`Compacting ${size()}`)
      await compactFolder(basePath)
      print(`The file has ${size()} now.`)
    })
  const check = new Command('check')
    .description('read all of a stored chain, and hold it against its hashes')
    .addOption(basePathOption().makeOptionMandatory())
    .addOption(chainOption().default(undefined).hideHelp())
    .action(async ({ basePath }: Options) => {
      ensureHoldsChain(basePath)
      const database = new LmdbDatabase(basePath)
      try {
        readThrough(basePath)
        if (!database.label()) throw new Error(`there is no chain in ${basePath}`)
        print(
          `${printable(dataFile(basePath))} is whole: ${checkChain(database, progress('Checking'))} blocks were checked.`,
        )
      } finally {
        await database.close()
      }
    })
  const db = new Command('db').description('inspect, check or shrink a stored chain')
  return db.addCommand(stats).addCommand(check).addCommand(compact)
}

export function storeCommands(): Command[] {
  return [
    revertCommand(),
    purgeCommand(),
    exportBlocksCommand(),
    importBlocksCommand(),
    exportStateCommand(),
    dbCommand(),
  ]
}
