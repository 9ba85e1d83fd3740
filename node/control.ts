/** Moving a chain by hand: in its history, and in time. */
import { type Changes, describe, type Difference, finish, type Hash, isRecord, stateDifferences } from '../core'
import { Node } from './node'
import type { Pooled } from './pool'
import { MemoryDatabase, type StoredBlock } from './store'

/** The last moment that JavaScript's dates can hold. */
const LATEST_TIME = 8.64e15

/** By hash, by number on the best chain, or by a negative offset from the head. */
export function resolveBlock({ blocks }: Node, which: number | Hash): StoredBlock {
  const block =
    typeof which === 'number' ? blocks.byNumber(which < 0 ? blocks.head.number + which : which) : blocks.byHash(which)
  if (!block) throw new RangeError(`there is no block ${describe(which)}`)
  return block
}

/** Throws, before anything is written, if the state is pruned or cannot be run. */
function checkCanResume(node: Node, block: StoredBlock, edits: readonly Changes[]): void {
  node.engineAt(node.edited(block.state, edits))
}

/** Makes any block the head, and final. The blocks that this leaves behind stay readable by hash. */
export function* setHead(node: Node, block: StoredBlock): Generator<void, void> {
  const [edits, before] = [[...node.blocks.editsAt(block)], node.state]
  const state = yield* node.editedInSteps(block.state, edits)
  // Another client may have changed the chain meanwhile.
  if (node.state !== before) return finish(setHead(node, resolveBlock(node, block.hash)))
  const time = node.engineAt(state).timeOf(state) ?? 0n
  const move = (): void => {
    node.blocks.setHead(block)
    node.blocks.finalize(block)
    node.blocks.setEdits(edits)
    keepUpWith(node, time)
  }
  node.rewind(move, node.pool.all(), state)
}

/** After a travel into the past, the clock can be far behind an earlier block. Time would then stand still. */
function keepUpWith(node: Node, headTime: bigint): void {
  const { head, position } = node.blocks
  if (position.clockOffset !== 0n && node.timeAt(head.number) < headTime) node.setClock(headTime, head.number)
}

/** Each block's old and new values, with the edits that went into it. */
export function* changesOf({ blocks }: Node, block: StoredBlock): Generator<Difference> {
  if (block.number > blocks.first.number) yield* stateDifferences(blocks.parentOf(block).state, block.state)
}

/** Deletes the last `count` blocks. `onRemove` sees each, newest first, while it can still be read. */
export function unwind(node: Node, count: number, onRemove?: (block: StoredBlock) => void): void {
  const { blocks, head } = node
  if (!Number.isInteger(count) || count < 0 || count > head.number - blocks.first.number) {
    throw new RangeError(`cannot unwind ${describe(count)} blocks of ${head.number}`)
  }
  if (count === 0) return
  const target = resolveBlock(node, -count)
  checkCanResume(node, target, [])
  const time = node.engineAt(target.state).timeOf(target.state) ?? 0n
  for (let block = head; onRemove && block.number > target.number; block = blocks.parentOf(block)) onRemove(block)
  node.rewind(() => {
    blocks.unwindTo(target)
    blocks.setEdits([])
    keepUpWith(node, time)
  })
}

/** `Date.parse` alone reads "1" as the year 2001, and 30 February as a day in March. */
function parseDate(text: string): number {
  const [day] = /^\d{4}-\d\d-\d\d/.exec(text) ?? []
  const isRealDay = !day || new Date(day).getUTCDate() === Number(day.slice(8))
  return text.length <= 100 && /\d{4}/.test(text) && isRealDay ? Date.parse(text) : NaN
}

function millisecondsOf(date: unknown): number {
  if (typeof date === 'string') return /^\d{9,}$/.test(date) ? Number(date) : parseDate(date)
  return date === null || typeof date === 'boolean' || Array.isArray(date) ? NaN : Number(date)
}

/** Makes a date, its text or its milliseconds the head's time, and returns those. The clock goes on from there. */
export function timeTravel(node: Node, date: unknown): number {
  const time = millisecondsOf(date)
  if (!Number.isInteger(time) || time < 0 || time > LATEST_TIME) {
    const given = isRecord(date) && 'getTime' in date ? String(date) : describe(date)
    throw new RangeError(`expected a date from 1970 on, or its milliseconds, got ${given}`)
  }
  node.edit({ top: new Map() }, BigInt(time))
  return time
}

export interface Snapshot {
  readonly head: Hash
  readonly finalized: Hash
  readonly edits: readonly Changes[]
  readonly pending: readonly Pooled[]
  readonly time: bigint
}

export function snapshot(node: Node): Snapshot {
  const { head, finalized, edits } = node.blocks
  const pending = node.pool.all().map((transaction) => ({ ...transaction, watcher: undefined }))
  return { head: head.hash, finalized: finalized.hash, edits: [...edits], pending, time: node.timeAt(head.number) }
}

/** A snapshot can be reverted to any number of times, and in any order. */
export function revert(node: Node, { edits, pending, time, ...hashes }: Snapshot): void {
  const { blocks } = node
  const [head, finalized] = [blocks.byHash(hashes.head), blocks.byHash(hashes.finalized)]
  if (!head || !finalized) throw new RangeError('the snapshot’s block was unwound or pruned, or is of another chain')
  checkCanResume(node, head, edits)
  void finalized.state
  node.rewind(() => {
    blocks.setHead(finalized)
    blocks.finalize(finalized)
    blocks.setHead(head)
    blocks.setEdits(edits)
    node.setClock(time, head.number)
  }, pending)
}

/** A node of its own with the same blocks, pool and clock. */
export function fork(node: Node): Node {
  const { database } = node.blocks
  if (!(database instanceof MemoryDatabase)) throw new TypeError('only a chain in memory can be forked')
  const { setup, engines, keystore } = node
  const own = { database: database.fork(), engines: engines.fork?.() ?? engines, keystore: keystore.fork() }
  const copy = new Node({ ...setup, ...own, producer: undefined })
  copy.pool.replace(snapshot(node).pending)
  if (node.sealer.sealing.mode !== 'interval') copy.sealer.set(node.sealer.sealing)
  return copy
}
