import { p256 } from '@noble/curves/p256'
import { sha256 as nobleSha256 } from '@noble/hashes/sha2'
import fc from 'fast-check'
import {
  assertedMessage,
  challengeText,
  fromHex,
  p256PublicKey,
  p256SignatureFromDer,
  toHex,
  utf8,
  verifyP256,
} from '../../../core'

// RFC 6979, A.2.5: the key, and its signature of "sample" with SHA-256, whose s is high.
const X = '60fed4ba255a9d31c961eb74c6356d68c049b8923b61fa6ce669622e60f29fb6'
const Y = '7903fe1008b8bc99a41ae9e95628bc64f2f1b20c2d7e9f5177a3c294d4462299'
const R = 'efd48b2aacb6a8fd1140dd9cd45e81d69d2c877b56aaf991c34d0ea84eaf3716'
const S = 'f7cb1c942d657c41d436c7a1b6e29f65f3e900dbb9aff4064dc4ab2f843acda8'
const SAMPLE = utf8('sample')

const hex = (digits: string) => fromHex(`0x${digits.replaceAll(' ', '')}`)
const scalar = (value: bigint) => value.toString(16).padStart(64, '0')
const holds = (signature: string, point = `03${X}`, message = SAMPLE) =>
  verifyP256(hex(signature), message, p256PublicKey(hex(point))!)

describe('a public key', () => {
  test.each([`03${X}`, `04${X}${Y}`, `05${X}`])('is read from %s', (point) => {
    expect(holds(R + S, point)).toBe(true)
  })

  test('with the other parity is another key', () => {
    expect(holds(R + S, `02${X}`)).toBe(false)
  })

  test.each([
    ['nothing', ''],
    ['the point at infinity', '00'],
    ['an unknown tag', `01${X}`],
    ['the hybrid form', `07${X}${Y}`],
    ['a missing y', `04${X}`],
    ['a y too many', `03${X}${Y}`],
    ['a compact point with a y', `05${X}${Y}`],
    ['a y that is off the curve', `04${X}${X}`],
    ['an x that has no y', `02${scalar(1n)}`],
    ['a compact x that has no y', `05${scalar(1n)}`],
    ['an x that is not reduced', `02${scalar(p256.CURVE.Fp.ORDER)}`],
  ])('is not read from %s', (_, point) => {
    expect(p256PublicKey(hex(point))).toBeUndefined()
  })
})

describe('a signature', () => {
  const { n } = p256.CURVE

  test('holds with a low s as with a high one', () => {
    expect(holds(R + scalar(n - BigInt(`0x${S}`)))).toBe(true)
  })

  test('does not hold for another message', () => {
    expect(holds(R + S, `03${X}`, utf8('test'))).toBe(false)
  })

  test.each([scalar(0n) + S, R + scalar(0n), scalar(n) + S, R + scalar(n), R, `${R}${S}00`])(
    'never holds as %s',
    (bad) => {
      expect(holds(bad)).toBe(false)
    },
  )

  test('of another library holds, under the compact key if its y is the smaller', () => {
    const secrets = fc.bigInt({ min: 1n, max: n - 1n })
    const property = fc.property(secrets, fc.uint8Array(), (secret, message) => {
      const signature = p256SignatureFromDer(p256.sign(nobleSha256(message), secret).toDERRawBytes())!
      const { x, y } = p256.ProjectivePoint.fromPrivateKey(secret).toAffine()
      expect(verifyP256(signature, message, p256PublicKey(p256.getPublicKey(secret))!)).toBe(true)
      expect(verifyP256(signature, message, p256PublicKey(hex(`05${scalar(x)}`))!)).toBe(y < p256.CURVE.Fp.ORDER - y)
    })
    fc.assert(property, { seed: 1, numRuns: 25 })
  })
})

describe('DER', () => {
  test.each([
    [`3046 022100${R} 022100${S}`, R + S],
    [`3044 0220${X} 0220${Y}`, X + Y],
    ['3007 02017f 02020080', scalar(0x7fn) + scalar(0x80n)],
    ['3006 020100 020100', scalar(0n) + scalar(0n)],
  ])('%s gives r and s', (der, expected) => {
    expect(toHex(p256SignatureFromDer(hex(der))!)).toBe(`0x${expected}`)
  })

  test.each([
    ['nothing', ''],
    ['bare r and s', R + S],
    ['a set', '3106 020101 020101'],
    ['a length in the long form', '308106 020101 020101'],
    ['an integer’s length in the long form', '3007 02810101 020101'],
    ['an indefinite length', '3080 020101 020101 0000'],
    ['a byte after the sequence', '3006 020101 020101 00'],
    ['a sequence that is cut short', '3007 020101 020101'],
    ['an integer that is cut short', '3006 020101 020201'],
    ['one integer', '3003 020101'],
    ['three integers', '3009 020101 020101 020101'],
    ['a string for an integer', '3006 020101 040101'],
    ['an empty integer', '3005 0200 020101'],
    ['a negative integer', '3006 020180 020101'],
    ['needless padding', '3007 0202007f 020101'],
    ['an integer of 33 bytes', `3026 022101${R} 020101`],
  ])('refuses %s', (_, der) => {
    expect(p256SignatureFromDer(hex(der))).toBeUndefined()
  })
})

describe('WebAuthn', () => {
  test('spells a challenge in the URL alphabet, with no padding', () => {
    expect(challengeText(hex('fbff'))).toBe('-_8')
  })

  test('signs the authenticator’s data and the hash of the client’s', () => {
    expect(toHex(assertedMessage(hex('0102'), utf8('abc')))).toBe(
      '0x0102ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
    )
  })
})
