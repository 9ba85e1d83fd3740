import { ed25519, ED25519_TORSION_SUBGROUP } from '@noble/curves/ed25519'
import { secp256k1 } from '@noble/curves/secp256k1'
import { bytesToNumberBE, bytesToNumberLE, numberToBytesBE, numberToBytesLE } from '@noble/curves/utils'
import { sha512 } from '@noble/hashes/sha2'
import {
  concatBytes,
  fromHex,
  type Hex,
  keyPair,
  type MultiSignature,
  toHex,
  utf8,
  verifySignature,
} from '../../../core'

const message = utf8('Zcash')
const { ORDER } = ed25519.Point.Fn

const accepts = (type: MultiSignature['type'], parts: Uint8Array[], signer: Hex) =>
  verifySignature({ type, value: toHex(concatBytes(parts)) }, message, signer)

describe('ed25519, by ZIP-215,', () => {
  const NON_CANONICAL = [
    `01${'00'.repeat(30)}80`,
    `ec${'ff'.repeat(31)}`,
    `ed${'ff'.repeat(30)}7f`,
    `ed${'ff'.repeat(31)}`,
    `ee${'ff'.repeat(30)}7f`,
    `ee${'ff'.repeat(31)}`,
  ]
  const smallOrder = [...ED25519_TORSION_SUBGROUP, ...NON_CANONICAL].map((digits) => fromHex(`0x${digits}`))
  const { scalar, point, pointBytes } = ed25519.utils.getExtendedPublicKey(new Uint8Array(32).fill(1))

  function response(commitment: Uint8Array, publicKey: Uint8Array, nonce: bigint): bigint {
    return (nonce + bytesToNumberLE(sha512(concatBytes([commitment, publicKey, message]))) * scalar) % ORDER
  }

  test('accepts all 196 pairs of points of small order', () => {
    const verdicts = smallOrder.flatMap((key) =>
      smallOrder.map((commitment) => accepts('Ed25519', [commitment, new Uint8Array(32)], toHex(key))),
    )
    expect(verdicts).toEqual(Array(196).fill(true))
  })

  test('hashes a non-canonical commitment as it came', () => {
    for (const commitment of smallOrder.slice(-NON_CANONICAL.length)) {
      const signedOver = (hashed: Uint8Array) =>
        accepts('Ed25519', [commitment, numberToBytesLE(response(hashed, pointBytes, 0n), 32)], toHex(pointBytes))
      expect(signedOver(commitment)).toBe(true)
      expect(signedOver(ed25519.Point.fromBytes(commitment, true).toBytes())).toBe(false)
    }
  })

  test('accepts a key with a part of small order', () => {
    const commitment = ed25519.Point.BASE.multiply(5n).toBytes()
    for (const torsion of ED25519_TORSION_SUBGROUP) {
      const key = point.add(ed25519.Point.fromHex(torsion)).toBytes()
      expect(accepts('Ed25519', [commitment, numberToBytesLE(response(commitment, key, 5n), 32)], toHex(key))).toBe(
        true,
      )
    }
  })

  test('refuses a key that is not on the curve', () => {
    expect(accepts('Ed25519', [smallOrder[0], new Uint8Array(32)], `0x02${'00'.repeat(31)}`)).toBe(false)
  })
})

test.each(['ed25519', 'sr25519'] as const)('%s refuses a response that is not reduced', (scheme) => {
  const key = keyPair('//Alice', scheme)
  const { type, value } = key.sign(message)
  const raised = (by: bigint) => [
    fromHex(value).subarray(0, 32),
    numberToBytesLE(bytesToNumberLE(fromHex(value).subarray(32)) + by, 32),
  ]
  expect(accepts(type, raised(0n), key.id)).toBe(true)
  expect(accepts(type, raised(ORDER), key.id)).toBe(false)
})

test('sr25519 refuses a signature without its marker, and a commitment or a key that is no point', () => {
  const key = keyPair('//Alice')
  const signature = fromHex(key.sign(message).value)
  const noPoint = new Uint8Array(32).fill(0xff)
  expect(accepts('Sr25519', [signature.with(63, signature[63] & 0x7f)], key.id)).toBe(false)
  expect(accepts('Sr25519', [noPoint, signature.subarray(32)], key.id)).toBe(false)
  expect(accepts('Sr25519', [signature], toHex(noPoint))).toBe(false)
  expect(accepts('Sr25519', [signature], key.id)).toBe(true)
})

describe('ecdsa', () => {
  const key = keyPair('//Alice', 'ecdsa')
  const signature = fromHex(key.sign(message).value)
  const recovery = signature[64]

  test('counts the recovery id from 0 or from 27', () => {
    const ids = [...Array(40).keys(), 255].filter((id) => accepts('Ecdsa', [signature.with(64, id)], key.id))
    expect(ids).toEqual([recovery, recovery + 27])
  })

  test('accepts a high s, as recovering a key does', () => {
    const high = numberToBytesBE(secp256k1.Point.Fn.ORDER - bytesToNumberBE(signature.subarray(32, 64)), 32)
    expect(accepts('Ecdsa', [signature.subarray(0, 32), high, Uint8Array.of(recovery ^ 1)], key.id)).toBe(true)
  })

  test('refuses zeros', () => {
    expect(accepts('Ecdsa', [new Uint8Array(65)], key.id)).toBe(false)
  })
})
