/** Trying a transaction, and reading storage changes by the runtime's types. */
import {
  type AccountId,
  type Call,
  CodecError,
  type Difference,
  type Event,
  type Extrinsic,
  type Hex,
  itemPrefix,
  mockSigner,
  type Outcome,
  type Runtime,
  type Signer,
  type SigningChoices,
  stateDifferences,
  type StorageAccessor,
  type StorageDeclaration,
  type Variant,
} from '../runtime'
import { Draft } from './execution'
import type { Node } from './node'
import { Validator } from './pool'
import type { StoredBlock } from './store'

export interface DryRun {
  readonly runtime: Runtime
  readonly outcome: Outcome
  readonly events: readonly Event[]
  readonly differences: readonly Difference[]
}

/** Applies a transaction as the first of a block after `parent`. Throws `TransactionRefused`. */
export function dryRun(node: Node, parent: StoredBlock, extrinsic: Extrinsic): DryRun {
  const { builder, runtime } = new Draft(node, parent)
  const before = builder.stateSoFar()
  const { outcome, events } = builder.apply(extrinsic.decodedBy(runtime.scope))
  const after = builder.stateSoFar()
  const records = runtime.read(after, () => runtime.system.events()).slice(...events)
  return {
    runtime,
    outcome,
    events: records.map(({ event }) => event),
    differences: [...stateDifferences(before, after)],
  }
}

/** A transaction for a dry run. An account with no key gets a mock signature. */
export function impersonate(
  node: Node,
  parent: StoredBlock,
  sender: AccountId | Signer<Variant>,
  call: Call,
  choices?: Partial<SigningChoices>,
): Extrinsic {
  const state = node.stateOf(parent)
  const validator = new Validator(node.runtimes.at(state), state, parent.hash, parent.number)
  const signer = typeof sender === 'string' ? mockSigner(sender) : sender
  return validator.sign(signer, call, { nonce: validator.nonce(signer.id), ...choices }).withMockSignatures()
}

export interface DecodedChange {
  readonly pallet: string
  readonly item: string
  /** Undefined if the item's hashers hide them. */
  readonly keys: readonly unknown[] | undefined
  readonly old: unknown
  readonly new: unknown
  readonly declaration: StorageDeclaration
}

/** Of `0x` and two hashes of 16 bytes. */
const ITEM_PREFIX_LENGTH = 66

/** Returns a function that decodes a change, if it is to a pallet's item and has that item's type. */
export function changeDecoder(runtime: Runtime): (difference: Difference) => DecodedChange | undefined {
  const items = new Map(
    runtime.pallets.flatMap(({ name: pallet, declaration: { storage = {} }, storage: accessors }) =>
      Object.entries(storage).map(([item, declaration]) => {
        const found = { pallet, item, declaration, accessor: accessors[item] as StorageAccessor }
        return [itemPrefix(pallet, item), found] as const
      }),
    ),
  )
  return (difference) => {
    const found = difference.child === undefined && items.get(difference.key.slice(0, ITEM_PREFIX_LENGTH) as Hex)
    if (!found) return undefined
    const { accessor, ...place } = found
    const value = (bytes: Uint8Array | undefined): unknown => bytes && runtime.decode(place.declaration.type, bytes)
    try {
      return { ...place, keys: accessor.keysIn(difference.key), old: value(difference.old), new: value(difference.new) }
    } catch (error) {
      if (error instanceof CodecError) return undefined
      throw error
    }
  }
}
