import {
  AccountId,
  bool,
  Call,
  type ChainDescription,
  changeDecoder,
  CodecError,
  decode,
  type Difference,
  Event,
  invalid,
  isRecord,
  lowerFirst,
  MAX_ITEMS,
  OpaqueBytes,
  type OpaqueExtrinsic,
  option,
  stringifyJson,
  toHex,
  toJson,
} from '../../../core'
import { dryRun, impersonate } from '../../dry-run'
import type { Node } from '../../node'
import type { StoredBlock } from '../../store'
import { blockError, invalidParams } from '../errors'
import { anyJson, type Method, method } from '../method'
import { readOptions, readParams } from '../params'
import { inOneStep, Job, weightOfBytes } from '../permits'
import { parseExtrinsic } from './author'
import { at, blockAt } from './common'

type Tree = Record<string, unknown>

const hexOrNull = (value: Uint8Array | undefined): string | null => (value ? toHex(value) : null)

/** Chopsticks' form: by pallet, by item, and then by each key. What is no pallet's item stands under its raw key. */
function stateTrees(description: ChainDescription, differences: readonly Difference[]): { old: Tree; new: Tree } {
  const decodeChange = changeDecoder(description)
  const trees = { old: Object.create(null) as Tree, new: Object.create(null) as Tree }
  for (const difference of differences) {
    const found = decodeChange(difference)
    const keys = found?.keys?.map((key, index) =>
      toJson(found.declaration.keys[index]?.type ?? anyJson, key, description.scope),
    )
    const labels = keys?.map((key) => (typeof key === 'string' ? key : stringifyJson(key))) ?? [difference.key]
    const path = found
      ? [lowerFirst(found.pallet), lowerFirst(found.item), ...labels]
      : [difference.child ?? [], difference.key].flat()
    for (const side of ['old', 'new'] as const) {
      const branch = path.slice(0, -1).reduce((tree, step) => (tree[step] ??= Object.create(null)) as Tree, trees[side])
      branch[path.at(-1) as string] =
        found && difference[side]
          ? toJson(found.declaration.type, found[side], description.scope)
          : hexOrNull(difference[side])
    }
  }
  return trees
}

function extrinsicOf(node: Node, parent: StoredBlock, json: unknown): OpaqueExtrinsic {
  if (!isRecord(json)) return parseExtrinsic(node, readParams({ extrinsic: OpaqueBytes }, [json]).extrinsic)
  const { call, address } = readOptions({ call: OpaqueBytes, address: AccountId }, json)
  try {
    return impersonate(
      node,
      parent,
      address,
      decode(Call, call, node.engineAt(node.stateOf(parent)).description.scope, MAX_ITEMS),
    )
  } catch (error) {
    throw error instanceof CodecError ? invalidParams(`call: ${error.message}`) : error
  }
}

function report(node: Node, parent: StoredBlock, extrinsic: OpaqueExtrinsic, raw: boolean | undefined): unknown {
  try {
    if (node.engine.inspect(extrinsic).inherent) invalid('MandatoryValidation')
    const { description, outcome, events, differences } = dryRun(node, parent, extrinsic)
    if (raw) return differences.filter(({ child }) => !child).map((each) => [each.key, hexOrNull(each.new)])
    return {
      outcome: { success: !outcome.error, error: outcome.error ?? null },
      events: events.map((event) => toJson(Event, event, description.scope)),
      ...stateTrees(description, differences),
    }
  } catch (cause) {
    throw blockError(cause)
  }
}

export const devDryRun: Method = method({ options: anyJson }, ({ options }, node) => {
  const given = readOptions({ extrinsic: anyJson, raw: option(bool), at }, options)
  const parent = blockAt(node, given.at)
  const extrinsic = extrinsicOf(node, parent, given.extrinsic)
  return new Job(
    'heavy',
    weightOfBytes(extrinsic.bytes.length),
    inOneStep(() => report(node, parent, extrinsic, given.raw)),
  )
})
