import { atIndex, enumeration, newtype, u32, u64, type Value, variants, vec } from '../../../core'

const MODULE = 'polkadot_primitives::v7'

const ExecutorParam = variants(`${MODULE}::executor_params::ExecutorParam`, {
  MaxMemoryPages: atIndex(1, u32),
  StackLogicalMax: u32,
  StackNativeMax: u32,
  PrecheckingMaxMemory: u64,
  PvfPrepTimeout: [enumeration(`${MODULE}::PvfPrepKind`, ['Precheck', 'Prepare']), u64],
  PvfExecTimeout: [enumeration(`${MODULE}::PvfExecKind`, ['Backing', 'Approval']), u64],
  WasmExtBulkMemory: null,
})
type ExecutorParam = Value<typeof ExecutorParam>

/** How validators are to run validation code. */
export const ExecutorParams = newtype(`${MODULE}::executor_params::ExecutorParams`, vec(ExecutorParam))

const MEBIBYTE = 1n << 20n

/** The defaults. The timeouts are in milliseconds, and the two memory limits are only there to be in range. */
const DEFAULTS = {
  MaxMemoryPages: 1n,
  StackLogicalMax: 65_536n,
  StackNativeMax: 256n * MEBIBYTE,
  PrecheckingMaxMemory: 256n * MEBIBYTE,
  Precheck: 60_000n,
  Prepare: 360_000n,
  Backing: 2_000n,
  Approval: 12_000n,
}

function settingOf(param: ExecutorParam): readonly [name: string, value: bigint] {
  if (param.type === 'WasmExtBulkMemory') return [param.type, 1n]
  return typeof param.value === 'object' ? param.value : [param.type, BigInt(param.value)]
}

const within = (value: bigint, low: bigint, high: bigint): boolean => low <= value && value <= high

export function areConsistent(params: readonly ExecutorParam[]): boolean {
  const given = Object.fromEntries(params.map(settingOf))
  const all = { ...DEFAULTS, ...given }
  return (
    Object.keys(given).length === params.length &&
    within(all.MaxMemoryPages, 1n, 65_536n) &&
    within(all.StackLogicalMax, 1024n, 131_072n) &&
    within(all.PrecheckingMaxMemory, 256n * MEBIBYTE, 16_384n * MEBIBYTE) &&
    all.StackNativeMax >= 128n * all.StackLogicalMax &&
    all.Precheck < all.Prepare &&
    all.Backing < all.Approval
  )
}
