/** Control of the chain, with Chopsticks' names and parameters. */
import { setImmediate as yieldToOthers } from 'node:timers/promises'
import { bytes, describe, Hash, i32, option, RpcError, TransactionRefused, u32, vec, ZERO_HASH } from '../../../runtime'
import { resolveBlock, revert, setHead, snapshot, type Snapshot, timeTravel } from '../../control'
import { InvalidEdit, type Node } from '../../node'
import { UnrunnableCode } from '../../runtimes'
import { type BuildMode, sealingFor } from '../../sealing'
import { invalidParams, submissionError } from '../errors'
import { anyJson, type Client, kept, type Method, method } from '../method'
import { readOptions, readParams } from '../params'
import { parseExtrinsic } from './author'
import { at } from './common'
import { devDryRun } from './dev-dry-run'
import { storageWrites } from './dev-storage'

const SEALING_SLICE_MILLISECONDS = 5

/** Chopsticks answers what it cannot do with code 1. */
function orRefusal<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof RangeError ? new RpcError(1, error.message) : error
  }
}

async function newBlocks(options: unknown, node: Node, { limits, signal }: Client): Promise<Hash> {
  const fields = { count: option(u32), to: option(u32), transactions: option(vec(bytes)) }
  const { count = 1, to, transactions } = readOptions(fields, options ?? {})
  const total = to === undefined ? count : Math.max(to - node.head.number, 1)
  if (total > limits.blocksPerCall) throw invalidParams(`one call builds at most ${limits.blocksPerCall} blocks`)
  const extrinsics = transactions?.map((transaction) => parseExtrinsic(node, transaction))
  let sliceEnd = performance.now() + SEALING_SLICE_MILLISECONDS
  for (let built = 0; built < total && !signal.aborted; built++) {
    if (performance.now() > sliceEnd) sliceEnd = (await yieldToOthers(), performance.now() + SEALING_SLICE_MILLISECONDS)
    try {
      node.seal({ extrinsics: built === 0 ? extrinsics : undefined })
    } catch (cause) {
      throw cause instanceof TransactionRefused ? submissionError(cause, ZERO_HASH) : cause
    }
  }
  return node.head.hash
}

const snapshotsOf = kept<Node, { taken: number; readonly byId: Map<number, Snapshot> }>(() => ({
  taken: 0,
  byId: new Map(),
}))

export const devHandlers: Readonly<Record<string, Method>> = {
  dev_newBlock: method({ options: anyJson }, ({ options }, node, client) => newBlocks(options, node, client)),

  dev_setStorage: method({ values: anyJson, at }, ({ values, at }, node) => {
    if (at !== undefined && at !== node.head.hash) throw invalidParams('only the state at the head can be changed')
    try {
      node.edit({ top: storageWrites(node, values) })
    } catch (error) {
      throw error instanceof InvalidEdit || error instanceof UnrunnableCode ? invalidParams(error.message) : error
    }
    return node.head.hash
  }),

  dev_setHead: method({ block: anyJson }, ({ block }, node) => {
    const { which } =
      typeof block === 'string' ? readParams({ which: Hash }, [block]) : readParams({ which: i32 }, [block])
    setHead(
      node,
      orRefusal(() => resolveBlock(node, which)),
    )
    return node.head.hash
  }),

  dev_timeTravel: method({ date: anyJson }, ({ date }, node) => {
    const time = typeof date === 'string' ? Date.parse(date) : date
    if (typeof time !== 'number' || Number.isNaN(time)) throw new RpcError(1, 'Invalid date', describe(date))
    orRefusal(() => timeTravel(node, time))
    return time
  }),

  dev_setBlockBuildMode: method({ mode: anyJson }, ({ mode }, node) => {
    if (typeof mode !== 'string') throw invalidParams(`expected Batch, Instant or Manual, got ${describe(mode)}`)
    node.sealer.set(orRefusal(() => sealingFor(mode as BuildMode)))
  }),

  dev_dryRun: devDryRun,

  dev_snapshot: method({}, (_, node, { limits }) => {
    const snapshots = snapshotsOf(node)
    snapshots.byId.set(++snapshots.taken, snapshot(node)).delete(snapshots.taken - limits.snapshots)
    return snapshots.taken
  }),

  dev_revert: method({ id: u32 }, ({ id }, node, { limits }) => {
    const found = snapshotsOf(node).byId.get(id)
    if (!found)
      throw new RpcError(1, `there is no snapshot ${id}: the node keeps the last ${limits.snapshots} while it runs`)
    orRefusal(() => revert(node, found))
    return node.head.hash
  }),
}
