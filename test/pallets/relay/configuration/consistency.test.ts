import { alice, ROOT } from '../../../..'
import { asRoot, newRelay, type Relay } from '../../../support/relay'

const MEBIBYTE = 1024 * 1024
const INVALID = 'Configuration.InvalidNewValue'

let chain: Relay
beforeEach(async () => void (chain = await newRelay()))

const set = (name: string, value: unknown) =>
  chain.dispatch(ROOT, chain.tx.Configuration[`set${name}`]({ new: value })).error

test.each([
  ['GroupRotationFrequency', 1, 0],
  ['ParasAvailabilityPeriod', 1, 0],
  ['ParasAvailabilityPeriod', 4, 5],
  ['MinimumValidationUpgradeDelay', 5, 4],
  ['NoShowSlots', 1, 0],
  ['ValidationUpgradeDelay', 2, 1],
  ['MinimumBackingVotes', 1, 0],
  ['MaxCodeSize', 3 * MEBIBYTE, 3 * MEBIBYTE + 1],
  ['MaxHeadDataSize', MEBIBYTE, MEBIBYTE + 1],
  ['MaxPovSize', 5 * MEBIBYTE, 5 * MEBIBYTE + 1],
  ['MaxUpwardMessageSize', 131_072, 131_073],
  ['MaxUpwardQueueSize', 131_072, 131_073],
  ['MaxUpwardMessageNumPerCandidate', 16_384, 16_385],
  ['HrmpMaxMessageNumPerCandidate', 16_384, 16_385],
  ['HrmpMaxParachainOutboundChannels', 128, 129],
  ['HrmpMaxParachainInboundChannels', 128, 129],
])('%s may be %i but not %i', (name, allowed, refused) => {
  expect(set(name, refused)).toBe(INVALID)
  expect(chain.query.Configuration.PendingConfigs()).toEqual([])
  expect(set(name, allowed)).toBeUndefined()
})

test.each([
  ['MaxMemoryPages', 1, 0],
  ['MaxMemoryPages', 65_536, 65_537],
  ['StackLogicalMax', 1024, 1023],
  ['StackLogicalMax', 131_072, 131_073],
  ['StackNativeMax', 128 * 65_536, 128 * 65_536 - 1],
  ['PrecheckingMaxMemory', 1n << 28n, (1n << 28n) - 1n],
  ['PrecheckingMaxMemory', 1n << 34n, (1n << 34n) + 1n],
  ['PvfPrepTimeout', ['Precheck', 359_999n], ['Precheck', 360_000n]],
  ['PvfPrepTimeout', ['Prepare', 60_001n], ['Prepare', 60_000n]],
  ['PvfExecTimeout', ['Backing', 11_999n], ['Backing', 12_000n]],
  ['PvfExecTimeout', ['Approval', 2001n], ['Approval', 2000n]],
])('the executor parameter %s may be %p but not %p, and is given once', (type, allowed, refused) => {
  const param = { type, value: allowed }
  expect(set('ExecutorParams', [{ type, value: refused }])).toBe(INVALID)
  expect(set('ExecutorParams', [param, param])).toBe(INVALID)
  expect(set('ExecutorParams', [param, { type: 'WasmExtBulkMemory' }])).toBeUndefined()
})

test('a change is checked together with those that are pending', () => {
  expect(set('MinimumValidationUpgradeDelay', 10)).toBeUndefined()
  expect(set('ParasAvailabilityPeriod', 9)).toBeUndefined()
  expect(set('MinimumValidationUpgradeDelay', 9)).toBe(INVALID)
})

test('root can bypass the checks, and a broken configuration takes any change until it is mended', () => {
  const bypass = (value) => chain.tx.Configuration.setBypassConsistencyCheck({ new: value })
  expect(chain.dispatch(alice.id, bypass(true)).error).toBe('BadOrigin')
  asRoot(chain, bypass(true))
  expect(set('NoShowSlots', 0)).toBeUndefined()
  expect(set('MaxUpwardQueueSize', 131_073)).toBe(INVALID)
  asRoot(chain, bypass(false))
  expect(set('MinimumBackingVotes', 0)).toBeUndefined()
  expect(set('NoShowSlots', 1)).toBeUndefined()
  expect(set('MinimumBackingVotes', 1)).toBeUndefined()
  expect(set('NoShowSlots', 0)).toBe(INVALID)
})

test('a chain does not start from an inconsistent configuration', async () => {
  await expect(newRelay({ configuration: { noShowSlots: 0 } })).rejects.toThrow('noShowSlots must be at least 1')
})
