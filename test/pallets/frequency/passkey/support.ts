/** A browser and its authenticator, built on another library than the pallet's. */
import { p256 } from '@noble/curves/p256'
import { sha256 } from '@noble/hashes/sha2'
import { base64urlnopad } from '@scure/base'
import { charlie, type Signer } from '../../../..'
import { Call, concatBytes, encode, fromHex, MultiSignature, toHex, u32, utf8 } from '../../../../core'
import type { PasskeyPayload } from '../../../../pallets/frequency/passkey/types'
import { type Frequency, UNIT } from '../../../support'

export const SECRET = 7n
export const PUBLIC_KEY = p256.getPublicKey(SECRET)
export const CLIENT_DATA = '{"type":"webauthn.get","challenge":"#rplc#","origin":"https://example.com"}'

export const transfer = (chain: Frequency, value = UNIT) =>
  chain.tx.Balances.transferKeepAlive({ dest: charlie.id, value })

export interface Choices {
  call?: Call
  nonce?: number
  secret?: bigint
  publicKey?: Uint8Array
  proof?: MultiSignature
  authenticatorData?: Uint8Array
  clientData?: string
}

export function assertionOf(message: Uint8Array, choices: Choices = {}) {
  const { secret = SECRET, authenticatorData = new Uint8Array(37), clientData = CLIENT_DATA } = choices
  const shown = clientData.split('#rplc#').join(base64urlnopad.encode(sha256(message)))
  const signature = p256.sign(sha256(concatBytes([authenticatorData, sha256(utf8(shown))])), secret).toDERRawBytes()
  return { signature, authenticatorData, clientDataJson: utf8(clientData) }
}

export function payloadFor(chain: Frequency, account: Signer, choices: Choices = {}): PasskeyPayload {
  const {
    call = transfer(chain),
    nonce = chain.query.System.Account(account.id).nonce,
    publicKey = PUBLIC_KEY,
    proof = account.sign(concatBytes([utf8('<Bytes>'), publicKey, utf8('</Bytes>')])),
  } = choices
  const encoded = [fromHex(account.id), encode(u32, nonce), encode(MultiSignature, proof), chain.encode(Call, call)]
  return {
    passkeyPublicKey: toHex(publicKey),
    verifiablePasskeySignature: assertionOf(concatBytes(encoded), choices),
    passkeyCall: { accountId: account.id, accountNonce: nonce, accountOwnershipProof: proof, call },
  }
}

export const proxy = (chain: Frequency, payload: PasskeyPayload) => chain.tx.Passkey.proxy({ payload })

export const submit = (chain: Frequency, account: Signer, choices?: Choices) =>
  chain.submitUnsigned(proxy(chain, payloadFor(chain, account, choices)))
