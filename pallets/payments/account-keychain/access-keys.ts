/** Access keys in software, for tests and scripts. Their signatures are deterministic. */
import type { Signer as PolkadotJsSigner } from '@polkadot/types/types'
import {
  AccountId,
  assertedMessage,
  challengeText,
  concatBytes,
  describe,
  encode,
  fromHex,
  fromJson,
  type Hex,
  keyPair,
  sha256,
  signable,
  type Signer,
  toHex,
  utf8,
} from '../../../core'
import { p256, secp256k1 } from '../../../core/crypto/libraries'
import { challengeFor, FLAGS, KeychainSignature, keyIdOf } from './signatures'
import type { AccessKeyType, KeyId } from './types'

export interface AccessKey {
  readonly keyId: KeyId
  readonly signatureType: AccessKeyType
  /** Compressed. */
  readonly publicKey: Hex
  /** For `chain.submit`, `send` and `dryRun`. The account is an id or an SS58 address. */
  signerFor(account: string): Signer<KeychainSignature>
  /** For `signAndSend(address, { signer })` and `api.setSigner`. It signs for whichever address it is asked to. */
  readonly polkadotJsSigner: PolkadotJsSigner
}

function accessKey(
  signatureType: AccessKeyType,
  publicKey: Hex,
  answer: (challenge: Uint8Array) => KeychainSignature,
): AccessKey {
  function signerFor(account: string): Signer<KeychainSignature> {
    const id = fromJson(AccountId, account)
    return { id, sign: (payload) => answer(challengeFor(id, payload)) }
  }

  // Of its two methods, this one is given the payload's bytes, so it needs no registry.
  const signRaw: PolkadotJsSigner['signRaw'] = async ({ address, data, type }) => {
    if (type !== 'payload') throw new TypeError(`an access key signs only transactions, not ${describe(type)}`)
    return { id: 0, signature: toHex(encode(KeychainSignature, signerFor(address).sign(signable(fromHex(data))))) }
  }

  return { keyId: keyIdOf(publicKey), signatureType, publicKey, signerFor, polkadotJsSigner: { signRaw } }
}

/** Like `keyPair`, each of these takes a secret URI, such as `//Phone` or the private key in hex. */
export function secp256k1Key(uri: string): AccessKey {
  const { publicKey, seed } = keyPair(uri, 'ecdsa')
  return accessKey('Secp256k1', publicKey, (challenge) => {
    const signature = toHex(
      secp256k1()
        .sign(challenge, fromHex(seed as Hex), { lowS: true })
        .toBytes('compact'),
    )
    return { type: 'Secp256k1', value: { publicKey, signature } }
  })
}

function p256Pair(uri: string): { publicKey: Hex; sign: (message: Uint8Array) => Hex } {
  const secret = fromHex(keyPair(uri, 'ed25519').seed as Hex)
  if (!p256().utils.isValidSecretKey(secret)) throw new TypeError('the seed is no P-256 key: it is zero or too large')
  return {
    publicKey: toHex(p256().getPublicKey(secret, true)),
    sign: (message) => toHex(p256().sign(sha256(message), secret, { lowS: true }).toBytes('compact')),
  }
}

export function p256Key(uri: string): AccessKey {
  const { publicKey, sign } = p256Pair(uri)
  return accessKey('P256', publicKey, (challenge) => ({
    type: 'P256',
    value: { publicKey, signature: sign(challenge) },
  }))
}

const RELYING_PARTY = 'localhost'
const NO_COUNTER = new Uint8Array(4)

/** A passkey: it answers as a browser and an authenticator do together. */
export function webAuthnKey(uri: string): AccessKey {
  const { publicKey, sign } = p256Pair(uri)
  const flags = Uint8Array.of(FLAGS.userPresent | FLAGS.userVerified)
  return accessKey('WebAuthn', publicKey, (challenge) => {
    const authenticatorData = concatBytes([sha256(utf8(RELYING_PARTY)), flags, NO_COUNTER])
    const clientData = { type: 'webauthn.get', challenge: challengeText(challenge), origin: `https://${RELYING_PARTY}` }
    const clientDataJson = utf8(JSON.stringify(clientData))
    const signature = sign(assertedMessage(authenticatorData, clientDataJson))
    return { type: 'WebAuthn', value: { publicKey, signature, authenticatorData, clientDataJson } }
  })
}
