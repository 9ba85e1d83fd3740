/**
 * An access key's signature carries its public key, so it is verified without storage. Whether the account has
 * authorized that key is for the pallet's guard to find.
 */
import {
  type AccountId,
  assertedMessage,
  blake2_256,
  boundedBytes,
  byteArray,
  challengeText,
  concatBytes,
  fromHex,
  hashOf,
  type Hex,
  isRecord,
  MIN_AUTHENTICATOR_DATA_SIZE,
  p256PublicKey,
  type Signatures,
  struct,
  textOf,
  utf8,
  type Value,
  type Variant,
  variants,
  verifyP256,
  verifySignature,
} from '../../../core'
import { secp256k1 } from '../../../core/crypto/libraries'
import { type AccessKeyType, isAccessKeyType, type KeyId, MODULE } from './types'

const MAX_ASSERTION_PART = 2048
const P256_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n
const DOMAIN = utf8('<AccessKey>')

const FLAGS_OFFSET = 32
export const FLAGS = { userPresent: 0x01, userVerified: 0x04, attestedData: 0x40, extensionData: 0x80 }

/** A compressed point, and r followed by the lower of the two values of s. */
const ecdsaFields = { publicKey: byteArray(33), signature: byteArray(64) }
const KeySignature = struct(`${MODULE}::KeySignature`, ecdsaFields)
type KeySignature = Value<typeof KeySignature>

const Assertion = struct(`${MODULE}::Assertion`, {
  ...ecdsaFields,
  authenticatorData: boundedBytes(MAX_ASSERTION_PART),
  clientDataJson: boundedBytes(MAX_ASSERTION_PART),
})
type Assertion = Value<typeof Assertion>

export const KeychainSignature = variants(`${MODULE}::KeychainSignature`, {
  Ed25519: byteArray(64),
  Sr25519: byteArray(64),
  Ecdsa: byteArray(65),
  Secp256k1: KeySignature,
  P256: KeySignature,
  WebAuthn: Assertion,
})
export type KeychainSignature = Value<typeof KeychainSignature>

export function keyIdOf(publicKey: Hex): KeyId {
  return hashOf(fromHex(publicKey))
}

/** What an access key signs. A payload does not name its sender, and one key may serve several accounts. */
export function challengeFor(account: AccountId, payload: Uint8Array): Uint8Array {
  return blake2_256(concatBytes([DOMAIN, fromHex(account), payload]))
}

/** Undefined for a main key's signature. */
export function accessKeyIn({ type, value }: Variant): { keyId: KeyId; signatureType: AccessKeyType } | undefined {
  return isAccessKeyType(type) ? { keyId: keyIdOf((value as KeySignature).publicKey), signatureType: type } : undefined
}

function signsSecp256k1({ publicKey, signature }: KeySignature, digest: Uint8Array): boolean {
  try {
    return secp256k1().verify(fromHex(signature), digest, fromHex(publicKey), { lowS: true, format: 'compact' })
  } catch {
    // It throws if r or s is out of range.
    return false
  }
}

/** With a high s allowed, anybody could give a transaction a second hash. */
function signsP256({ publicKey, signature }: KeySignature, message: Uint8Array): boolean {
  const key = p256PublicKey(fromHex(publicKey))
  const s = BigInt(`0x${signature.slice(-64)}`)
  return key !== undefined && s <= P256_ORDER / 2n && verifyP256(fromHex(signature), message, key)
}

/** WebAuthn's flags must say that the user was present, with no extensions and no new credential. */
function isPlainAssertion(authenticatorData: Uint8Array): boolean {
  const flags = authenticatorData[FLAGS_OFFSET] ?? 0
  return (
    authenticatorData.length === MIN_AUTHENTICATOR_DATA_SIZE &&
    (flags & (FLAGS.userPresent | FLAGS.userVerified)) !== 0 &&
    (flags & (FLAGS.attestedData | FLAGS.extensionData)) === 0
  )
}

function answers(clientDataJson: Uint8Array, challenge: Uint8Array): boolean {
  try {
    const data: unknown = JSON.parse(textOf(clientDataJson) ?? '')
    return isRecord(data) && data.type === 'webauthn.get' && data.challenge === challengeText(challenge)
  } catch {
    return false
  }
}

function asserts(assertion: Assertion, challenge: Uint8Array): boolean {
  const { authenticatorData, clientDataJson } = assertion
  return (
    isPlainAssertion(authenticatorData) &&
    answers(clientDataJson, challenge) &&
    signsP256(assertion, assertedMessage(authenticatorData, clientDataJson))
  )
}

export const KEYCHAIN_SIGNATURES: Signatures<KeychainSignature> = {
  type: KeychainSignature,
  verify(signature, payload, who) {
    switch (signature.type) {
      case 'Secp256k1':
        return signsSecp256k1(signature.value, challengeFor(who, payload))
      case 'P256':
        return signsP256(signature.value, challengeFor(who, payload))
      case 'WebAuthn':
        return asserts(signature.value, challengeFor(who, payload))
      default:
        return verifySignature(signature, payload, who)
    }
  },
}
