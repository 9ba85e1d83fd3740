import { alice, bob, charlie, type Signer } from '../../../..'
import { addWeights, Call, concatBytes, encode, fromHex, toHex, u32, wrapBytes } from '../../../../core'
import { names, refusal, UNIT } from '../../../support'
import { signTyped, walletKey } from '../../../support/ethereum'
import { type FrequencyV2, newFrequencyV2 } from '../../../support/frequency-v2'
import { benchmark, infoOf } from '../../../support/weights-v2'
import { assertionOf, type Choices, payloadFor, PUBLIC_KEY } from './support'

let chain: FrequencyV2
beforeEach(async () => void (chain = await newFrequencyV2()))

const pay = (dest = charlie.id, value = UNIT) => chain.tx.Balances.transferKeepAlive({ dest, value })

function payloadV2(account: Signer, choices: Choices = {}) {
  const {
    call = pay(),
    nonce = chain.query.System.Account(account.id).nonce,
    proof = account.sign(wrapBytes(PUBLIC_KEY)),
  } = choices
  const signed = concatBytes([fromHex(account.id), encode(u32, nonce), chain.encode(Call, call)])
  return {
    passkeyPublicKey: toHex(PUBLIC_KEY),
    verifiablePasskeySignature: assertionOf(signed, choices),
    accountOwnershipProof: proof,
    passkeyCall: { accountId: account.id, accountNonce: nonce, call },
  }
}

const send = (payload) => chain.submitUnsigned(chain.tx.Passkey.proxyV2({ payload }))

test('either layout makes a call for the account, and they share its nonce', () => {
  const events = [
    'Balances.Withdraw',
    'Balances.Transfer',
    'Passkey.TransactionExecutionSuccess',
    'System.ExtrinsicSuccess',
  ]
  const first = payloadV2(alice)
  expect(names(send(first))).toEqual(events)
  expect(refusal(() => send(first))).toBe('Invalid.Stale')
  expect(names(chain.submitUnsigned(chain.tx.Passkey.proxy({ payload: payloadFor(chain as never, alice) })))).toEqual(
    events,
  )
  expect(chain.query.System.Account(alice.id).nonce).toBe(2)
})

test('an assertion for one layout does not count in the other', () => {
  const { verifiablePasskeySignature } = payloadFor(chain as never, alice, { call: pay() })
  expect(refusal(() => send({ ...payloadV2(alice), verifiablePasskeySignature }))).toBe('Invalid.BadSigner')
})

test.each([
  ['another account’s proof', () => ({ proof: bob.sign(wrapBytes(PUBLIC_KEY)) }), 'Invalid.BadSigner'],
  ['another passkey’s signature', () => ({ secret: 8n }), 'Invalid.BadSigner'],
  ['short authenticator data', () => ({ authenticatorData: new Uint8Array(36) }), 'Invalid.Custom(4)'],
  ['a call of another pallet', () => ({ call: chain.tx.Msa.create() }), 'Invalid.Call'],
])('%s is refused', (_name, choices, reason) => {
  expect(refusal(() => send(payloadV2(alice, choices())))).toBe(reason)
  expect(chain.head.number).toBe(0)
})

test('the account may sign the bare passkey', () => {
  expect(send(payloadV2(alice, { proof: alice.sign(PUBLIC_KEY) })).error).toBeUndefined()
})

test('an Ethereum wallet signs the passkey as typed data, for this chain only', async () => {
  const proofFor = (domain) => signTyped('PasskeyPublicKey(bytes publicKey)', { publicKey: toHex(PUBLIC_KEY) }, domain)
  const [proof, forMainnet] = [await proofFor({}), await proofFor({ chainId: 2091 })]
  expect(refusal(() => send(payloadV2(walletKey, { proof })))).toBe('Invalid.Payment')
  chain.submit(alice, pay(walletKey.id, 10n * UNIT))
  expect(refusal(() => send(payloadV2(walletKey, { proof: forMainnet })))).toBe('Invalid.BadSigner')
  expect(send(payloadV2(walletKey, { proof })).event('Balances.Transfer').from).toBe(walletKey.id)
})

test('it weighs its checks and its call, and no extensions', () => {
  const payload = payloadV2(alice)
  const expected = addWeights(benchmark(1_793_145_000, 4088, 1, 1), infoOf(pay()).weight, benchmark(101_017_000))
  expect(send(payload).event('System.ExtrinsicSuccess').dispatchInfo.weight).toEqual(expected)
})
