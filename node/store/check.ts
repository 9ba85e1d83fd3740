import { equalBytes, eventsKey, orderedRoot } from '../../core'
import { BlockStore } from './block-store'
import type { LmdbDatabase } from './lmdb'
import type { StoredBlock } from './stored-block'

/** Reads all that a stored chain keeps, and holds it against the hashes that cover it. Throws `Damaged`. */
export function checkChain(database: LmdbDatabase, progress: (done: number, total: number) => void): number {
  const blocks = new BlockStore(database)
  const { head, statesFrom, bodiesFrom } = blocks.position
  const sideBlocks = [...database.sideBlocks()].map((hash) => blocks.byHash(hash) as StoredBlock)
  const total = head + 1 - blocks.first.number + sideBlocks.length
  let done = 0

  function check(block: StoredBlock, isBest: boolean): void {
    const { number, header, hash } = block
    const ensure = (holds: boolean, fault: string): void => {
      if (!holds) throw database.damaged(`block #${number} ${fault}`)
    }
    const parent = isBest ? database.hashAt(Math.max(number - 1, 0)) : blocks.byHash(header.parentHash)?.hash
    ensure(number === blocks.first.number || parent === header.parentHash, 'does not follow its parent')
    const body = database.body(hash)
    ensure(body !== undefined || bodiesFrom > 0, 'has no body')
    ensure(
      !body || orderedRoot(body.extrinsics, 0) === header.extrinsicsRoot,
      'has other extrinsics than its header says',
    )
    if (number >= statesFrom) {
      ensure(database.state(hash)?.root() === header.stateRoot, 'has another state than its header says')
      database.checkState(hash, number === statesFrom)
      const events = body && block.state.top.get(eventsKey())
      ensure(!events || number === 0 || equalBytes(events, body.events), 'has other events than its state')
    }
    progress(++done, total)
  }

  for (const block of blocks.range(0, head)) check(block, true)
  for (const block of sideBlocks) check(block, false)
  return total
}
