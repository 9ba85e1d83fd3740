import { alice, bob, keyPair, ROOT, type Signer } from '../../../../..'
import { ethereumKey } from '../../../../../core'
import { msaAccount, WITHDRAWAL } from '../../../../../pallets/frequency/msa/release-2.0'
import { refusal, UNIT } from '../../../../support'
import { type FrequencyV2, newFrequencyV2 } from '../../../../support/frequency-v2'
import { balanceOf, failure } from '../../../../support/funds'
import { prove } from '../../../../support/intents'
import { type MsaKey, newMsa, soon } from '../../../../support/msa'
import { succeeded } from '../../../../support/receipts'

const receiver = keyPair('//Receiver')

let chain: FrequencyV2
let owner: MsaKey
beforeEach(async () => {
  chain = await newFrequencyV2()
  owner = newMsa(chain, 'Owner')
})

function fund({ msaId } = owner, value = 5n * UNIT) {
  const { accountId } = chain.apis.MsaRuntimeApi.getEthereumAddressForMsaId({ msaId })
  succeeded(
    chain.dispatch(
      alice.id,
      chain.tx.Balances.transferKeepAlive({ dest: { type: 'Address20', value: accountId }, value }),
    ),
  )
}

function withdrawal(more = {}, signer: Signer = owner, msaOwnerPublicKey = signer.id) {
  const authorizationPayload = {
    discriminant: 'AuthorizedKeyData',
    msaId: owner.msaId,
    expiration: soon(chain),
    authorizedPublicKey: receiver.id,
    ...more,
  } as const
  return chain.tx.Msa.withdrawTokens({
    msaOwnerPublicKey,
    msaOwnerProof: prove(signer, WITHDRAWAL, authorizationPayload),
    authorizationPayload,
  })
}

const verdict = (call, sender = receiver) => refusal(() => chain.submit(sender, call))

test.each([
  [1234n, '0x65928b9a88Db189Eea76F72d86128Af834d64c32'],
  [4321n, '0xf2f77409B0054b4b14911F00961140dEB316AB39'],
])('MSA %i has the address %s, whether it exists or not', (msaId, address) => {
  const api = chain.apis.MsaRuntimeApi
  const ethAddress = address.toLowerCase() as `0x${string}`
  expect(api.getEthereumAddressForMsaId({ msaId })).toEqual({ accountId: ethAddress, accountIdChecksummed: address })
  expect([msaId, msaId + 1n].map((id) => api.validateEthAddressForMsa({ ethAddress, msaId: id }))).toEqual([
    true,
    false,
  ])
})

describe('a withdrawal', () => {
  test('moves everything to a key that has nothing, for free', () => {
    fund()
    const receipt = chain.submit(receiver, withdrawal())
    expect(receipt.event('Balances.Transfer')).toEqual({
      from: msaAccount(owner.msaId),
      to: receiver.id,
      amount: 5n * UNIT,
    })
    expect(receipt.event('System.KilledAccount')).toEqual({ account: msaAccount(owner.msaId) })
    expect(balanceOf(chain, receiver).free).toBe(5n * UNIT)
  })

  test('can be signed and received by Ethereum keys', () => {
    owner = newMsa(chain, ethereumKey('//Owner'))
    fund()
    const wallet = ethereumKey('//Wallet')
    expect(chain.submit(wallet, withdrawal({ authorizedPublicKey: wallet.id })).error).toBeUndefined()
    expect(balanceOf(chain, wallet).free).toBe(5n * UNIT)
  })

  test('is kept out of the pool for each fault, in the release’s order', () => {
    const other = newMsa(chain, bob)
    const [expired, early] = [chain.head.number + 1, chain.head.number + 201]
    expect(verdict(withdrawal({ authorizedPublicKey: alice.id, discriminant: 'Unknown' }))).toBe('Invalid.Custom(5)')
    const toMember = { authorizedPublicKey: other.id, expiration: expired }
    expect(verdict(withdrawal({ ...toMember, discriminant: 'RecoveryCommitmentPayload' }), bob)).toBe(
      'Invalid.Custom(8)',
    )
    expect(verdict(withdrawal(toMember, alice, owner.id), bob)).toBe('Invalid.Custom(8)')
    expect(verdict(withdrawal(toMember), bob)).toBe('Invalid.Custom(10)')
    for (const expiration of [expired, early])
      expect(verdict(withdrawal({ expiration }, alice))).toBe('Invalid.Custom(8)')
    for (const signer of [alice, other]) expect(verdict(withdrawal({}, signer))).toBe('Invalid.Custom(1)')
    expect(verdict(withdrawal())).toBe('Invalid.Custom(9)')
  })

  test('cannot be made twice with one signature', () => {
    const call = withdrawal()
    fund()
    succeeded(chain.submit(receiver, call))
    fund()
    expect(verdict(call)).toBe('Invalid.Custom(8)')
    expect(failure(chain.dispatch(receiver.id, call))).toBe('Msa.SignatureAlreadySubmitted')
  })

  test('waits in the pool one at a time for a receiver', () => {
    fund()
    chain.send(receiver, withdrawal())
    expect(() => chain.send(receiver, withdrawal(), { nonce: 1 })).toThrow(/priority/i)
  })

  test('past the pool, fails if there is nothing, or too little to open the receiver’s account', () => {
    expect(chain.dispatch(ROOT, withdrawal()).error).toBe('BadOrigin')
    expect(failure(chain.dispatch(receiver.id, withdrawal()))).toBe('Msa.InsufficientBalanceToWithdraw')
    fund()
    chain.edit(({ pallets }) =>
      pallets.Balances.locks.set('0x0000000000000000', msaAccount(owner.msaId), 5n * UNIT - 1n, 'All'),
    )
    expect(failure(chain.dispatch(receiver.id, withdrawal()))).toBe('Msa.UnexpectedTokenTransferError')
  })
})

test('an MSA cannot retire while it has tokens', () => {
  fund()
  expect(verdict(chain.tx.Msa.retireMsa(), owner)).toBe('Invalid.Custom(11)')
  expect(verdict(chain.tx.Msa.retireMsa())).toBe('Invalid.Custom(1)')
  succeeded(chain.submit(receiver, withdrawal()))
  expect(chain.submit(owner, chain.tx.Msa.retireMsa()).error).toBeUndefined()
})
