import { p256 } from '@noble/curves/nist'
import { secp256k1 } from '@noble/curves/secp256k1'
import { blake2AsHex, blake2AsU8a, secp256k1PairFromSeed, secp256k1Sign } from '@polkadot/util-crypto'
import { createECDH, createHash, createPrivateKey, sign } from 'node:crypto'
import { bob, dave, p256Key, secp256k1Key, webAuthnKey } from '../../../..'
import { fromHex, toHex } from '../../../../core'
import { refusal } from '../../../support'
import { ALPHA, balance, newPayments, type Payments, remark } from '../../../support/payments'
import { feeOf } from '../../../support/receipts'
import { authorize, REFUSED } from './support'

let chain: Payments
beforeEach(async () => void (chain = await newPayments()))

const SECRET = `0x${'5a'.repeat(32)}`
const FORGED = 'Invalid.BadProof'
const verdict = (signer) => refusal(() => chain.send(signer, remark(chain)))

/** Signs, and then changes the signature's fields. */
const tampered = (signer, change) => ({
  id: signer.id,
  sign(payload) {
    const { type, value } = signer.sign(payload)
    return { type, value: { ...value, ...change(value) } }
  },
})

describe.each([
  ['Secp256k1', secp256k1Key, secp256k1],
  ['P256', p256Key, p256],
  ['WebAuthn', webAuthnKey, p256],
])('a %s key', (_type, newKey, curve) => {
  const key = newKey('//Key')

  test('uses the account’s nonce, era and funds', () => {
    const signer = authorize(chain, {}, key)
    const before = balance(chain, ALPHA, dave.id)
    const receipt = chain.submit(signer, chain.tx.System.remarkWithEvent({ remark: new Uint8Array(300) }), {
      mortality: 8,
    })
    expect(receipt.event('System.Remarked').sender).toBe(dave.id)
    expect(balance(chain, ALPHA, dave.id)).toBe(before - feeOf(receipt))
    expect(chain.query.System.Account(dave.id).nonce).toBe(2)
    expect(refusal(() => chain.send(signer, remark(chain), { nonce: 1 }))).toBe('Invalid.Stale')
  })

  test('signs for one account, even if two have authorized it', () => {
    const forDave = authorize(chain, {}, key)
    authorize(chain, {}, key, bob)
    expect(verdict({ ...forDave, id: bob.id })).toBe(FORGED)
  })

  test('cannot be stood in for', () => {
    const signer = authorize(chain, {}, key)
    expect(verdict(tampered(newKey('//Other').signerFor(dave.id), () => ({ publicKey: key.publicKey })))).toBe(FORGED)
    expect(verdict({ id: dave.id, sign: () => signer.sign(new Uint8Array(40)) })).toBe(FORGED)
    for (const fill of ['00', 'ff']) {
      expect(verdict(tampered(signer, () => ({ signature: `0x${fill.repeat(64)}` })))).toBe(FORGED)
      expect(verdict(tampered(signer, () => ({ publicKey: `0x02${fill.repeat(32)}` })))).toBe(FORGED)
    }
  })

  test('has no second form of a signature', () => {
    const mirrored = ({ signature }) => {
      const s = curve.CURVE.n - BigInt(`0x${signature.slice(-64)}`)
      return { signature: signature.slice(0, -64) + s.toString(16).padStart(64, '0') }
    }
    expect(verdict(tampered(authorize(chain, {}, key), mirrored))).toBe(FORGED)
  })
})

test('a key signs only as the type that it was authorized for', () => {
  authorize(chain, {}, webAuthnKey(SECRET))
  expect(verdict(p256Key(SECRET).signerFor(dave.id))).toBe(REFUSED.wrongType)
})

test('secrets and accounts that make no sense are refused', () => {
  expect(() => p256Key(`0x${'ff'.repeat(32)}`)).toThrow('no P-256 key')
  expect(() => secp256k1Key(`0x${'00'.repeat(32)}`)).toThrow('no ecdsa key')
  expect(() => p256Key('//Key').signerFor('Dave')).toThrow('an SS58 address')
})

