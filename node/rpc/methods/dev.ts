/** Control of the chain, with Chopsticks' names and parameters. */
import {
  alsoNamed,
  describe,
  Hash,
  i32,
  OpaqueBytes,
  type OpaqueExtrinsic,
  option,
  RpcError,
  u32,
  vec,
} from '../../../core'
import { resolveBlock, revert, setHead, snapshot, type Snapshot, timeTravel } from '../../control'
import type { Node } from '../../node'
import { type BuildMode, sealingFor } from '../../sealing'
import { blockError, invalidParams } from '../errors'
import { anyJson, type Client, type Method, method, perOwner } from '../method'
import { readOptions, readParams } from '../params'
import { parseExtrinsic } from './author'
import { at } from './common'
import { devDryRun } from './dev-dry-run'
import { storageWrites } from './dev-storage'

/** Chopsticks answers what it cannot do with code 1. */
function orRefusal<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof RangeError ? new RpcError(1, error.message) : error
  }
}

/** Checks the signatures one by one, so that the block does not hold up other clients for all of them. */
function* readTransactions(node: Node, transactions: readonly Uint8Array[]): Generator<void, OpaqueExtrinsic[]> {
  const extrinsics: OpaqueExtrinsic[] = []
  for (const [index, transaction] of transactions.entries()) {
    const extrinsic = parseExtrinsic(node, transaction)
    const { inherent } = node.engine.inspect(extrinsic)
    if (inherent)
      throw invalidParams(`transactions.${index} is the inherent ${inherent}, which the node adds by itself`)
    try {
      node.validator.validate(extrinsic, 'External')
    } catch {
      // Those before it may make it valid. The block will tell.
    }
    extrinsics.push(extrinsic)
    yield
  }
  return extrinsics
}

function newBlocks(options: unknown, node: Node, client: Client): unknown {
  const { limits } = client
  const fields = { count: option(u32), to: option(u32), transactions: option(vec(OpaqueBytes)) }
  const { count = 1, to, transactions } = readOptions(fields, options ?? {})
  const total = to === undefined ? count : Math.max(to - node.head.number, 1)
  if (total > limits.blocksPerCall) throw invalidParams(`one call builds at most ${limits.blocksPerCall} blocks`)

  function seal(extrinsics?: readonly OpaqueExtrinsic[]): Hash {
    try {
      return node.seal({ extrinsics }).block.hash
    } catch (cause) {
      throw blockError(cause)
    }
  }

  /** The client's later requests do not wait for these. */
  async function rest(): Promise<Hash> {
    for (let built = 1; built < total && !client.signal.aborted; built++) {
      const pause = client.pauseIfDue()
      if (pause) await pause
      seal()
    }
    return node.head.hash
  }

  function* first(): Generator<void, Hash> {
    const extrinsics = transactions && (yield* readTransactions(node, transactions))
    return total === 0 ? node.head.hash : seal(extrinsics)
  }

  const hash = client.inOrder(first())
  if (total <= 1) return hash
  return hash instanceof Promise ? hash.then(rest) : rest()
}

const snapshotsOf = perOwner<Node, { taken: number; readonly byId: Map<number, Snapshot> }>(() => ({
  taken: 0,
  byId: new Map(),
}))

export const devHandlers: Readonly<Record<string, Method>> = {
  dev_newBlock: method({ options: anyJson }, ({ options }, node, client) => newBlocks(options, node, client)),

  dev_setStorage: method({ values: anyJson, at: alsoNamed(at, 'blockHash') }, ({ values, at }, node, client) => {
    if (at !== undefined && at !== node.head.hash) throw invalidParams('only the state at the head can be changed')
    function* steps(): Generator<void, Hash> {
      yield* node.editInSteps({ top: yield* storageWrites(node, values) })
      return node.head.hash
    }
    return client.inOrder(steps())
  }),

  dev_setHead: method({ block: anyJson }, ({ block }, node, client) => {
    const { which } =
      typeof block === 'string' ? readParams({ which: Hash }, [block]) : readParams({ which: i32 }, [block])
    const target = orRefusal(() => resolveBlock(node, which))
    function* steps(): Generator<void, Hash> {
      yield* setHead(node, target)
      return target.hash
    }
    return client.inOrder(steps())
  }),

  dev_timeTravel: method({ date: anyJson }, ({ date }, node) => {
    try {
      return timeTravel(node, date)
    } catch (error) {
      throw error instanceof RangeError ? new RpcError(1, 'Invalid date', error.message) : error
    }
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
