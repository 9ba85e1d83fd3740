import { base58 } from '@scure/base'
import { concatBytes, equalBytes, fromHex, type Hex, toHex, utf8 } from '../bytes'
import { blake2_512 } from './hash'

export const GENERIC_SS58_PREFIX = 42
export const MAX_SS58_PREFIX = 16383
const LONGEST_ADDRESS = 52
const RESERVED_PREFIXES: readonly unknown[] = [46, 47]

function checksum(body: Uint8Array): Uint8Array {
  return blake2_512(concatBytes([utf8('SS58PRE'), body])).subarray(0, 2)
}

export function toAddress(key: Hex, prefix: number = GENERIC_SS58_PREFIX): string {
  if ((prefix & MAX_SS58_PREFIX) !== prefix)
    throw new RangeError(`an SS58 prefix is from 0 to ${MAX_SS58_PREFIX}, not ${prefix}`)
  const head = prefix < 64 ? [prefix] : [0x40 | ((prefix & 0xfc) >> 2), (prefix >> 8) | ((prefix & 3) << 6)]
  const body = Uint8Array.of(...head, ...fromHex(key))
  return base58.encode(concatBytes([body, checksum(body)]))
}

/** The account, or the key of `size` bytes, in an SS58 address of any network. Undefined if `address` is none. */
export function fromAddress(address: string, size = 32): Hex | undefined {
  if (address.length > LONGEST_ADDRESS || !/^[1-9A-HJ-NP-Za-km-z]+$/.test(address)) return undefined
  const bytes = base58.decode(address)
  const headSize = (bytes[0] as number) < 64 ? 1 : 2
  const body = bytes.subarray(0, -2)
  const isValid = (bytes[0] as number) < 128 && !RESERVED_PREFIXES.includes(bytes[0]) && body.length === headSize + size
  return isValid && equalBytes(checksum(body), bytes.subarray(-2)) ? toHex(body.subarray(headSize)) : undefined
}
