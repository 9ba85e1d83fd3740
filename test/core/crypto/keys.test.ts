import * as theirs from '@polkadot/util-crypto'
import fc from 'fast-check'
import {
  fromAddress,
  fromHex,
  keyPair,
  type SchemeName,
  toAddress,
  toHex,
  utf8,
  verifySignature,
  verifyWrapped,
} from '../../../core'
import { seeded, someBytes, someHex } from '../../support/arbitrary'

const DEV_PHRASE = 'bottom drive obey lake curtain smoke basket hold race lonely fit walk'
const PHRASE = 'legal winner thank year wave sausage worth useful legal winner thank yellow'

beforeAll(theirs.cryptoWaitReady)

const SCHEMES = {
  sr25519: { fromSeed: theirs.sr25519PairFromSeed, sign: theirs.sr25519Sign, verify: theirs.sr25519Verify },
  ed25519: { fromSeed: theirs.ed25519PairFromSeed, sign: theirs.ed25519Sign, verify: theirs.ed25519Verify },
  ecdsa: {
    fromSeed: theirs.secp256k1PairFromSeed,
    sign: theirs.secp256k1Sign,
    verify: (message, signature, id) => theirs.secp256k1Verify(message, signature, id),
  },
}

function theirPair(uri: string, scheme: SchemeName) {
  const { phrase, path, password } = theirs.keyExtractSuri(uri)
  const seed = phrase.startsWith('0x') ? fromHex(phrase) : theirs.mnemonicToMiniSecret(phrase, password)
  return theirs.keyFromPath(SCHEMES[scheme].fromSeed(seed), path, scheme)
}

describe.each(['sr25519', 'ed25519', 'ecdsa'] as const)('%s', (scheme) => {
  const { sign, verify } = SCHEMES[scheme]
  const names = fc.oneof(
    fc.stringMatching(/^[A-Z][a-zé ]{0,5}$/),
    fc.nat().map(String),
    fc.constantFrom('n'.repeat(31), 'n'.repeat(32), `${2n ** 64n - 1n}`),
  )
  const steps = fc.tuple(fc.constantFrom('//', scheme === 'sr25519' ? '/' : '//'), names).map((step) => step.join(''))
  const paths = fc.array(steps, { maxLength: 3 }).map((path) => path.join(''))
  const uris = fc.tuple(someHex(32), paths).map((parts) => parts.join(''))

  test('a secret URI gives the key that polkadot.js derives, and so does its seed', () => {
    const examples: [string][] = [[PHRASE], [`${PHRASE}//a///pass/word`]]
    fc.assert(
      fc.property(uris, (uri) => {
        const { publicKey, id, seed } = keyPair(uri, scheme)
        expect(publicKey).toBe(toHex(theirPair(uri, scheme).publicKey))
        expect(id).toBe(scheme === 'ecdsa' ? theirs.blake2AsHex(publicKey) : publicKey)
        if (theirs.keyExtractSuri(uri).path.some(({ isSoft }) => isSoft)) expect(seed).toBeUndefined()
        else expect(keyPair(seed!, scheme).publicKey).toBe(publicKey)
      }),
      { ...seeded(15), examples },
    )
  })

  test('a URI without a phrase stands on the development phrase', () => {
    for (const path of ['//Alice', '//Alice///secret']) {
      expect(keyPair(path, scheme).publicKey).toBe(toHex(theirPair(DEV_PHRASE + path, scheme).publicKey))
    }
  })

  test('each library accepts the other’s signatures, and ours are the same every time', () => {
    fc.assert(
      fc.property(uris, someBytes(0, 400), (uri, message) => {
        const key = keyPair(uri, scheme)
        const { type, value } = key.sign(message)
        expect(verify(message, fromHex(value), fromHex(key.id))).toBe(true)
        expect(verifySignature({ type, value: toHex(sign(message, theirPair(uri, scheme))) }, message, key.id)).toBe(
          true,
        )
        expect(keyPair(uri, scheme).sign(message).value).toBe(value)
      }),
      seeded(10),
    )
  })

  test('one changed bit in the signature, the message or the signer fails the check', () => {
    const key = keyPair('//Alice', scheme)
    const { type, value } = key.sign(utf8('message'))
    fc.assert(
      fc.property(fc.nat(2), fc.nat(64), fc.nat(7), (part, position, bit) => {
        const parts = [fromHex(value), utf8('message'), fromHex(key.id)]
        parts[part][position % parts[part].length] ^= 1 << bit
        expect(verifySignature({ type, value: toHex(parts[0]) }, parts[1], toHex(parts[2]))).toBe(false)
      }),
      seeded(30),
    )
  })

  test('a signature or a signer of the wrong size fails the check', () => {
    const key = keyPair('//Alice', scheme)
    const { type, value } = key.sign(utf8('message'))
    expect(verifySignature({ type, value: `${value}00` }, utf8('message'), key.id)).toBe(false)
    expect(verifySignature({ type, value: '0x' }, utf8('message'), key.id)).toBe(false)
    expect(verifySignature({ type, value }, utf8('message'), '0x01')).toBe(false)
  })
})

