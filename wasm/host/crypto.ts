/** Hashes, trie roots and signatures. None of them touches state. */
import { sha256 } from '@noble/hashes/sha2'
import { keccak_512 } from '@noble/hashes/sha3'
import {
  blake2_128,
  blake2_256,
  bytes,
  concatBytes,
  decode,
  equalBytes,
  fromHex,
  hexBytes,
  keccak256,
  orderedRoot,
  recoverKey,
  SCHEMES,
  toHex,
  Trie,
  tuple,
  twox128,
  twox256,
  twox64,
  vec,
} from '../../core'
import type { Span } from '../heap'
import { type Host, type HostFunctions, stateVersionFrom } from './host'

const HASHES = {
  blake2_128,
  blake2_256,
  keccak_256: keccak256,
  keccak_512,
  sha2_256: sha256,
  twox_64: twox64,
  twox_128: twox128,
  twox_256: twox256,
}

const hashing: HostFunctions = Object.fromEntries(
  Object.entries(HASHES).map(([name, hash]) => [
    `hashing_${name}_1`,
    ({ heap }: Host, data: Span) => heap.place(hash(heap.view(data))),
  ]),
)

const [Entries, Items] = [vec(tuple(hexBytes, bytes)), vec(bytes)]

function trieRoot({ heap }: Host, entries: Span, version = 0): number {
  return heap.place(Trie.empty.withAll(decode(Entries, heap.view(entries)), stateVersionFrom(version)).root())
}

function listRoot({ heap }: Host, items: Span, version = 0): number {
  return heap.place(fromHex(orderedRoot(decode(Items, heap.view(items)), stateVersionFrom(version))))
}

type Verify = (host: Host, signature: number, message: Span, key: number) => number

function verifier(scheme: 'Ed25519' | 'Sr25519'): Verify {
  return ({ heap }, signature, message, key) =>
    Number(SCHEMES[scheme].verify(heap.at(signature, 64).slice(), heap.view(message).slice(), heap.at(key, 32).slice()))
}

function signedDigest({ heap }: Host, signature: number, digest: Uint8Array, key: number): number {
  const signed = heap.at(signature, 65)
  // Unlike recovering, verifying does not take Ethereum's recovery ids.
  return Number((signed[64] as number) < 4 && equalBytes(recoverKey(signed, digest, 'compressed'), heap.at(key, 33)))
}

const verifyEcdsa: Verify = (host, signature, message, key) =>
  signedDigest(host, signature, blake2_256(host.heap.view(message)), key)

function inBatch(verify: Verify): Verify {
  return (host, ...args) => {
    const holds = verify(host, ...args)
    if (host.batch !== undefined) host.batch &&= holds === 1
    return holds
  }
}

const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n
const RECOVERY_IDS = [0, 1, 2, 3, 27, 28, 29, 30]
const FAULTS = { BadRS: 0, BadV: 1, BadSignature: 2 }

/** Version 1 reduces a scalar that is past the curve's order, and version 2 refuses it. */
function recoverer(form: 'compressed' | 'uncompressed', version: 1 | 2): HostFunctions[string] {
  return ({ heap }: Host, address: number, digest: number): Span => {
    const signature = heap.at(address, 65)
    const failure = (fault: keyof typeof FAULTS): Span => heap.give(Uint8Array.of(1, FAULTS[fault]))
    if (!RECOVERY_IDS.includes(signature[64] as number)) return failure('BadV')
    const scalars = [0, 32].map((at) => BigInt(toHex(signature.subarray(at, at + 32))))
    if (version === 2 && scalars.some((scalar) => scalar >= CURVE_ORDER)) return failure('BadRS')
    const reduced = scalars.map((scalar) => fromHex(`0x${(scalar % CURVE_ORDER).toString(16).padStart(64, '0')}`))
    const key = recoverKey(concatBytes([...reduced, signature.subarray(64)]), heap.at(digest, 32), form)
    // An uncompressed key comes without its tag.
    return key
      ? heap.give(concatBytes([Uint8Array.of(0), key.subarray(form === 'compressed' ? 0 : 1)]))
      : failure('BadSignature')
  }
}

export const cryptoFunctions: HostFunctions = {
  ...hashing,

  trie_blake2_256_root_1: trieRoot,
  trie_blake2_256_root_2: trieRoot,
  trie_blake2_256_ordered_root_1: listRoot,
  trie_blake2_256_ordered_root_2: listRoot,

  crypto_ed25519_verify_1: verifier('Ed25519'),
  crypto_sr25519_verify_2: verifier('Sr25519'),
  crypto_ecdsa_verify_2: verifyEcdsa,
  crypto_ecdsa_verify_prehashed_1: (host, signature: number, digest: number, key: number) =>
    signedDigest(host, signature, host.heap.at(digest, 32), key),

  crypto_secp256k1_ecdsa_recover_1: recoverer('uncompressed', 1),
  crypto_secp256k1_ecdsa_recover_2: recoverer('uncompressed', 2),
  crypto_secp256k1_ecdsa_recover_compressed_1: recoverer('compressed', 1),
  crypto_secp256k1_ecdsa_recover_compressed_2: recoverer('compressed', 2),

  crypto_start_batch_verify_1: (host) => void (host.batch = true),
  crypto_ed25519_batch_verify_1: inBatch(verifier('Ed25519')),
  crypto_sr25519_batch_verify_1: inBatch(verifier('Sr25519')),
  crypto_ecdsa_batch_verify_1: inBatch(verifyEcdsa),
  crypto_finish_batch_verify_1(host) {
    const { batch } = host
    if (batch === undefined) throw new Error('it finished a batch of signatures that it had not started')
    host.batch = undefined
    return Number(batch)
  },
}
