import { bnToU8a, u8aConcat } from '@polkadot/util'
import { relay } from '../../../..'
import { isWellFormed } from '../../../../pallets/relay/paras/well-formed'
import { runtimeOf } from '../../../../runtime'
import { wasm } from '../../../support/relay'

// Frames are put together by RFC 8878, after Substrate's marker for compressed code.
const START = u8aConcat('0x52bc537646db8e05', '0x28b52ffd')
const blockHeader = (size, type, isLast) => bnToU8a(8 * size + 2 * type + Number(isLast), { bitLength: 24 })
const raw = (bytes, isLast = true) => u8aConcat(blockHeader(bytes.length, 0, isLast), bytes)
const zeros = (count, isLast) => u8aConcat(blockHeader(count, 1, isLast), [0])
const frame = (windowLog, ...blocks) => u8aConcat(START, [0, (windowLog - 10) << 3], ...blocks)

/** A module with one nameless custom section, of zeros. */
function padded(mebibytes: number) {
  const size = mebibytes << 20
  const length = [0, 7, 14].map((shift) => 0x80 | ((size >> shift) & 0x7f))
  const blocks = Array.from({ length: 8 * mebibytes }, (_, at) => zeros(1 << 17, at === 8 * mebibytes - 1))
  return frame(17, raw(u8aConcat(wasm(0).subarray(0, 9), length, [size >> 21]), false), ...blocks)
}

test.each([
  ['a module', () => wasm(0)],
  ['the code of a runtime', () => runtimeOf(relay).code],
  ['a compressed module', () => frame(21, raw(wasm(0)))],
  ['a frame of one segment', () => u8aConcat(START, [0x20, 12], raw(wasm(0)))],
  ['a module that unpacks to 11 MiB', () => padded(11)],
])('%s is well formed', (_, code) => expect(isWellFormed(code())).toBe(true))

test.each([
  ['nothing', () => new Uint8Array()],
  ['a module that is cut short', () => wasm(0).subarray(0, 11)],
  ['a frame that holds no module', () => frame(21, raw(Uint8Array.of(1)))],
  ['a frame that is cut short', () => frame(21, raw(wasm(0))).subarray(0, -1)],
  ['a frame with a byte after it', () => frame(21, raw(wasm(0)), [0])],
  ['a frame that needs a dictionary', () => u8aConcat(START, [1, 0, 7], raw(wasm(0)))],
  ['a frame with a window of 32 MiB', () => frame(25, raw(wasm(0)))],
  ['a frame of 2049 blocks', () => frame(10, ...Array(2048).fill(raw([], false)), raw(wasm(0)))],
  ['a module that unpacks to more than 12 MiB', () => padded(12)],
])('%s is not', (_, code) => expect(isWellFormed(code())).toBe(false))
