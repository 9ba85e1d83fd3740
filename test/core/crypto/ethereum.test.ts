import fc from 'fast-check'
import { privateKeyToAccount } from 'viem/accounts'
import { getAddress, hashTypedData, recoverAddress, keccak256 as theirKeccak } from 'viem/utils'
import { alice, keyPair } from '../../..'
import {
  checksummedAddress,
  eip712,
  encode,
  ethereumAccount,
  ethereumAddress,
  ethereumKey,
  type Hex,
  keccak256,
  lookupWithEthereum,
  type MultiSignature,
  struct,
  toHex,
  typedMessage,
  u32,
  unifiedProofs,
  utf8,
  verifyUnified,
  wrapBytes,
  wrappedProofs,
} from '../../../core'
import { seeded } from '../../support/arbitrary'

const SECRET = `0x${'17'.repeat(32)}` as const
const wallet = privateKeyToAccount(SECRET)
const key = ethereumKey(SECRET)
const ecdsa = (value: Hex): MultiSignature => ({ type: 'Ecdsa', value })
const hexOf = (length: number) => fc.uint8Array({ minLength: length, maxLength: length }).map(toHex)
const domain = { name: 'Ether Mail', version: '1', chainId: 1, verifyingContract: `0x${'cc'.repeat(20)}` } as const

describe('an Ethereum key', () => {
  test('has the account that is its address, padded', () => {
    const address = wallet.address.toLowerCase() as Hex
    expect([key.address, key.id]).toEqual([address, `${address}eeeeeeeeeeeeeeeeeeeeeeee`])
    expect([ethereumAddress(key.id), ethereumAddress(alice.id)]).toEqual([address, undefined])
  })

  test('is found by its address or its id, and by nothing else', () => {
    expect(lookupWithEthereum({ type: 'Address20', value: key.address })).toBe(key.id)
    expect(lookupWithEthereum(key.id)).toBe(key.id)
    expect(lookupWithEthereum({ type: 'Address32', value: key.id })).toBeUndefined()
  })

  test('is not made from a mnemonic', () => {
    expect(() => ethereumKey('bottom drive obey lake')).toThrow('32 bytes of hex')
  })

  test('signs a message’s hash', async () => {
    const signature = key.sign(utf8('hello')).value
    expect(await recoverAddress({ hash: theirKeccak(utf8('hello')), signature })).toBe(wallet.address)
  })

  test('has a checksum in the case of its address', () => {
    fc.assert(
      fc.property(hexOf(20), (address) => checksummedAddress(address) === getAddress(address)),
      seeded(30),
    )
  })
})

describe('a unified signature', () => {
  test.each([0, 9, 10, 256])('is a wallet’s over %d bytes, or over their hash', async (length) => {
    const message = new Uint8Array(length).fill(7)
    const signatures = [wallet.signMessage({ message: { raw: message } }), wallet.sign({ hash: theirKeccak(message) })]
    for (const signature of await Promise.all(signatures)) {
      expect(verifyUnified(ecdsa(signature), message, key.id)).toBe(true)
      expect(verifyUnified(ecdsa(signature), utf8('other'), key.id)).toBe(false)
      expect(verifyUnified(ecdsa(signature), message, ethereumAccount(`0x${'01'.repeat(20)}`))).toBe(false)
      expect(verifyUnified(ecdsa(signature), message, `${key.address}${'00'.repeat(12)}`)).toBe(false)
    }
  })

  test('may be of an sr25519 or ed25519 key, and not of Substrate’s ecdsa', () => {
    const verdicts = (['sr25519', 'ed25519', 'ecdsa'] as const)
      .map((scheme) => keyPair('//Alice', scheme))
      .map(({ id, sign }) => verifyUnified(sign(utf8('hello')), utf8('hello'), id))
    expect(verdicts).toEqual([true, true, false])
  })

  test.each(['0x', `0x${'00'.repeat(65)}`, `0x${'ff'.repeat(65)}`] as const)('is not %s', (value) => {
    expect(verifyUnified(ecdsa(value), utf8('hello'), key.id)).toBe(false)
  })
})

