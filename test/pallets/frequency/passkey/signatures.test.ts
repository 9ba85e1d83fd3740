import { p256 } from '@noble/curves/p256'
import { alice, bob, keyPair, ROOT } from '../../../..'
import { concatBytes, fromHex, utf8 } from '../../../../core'
import { type Frequency, newFrequency, refusal, UNIT } from '../../../support'
import { type Choices, CLIENT_DATA, payloadFor, proxy, PUBLIC_KEY, submit, transfer } from './support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const ACCEPTED = 'not refused'
const NO_POINT = fromHex(`0x02${'00'.repeat(31)}01`)

const verdictOn = (payload) => refusal(() => chain.submitUnsigned(proxy(chain, payload)))

/** The verdict on a payload whose assertion was changed after it was signed. */
function verdict(choices: Choices = {}, changes = {}) {
  const payload = payloadFor(chain, bob, choices)
  return verdictOn({ ...payload, verifiablePasskeySignature: { ...payload.verifiablePasskeySignature, ...changes } })
}

describe('the account’s proof', () => {
  test.each(['sr25519', 'ed25519', 'ecdsa'] as const)('may be %s', (scheme) => {
    const account = keyPair('//Owner', scheme)
    chain.dispatch(ROOT, chain.tx.Balances.forceSetBalance({ who: account.id, newFree: 10n * UNIT }))
    expect(submit(chain, account).event('Passkey.TransactionExecutionSuccess')).toEqual({ accountId: account.id })
  })

  test('must be of the key in its tags, by that account', () => {
    const proofOf = (account, publicKey) => payloadFor(chain, account, { publicKey }).passkeyCall.accountOwnershipProof
    for (const proof of [bob.sign(PUBLIC_KEY), proofOf(alice, PUBLIC_KEY), proofOf(bob, p256.getPublicKey(8n))]) {
      expect(verdict({ proof })).toBe('Invalid.BadSigner')
    }
  })

  test('serves for any number of calls, and an account may have several passkeys', () => {
    const proof = payloadFor(chain, bob).passkeyCall.accountOwnershipProof
    const other = { secret: 8n, publicKey: p256.getPublicKey(8n) }
    expect([verdict({ proof }), verdict(other), verdict({ proof })]).toEqual([ACCEPTED, ACCEPTED, ACCEPTED])
  })
})

describe('the passkey’s signature', () => {
  test('must be by that passkey', () => {
    expect(verdict({ secret: 8n })).toBe('Invalid.BadSigner')
  })

  test('covers the call and the nonce', () => {
    const payload = payloadFor(chain, bob)
    for (const change of [{ call: transfer(chain, 2n * UNIT) }, { accountNonce: 1 }]) {
      expect(verdictOn({ ...payload, passkeyCall: { ...payload.passkeyCall, ...change } })).toBe('Invalid.BadSigner')
    }
  })

  test('covers the authenticator’s data and the client’s', () => {
    expect(verdict({}, { authenticatorData: new Uint8Array(37).fill(1) })).toBe('Invalid.BadSigner')
    expect(verdict({}, { clientDataJson: utf8(`${CLIENT_DATA} `) })).toBe('Invalid.BadSigner')
  })

  test('also holds with its s negated', () => {
    const payload = payloadFor(chain, bob)
    const { r, s } = p256.Signature.fromDER(payload.verifiablePasskeySignature.signature)
    const signature = new p256.Signature(r, p256.CURVE.n - s).toDERRawBytes()
    expect(
      verdictOn({ ...payload, verifiablePasskeySignature: { ...payload.verifiablePasskeySignature, signature } }),
    ).toBe(ACCEPTED)
  })

  test('is wrong, and not malformed, if its numbers are zero', () => {
    expect(verdict({}, { signature: fromHex('0x3006020100020100') })).toBe('Invalid.BadSigner')
  })
})

describe('the client data', () => {
  test.each([
    ['has the placeholder twice', '{"challenge":"#rplc#","again":"#rplc#"}'],
    ['is no JSON', '$& #rplc# é'],
    ['starts with a byte-order mark', `\uFEFF${CLIENT_DATA}`],
  ])('is taken if it %s', (_, clientData) => {
    expect(verdict({ clientData })).toBe(ACCEPTED)
  })

  test('ties the signature to no call if it has no placeholder, as on Frequency', () => {
    const { verifiablePasskeySignature } = payloadFor(chain, bob, { clientData: '{}' })
    expect(verdict({ call: transfer(chain, 5n * UNIT) }, verifiablePasskeySignature)).toBe(ACCEPTED)
  })
})

test('each malformed part has its code, and the first in this order is told', () => {
  const short = { authenticatorData: new Uint8Array(36) }
  const notText = { ...short, clientDataJson: concatBytes([utf8(CLIENT_DATA), Uint8Array.of(0xff)]) }
  const notDer = { ...notText, signature: new Uint8Array(64) }
  expect([
    verdict({ publicKey: NO_POINT, proof: bob.sign(NO_POINT) }, notDer),
    verdict({ publicKey: NO_POINT }, notDer),
    verdict({}, notDer),
    verdict({}, notText),
    verdict(short),
  ]).toEqual(['BadSigner', 'Custom(1)', 'Custom(0)', 'Custom(2)', 'Custom(4)'].map((reason) => `Invalid.${reason}`))
})

test('an assertion’s parts have limits', () => {
  expect(verdict({ authenticatorData: new Uint8Array(128), clientData: CLIENT_DATA.padEnd(256) })).toBe(ACCEPTED)
  expect(() => verdict({ authenticatorData: new Uint8Array(129) })).toThrow('limit of 128')
  expect(() => verdict({ clientData: CLIENT_DATA.padEnd(257) })).toThrow('limit of 256')
  expect(() => verdict({}, { signature: new Uint8Array(97) })).toThrow('limit of 96')
})
