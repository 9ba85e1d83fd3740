/** Exported blocks: a line of JSON that says what follows, then one for each block. */
import {
  decode,
  describe,
  encode,
  fromHex,
  Header,
  headerHash,
  isRecord,
  JsonSyntaxError,
  messageOf,
  parseJson,
  toHex,
} from '../core'
import type { Node } from './node'
import { BlockStore, FORMAT, type LmdbDatabase, ReplayRecord, type StoredBlock, StoreError } from './store'

const KIND = 'palletry-blocks'

export function* exportBlocks({ blocks }: Node, from: number, to: number): Generator<string> {
  if (to > blocks.head.number) throw new RangeError(`there is no block ${to}: the head is #${blocks.head.number}`)
  if (from > to + 1) throw new RangeError(`block ${from} comes after block ${to}`)
  // Before the first line, so that a pruned range writes nothing.
  if (from <= to) void blocks.byNumber(from)?.body
  yield JSON.stringify({ kind: KIND, format: FORMAT, genesis: blocks.genesisHash, count: to - from + 1 })
  for (const { number, header, body } of blocks.range(from, to)) {
    yield JSON.stringify({ number, header: toHex(encode(Header, header)), body: toHex(encode(ReplayRecord, body)) })
  }
}

/** Returns how many blocks follow. */
function readPreface({ blocks }: Node, { kind, format, genesis, count }: Record<string, unknown>): number {
  if (kind !== KIND || typeof count !== 'number') throw new Error('this is not a file from export-blocks')
  if (format !== FORMAT) throw new Error(`the file has format ${describe(format)}, and this release reads ${FORMAT}`)
  if (String(genesis).toLowerCase() !== blocks.genesisHash) {
    throw new Error(`the blocks are of another chain, whose genesis is ${describe(genesis)}`)
  }
  return count
}

function importLine(node: Node, line: Record<string, unknown>): void {
  const header = decode(Header, fromHex(String(line.header)))
  const body = decode(ReplayRecord, fromHex(String(line.body)))
  if (node.blocks.byNumber(header.number)?.hash === headerHash(header)) return
  if (header.parentHash !== node.head.hash) {
    throw new Error(`block #${header.number} does not follow the head, #${node.head.number} (${node.head.hash})`)
  }
  node.import(header, body)
}

const UNWOUND_AT_ONCE = 1000

/** Takes back an import that did not end, if there is one, and returns how many blocks it had added. */
export function undoImport(database: LmdbDatabase, blocks = new BlockStore(database)): number {
  const point = database.restorePoint()
  if (!point) return 0
  const added = blocks.head.number - point.head
  const at = (number: number): StoredBlock => blocks.byNumber(number) as StoredBlock
  while (blocks.head.number > point.head)
    blocks.unwindTo(at(Math.max(blocks.head.number - UNWOUND_AT_ONCE, point.head)))
  blocks.transaction(() => {
    const head = at(point.head)
    blocks.setHead(at(point.finalized))
    blocks.setHead(head)
    blocks.setEdits(point.edits)
    database.setRestorePoint(undefined)
  })
  return added
}

/**
 * Executes each block that the chain does not have yet, and checks its roots and signatures. If anything is wrong, the
 * chain is put back as it was: at once or, after a kill or on a full disk, by `undoImport` when it is next opened. The
 * node must not prune meanwhile, and is not to be used after a failure.
 */
export async function importBlocks(
  node: Node,
  database: LmdbDatabase,
  lines: AsyncIterable<string>,
  progress: (done: number, total: number) => void,
): Promise<void> {
  const { head, finalized, edits } = node.blocks
  let [lineNumber, done] = [0, 0]
  let total: number | undefined
  try {
    database.setRestorePoint({ head: head.number, finalized: finalized.number, edits })
    for await (const text of lines) {
      lineNumber++
      if (text.trim() === '') continue
      const line = parseJson(text)
      if (!isRecord(line)) throw new Error('expected an object')
      if (total === undefined) total = readPreface(node, line)
      else progress((importLine(node, line), ++done), total)
    }
    if (done !== total)
      throw new Error(total === undefined ? 'the file is empty' : `the file has ${done} of its ${total} blocks`)
    database.setRestorePoint(undefined)
  } catch (cause) {
    const fault =
      cause instanceof JsonSyntaxError ? `, column ${cause.column}: ${cause.reason}` : `: ${messageOf(cause)}`
    throw new Error(`line ${lineNumber}${fault}. ${outcomeOfUndoing(database, node.blocks)}`, { cause })
  }
}

function outcomeOfUndoing(database: LmdbDatabase, blocks: BlockStore): string {
  try {
    undoImport(database, blocks)
    return 'Nothing was imported.'
  } catch (error) {
    if (!(error instanceof StoreError)) throw error
    return 'Nothing counts as imported: the next command on this folder takes the added blocks out.'
  }
}