describe('typed data', () => {
  test('hashes as in the standard’s example', () => {
    const Person = eip712.struct('Person', { name: eip712.string, wallet: eip712.address })
    const Mail = eip712.struct('Mail', { from: Person, to: Person, contents: eip712.string })
    const message = typedMessage(domain, Mail, {
      from: { name: 'Cow', wallet: '0xcd2a3d9f938e13cd947ec05abc7fe734df8dd826' },
      to: { name: 'Bob', wallet: `0x${'bb'.repeat(20)}` },
      contents: 'Hello, Bob!',
    })
    expect(toHex(keccak256(message))).toBe('0xbe609aee343fb3c4b28e1df9e632fca64fcfaede20f02e86244efddf30957bd2')
  })

  test('hashes as viem does, with arrays and structs inside each other', () => {
    const Atom = eip712.struct('Atom', { data: eip712.bytes })
    const Zone = eip712.struct('Zone', { ids: eip712.array(eip712.uint(16)), atom: Atom })
    const Order = eip712.struct('Order', { zones: eip712.array(Zone), amount: eip712.uint(64), note: eip712.string })
    const members = (...pairs: string[]) =>
      pairs.map((pair) => ({ type: pair.split(' ')[0]!, name: pair.split(' ')[1]! }))
    const types = {
      Order: members('Zone[] zones', 'uint64 amount', 'string note'),
      Zone: members('uint16[] ids', 'Atom atom'),
      Atom: members('bytes data'),
    }
    const zone = fc.record({ ids: fc.array(fc.nat(65_535)), atom: fc.record({ data: fc.uint8Array().map(toHex) }) })
    const order = fc.record({
      zones: fc.array(zone, { maxLength: 3 }),
      amount: fc.bigInt(0n, 2n ** 64n - 1n),
      note: fc.string({ unit: 'grapheme' }),
    })
    fc.assert(
      fc.property(order, (message) => {
        const theirs = hashTypedData({ domain, types, primaryType: 'Order', message })
        expect(toHex(keccak256(typedMessage(domain, Order, message)))).toBe(theirs)
      }),
      seeded(20),
    )
  })

  test('has an account as its address, or as zero', () => {
    expect(toHex(eip712.account.encode(key.id))).toBe(`0x${'00'.repeat(12)}${key.address.slice(2)}`)
    expect(toHex(eip712.account.encode(alice.id))).toBe(`0x${'00'.repeat(32)}`)
  })
})

test('each kind of proof takes the signatures of its own wallets', async () => {
  const format = { scale: struct('Vote', { on: u32 }), typed: eip712.struct('Vote', { on: eip712.uint(32) }) }
  const vote = { on: 5 }
  const bare = encode(format.scale, vote)
  const types = { Vote: [{ name: 'on', type: 'uint32' }] }
  const typed = async (chainId: number) =>
    ecdsa(await wallet.signTypedData({ domain: { ...domain, chainId }, types, primaryType: 'Vote', message: vote }))
  const verdicts = (proof: MultiSignature, signer: Hex) =>
    [wrappedProofs, unifiedProofs(domain)].map((check) => check(proof, signer, format, vote))

  expect(verdicts(alice.sign(wrapBytes(bare)), alice.id)).toEqual([true, true])
  expect(verdicts(alice.sign(bare), alice.id)).toEqual([false, true])
  expect(verdicts(alice.sign(typedMessage(domain, format.typed, vote)), alice.id)).toEqual([false, false])
  expect(verdicts(await typed(1), key.id)).toEqual([false, true])
  expect(verdicts(await typed(2), key.id)).toEqual([false, false])
  expect(verdicts(key.sign(bare), key.id)).toEqual([false, true])
  expect(verdicts(key.sign(wrapBytes(bare)), key.id)).toEqual([false, false])
})
