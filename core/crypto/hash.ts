import { blake2b } from '@noble/hashes/blake2'
import { keccak_256 } from '@noble/hashes/sha3'
import { createBLAKE2b, type IHasher } from 'hash-wasm'
import xxhash, { type XXHashAPI } from 'xxhash-wasm'
import { type Hex, toHex } from '../bytes'
import { lazy } from '../support'

const engines: { blake128?: IHasher; blake256?: IHasher; xx?: XXHashAPI } = {}

/** Starts the Wasm hashers, which can only be done asynchronously. Everything after it is synchronous. */
export const cryptoReady: () => Promise<void> = lazy(async () => {
  const [blake128, blake256, xx] = await Promise.all([createBLAKE2b(128), createBLAKE2b(256), xxhash()])
  Object.assign(engines, { blake128, blake256, xx })
})

/** Keys are derived while modules load, so Blake2 must also work before `cryptoReady`. */
function blake2(engine: IHasher | undefined, size: number, data: Uint8Array): Uint8Array {
  return engine ? engine.init().update(data).digest('binary') : blake2b(data, { dkLen: size })
}

export function blake2_128(data: Uint8Array): Uint8Array {
  return blake2(engines.blake128, 16, data)
}

export function blake2_256(data: Uint8Array): Uint8Array {
  return blake2(engines.blake256, 32, data)
}

export function blake2_64(data: Uint8Array): Uint8Array {
  return blake2(undefined, 8, data)
}

export function blake2_512(data: Uint8Array): Uint8Array {
  return blake2(undefined, 64, data)
}

export function keccak256(data: Uint8Array): Uint8Array {
  return keccak_256(data)
}

/** The chain's hash of `data`: Blake2-256, as hex. */
export function hashOf(data: Uint8Array): Hex {
  return toHex(blake2_256(data))
}

function twox(words: number, data: Uint8Array): Uint8Array {
  if (!engines.xx) throw new Error('the hashers are not loaded yet: await createChain() first')
  const digest = new Uint8Array(8 * words)
  const view = new DataView(digest.buffer)
  for (let seed = 0; seed < words; seed++) view.setBigUint64(8 * seed, engines.xx.h64Raw(data, BigInt(seed)), true)
  return digest
}

export function twox64(data: Uint8Array): Uint8Array {
  return twox(1, data)
}

export function twox128(data: Uint8Array): Uint8Array {
  return twox(2, data)
}

export function twox256(data: Uint8Array): Uint8Array {
  return twox(4, data)
}