test('the case and the spacing of a phrase do not matter', () => {
  expect(keyPair(` ${PHRASE.toUpperCase().replace(' ', ' \t')}\r\n`).id).toBe(
    toHex(theirPair(PHRASE, 'sr25519').publicKey),
  )
})

test.each([
  ['', 'sr25519', 'has the form'],
  ['//Alice/', 'sr25519', 'has the form'],
  ['Alice', 'sr25519', 'not a valid mnemonic'],
  [PHRASE.replace('yellow', 'year'), 'sr25519', 'not a valid mnemonic'],
  ['0x1234', 'sr25519', '32 bytes'],
  [`0x${'00'.repeat(32)}`, 'ecdsa', 'no ecdsa key'],
  ['//Alice/soft', 'ed25519', 'only sr25519'],
  ['//Alice', 'rsa', 'the scheme must be'],
])('the URI %j is refused for %s', (uri, scheme, message) => {
  expect(() => keyPair(uri, scheme as SchemeName)).toThrow(message)
})

test('a wrapped payload is one that was signed inside Bytes tags', () => {
  const key = keyPair('//Alice')
  expect(verifyWrapped(key.sign(utf8('<Bytes>hi</Bytes>')), utf8('hi'), key.id)).toBe(true)
  expect(verifyWrapped(key.sign(utf8('hi')), utf8('hi'), key.id)).toBe(false)
})

describe('an SS58 address', () => {
  const ALICE = '5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY'
  const { id } = keyPair('//Alice')

  test('is the one that polkadot.js writes, on every network', () => {
    const prefixes = fc.oneof(fc.nat(70), fc.nat(16383)).filter((prefix) => prefix !== 46 && prefix !== 47)
    fc.assert(
      fc.property(someHex(32), someHex(33), prefixes, (account, ecdsaKey, prefix) => {
        expect(toAddress(account, prefix)).toBe(theirs.encodeAddress(account, prefix))
        expect(toAddress(ecdsaKey, prefix)).toBe(theirs.encodeAddress(ecdsaKey, prefix))
        expect(fromAddress(theirs.encodeAddress(account, prefix))).toBe(account)
      }),
      seeded(60),
    )
    expect(toAddress(id)).toBe(ALICE)
  })

  test.each([
    '',
    '1',
    ALICE.slice(1),
    `${ALICE}1`,
    ALICE.replace('G', 'H'),
    ALICE.replace('G', '0'),
    'a'.repeat(1e6),
    toAddress(id, 46),
    toAddress(`${id}00`),
  ])('that is damaged, reserved or no account is refused (%#)', (address) => {
    expect(fromAddress(address)).toBeUndefined()
  })

  test.each([-1, 1.5, 16384, NaN])('cannot have the prefix %d', (prefix) => {
    expect(() => toAddress(id, prefix)).toThrow('from 0 to 16383')
  })
})