describe('signatures made by other libraries, as the docs describe them', () => {
  const messageOf = (payload) => Buffer.concat([Buffer.from('<AccessKey>'), fromHex(dave.id), payload])
  const sha256 = (data) => createHash('sha256').update(data).digest()

  const ecdh = createECDH('prime256v1')
  ecdh.setPrivateKey(fromHex(SECRET))
  const publicKey = toHex(ecdh.getPublicKey(null, 'compressed'))
  const point = ecdh.getPublicKey()
  const [d, x, y] = [ecdh.getPrivateKey(), point.subarray(1, 33), point.subarray(33)].map((part) =>
    part.toString('base64url'),
  )
  const privateKey = createPrivateKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', d, x, y } })
  const signP256 = (message) =>
    toHex(
      p256.Signature.fromBytes(sign('sha256', message, privateKey), 'der')
        .normalizeS()
        .toBytes('compact'),
    )

  const passkey = ({ flags = 0x05, counter = [0, 0, 0, 9], json = JSON.stringify, ...clientData } = {}) => ({
    id: dave.id,
    sign(payload) {
      const challenge = Buffer.from(blake2AsU8a(messageOf(payload))).toString('base64url')
      const authenticatorData = Buffer.concat([sha256('shop.example'), Buffer.from([flags, ...counter])])
      const clientDataJson = Buffer.from(
        json({ type: 'webauthn.get', challenge, origin: 'https://shop.example', crossOrigin: false, ...clientData }),
      )
      const signature = signP256(Buffer.concat([authenticatorData, sha256(clientDataJson)]))
      return { type: 'WebAuthn', value: { publicKey, signature, authenticatorData, clientDataJson } }
    },
  })
  const authorizeAs = (signatureType, key = publicKey) =>
    authorize(chain, {}, { ...p256Key(SECRET), keyId: blake2AsHex(key), signatureType })

  test('secp256k1', () => {
    const pair = secp256k1PairFromSeed(fromHex(SECRET))
    authorizeAs('Secp256k1', toHex(pair.publicKey))
    const value = (payload) => ({
      publicKey: toHex(pair.publicKey),
      signature: toHex(secp256k1Sign(messageOf(payload), pair).subarray(0, 64)),
    })
    expect(verdict({ id: dave.id, sign: (payload) => ({ type: 'Secp256k1', value: value(payload) }) })).toBe(
      'not refused',
    )
  })

  test('P-256', () => {
    authorizeAs('P256')
    const value = (payload) => ({ publicKey, signature: signP256(blake2AsU8a(messageOf(payload))) })
    expect(verdict({ id: dave.id, sign: (payload) => ({ type: 'P256', value: value(payload) }) })).toBe('not refused')
    expect(p256Key(SECRET).publicKey).toBe(publicKey)
  })

  test.each([0x01, 0x04, 0x05, 0x1d])('an assertion with the flags %d', (flags) => {
    authorizeAs('WebAuthn')
    expect(verdict(passkey({ flags }))).toBe('not refused')
  })

  test.each([
    ['nobody present', { flags: 0x18 }],
    ['attested data', { flags: 0x45 }],
    ['extensions', { flags: 0x85 }],
    ['short authenticator data', { counter: [0] }],
    ['long authenticator data', { counter: [0, 0, 0, 0, 0] }],
    ['the type of a registration', { type: 'webauthn.create' }],
    ['another challenge', { challenge: 'A'.repeat(43) }],
    ['a padded challenge', { json: (data) => JSON.stringify({ ...data, challenge: `${data.challenge}=` }) }],
    ['the right fields in the wrong place', { json: (data) => JSON.stringify({ type: data.type, inner: data }) }],
    ['broken JSON', { json: (data) => JSON.stringify(data).slice(0, -1) }],
    ['JSON that is no object', { json: () => 'null' }],
    ['bytes that are not UTF-8', { json: (data) => Buffer.from(JSON.stringify({ ...data, origin: 'é' }), 'latin1') }],
  ])('a well-signed assertion with %s is refused', (_fault, change) => {
    authorizeAs('WebAuthn')
    expect(verdict(passkey(change))).toBe(FORGED)
  })

  test('client data is at most 2048 bytes', () => {
    expect(() => chain.send(passkey({ origin: 'o'.repeat(2048) }), remark(chain))).toThrow('2048')
  })
})
