import { keccakAsHex } from '@polkadot/util-crypto'
import { alice, bob, charlie, ROOT, type Signer } from '../../../../..'
import { ethereumKey } from '../../../../../core'
import { COMMITMENT, KEY_ADDITION } from '../../../../../pallets/frequency/msa/release-2.0'
import { type FrequencyV2, newFrequencyV2 } from '../../../../support/frequency-v2'
import { failure } from '../../../../support/funds'
import { prove } from '../../../../support/intents'
import { type MsaKey, newMsa, newProvider, soon } from '../../../../support/msa'

const [A, B] = [keccakAsHex('secret'), keccakAsHex('secret and contact')]
const recoveryCommitment = keccakAsHex(`${A}${B.slice(2)}`)

let chain: FrequencyV2
let provider: MsaKey
let owner: MsaKey
beforeEach(async () => {
  chain = await newFrequencyV2()
  provider = newProvider(chain)
  owner = newMsa(chain, bob)
})

function commitment(more = {}, signer: Signer = owner, msaOwnerKey = signer.id) {
  const payload = {
    discriminant: 'RecoveryCommitmentPayload',
    recoveryCommitment,
    expiration: soon(chain),
    ...more,
  } as const
  return chain.tx.Msa.addRecoveryCommitment({ msaOwnerKey, proof: prove(signer, COMMITMENT, payload), payload })
}

function recovery(newKey: Signer = charlie, { signer = newKey, expiration = soon(chain), hashes = [A, B] } = {}) {
  const addKeyPayload = { msaId: owner.msaId, expiration, newPublicKey: newKey.id }
  const newControlKeyProof = prove(signer, KEY_ADDITION, addKeyPayload)
  return chain.tx.Msa.recoverAccount({
    intermediaryHashA: hashes[0]!,
    intermediaryHashB: hashes[1]!,
    newControlKeyProof,
    addKeyPayload,
  })
}

const run = (call, sender = provider.id) => chain.dispatch(sender, call)
const approve = (providerKey = provider.id) => chain.tx.Msa.approveRecoveryProvider({ providerKey })
const removal = () => chain.tx.Msa.removeRecoveryProvider({ provider: provider.msaId })
const stored = () => chain.query.Msa.MsaIdToRecoveryCommitment(owner.msaId)

describe('a commitment', () => {
  test('is signed by the owner, sent by anybody and replaced by the next', () => {
    expect(run(commitment(), alice.id).event('Msa.RecoveryCommitmentAdded')).toEqual({
      who: owner.id,
      msaId: owner.msaId,
      recoveryCommitment,
    })
    expect(stored()).toBe(recoveryCommitment)
    run(commitment({ recoveryCommitment: A, discriminant: 'Unknown' }))
    expect(stored()).toBe(A)
  })

  test('needs a fresh signature of a key that has an MSA', () => {
    expect(chain.dispatch(ROOT, commitment()).error).toBe('BadOrigin')
    expect(failure(run(commitment({ expiration: 1 }, alice, owner.id)))).toBe('Msa.InvalidSignature')
    expect(failure(run(commitment({ expiration: 1 }, alice)))).toBe('Msa.ProofHasExpired')
    expect(failure(run(commitment({ expiration: 1000 })))).toBe('Msa.ProofNotYetValid')
    expect(failure(run(commitment({}, alice)))).toBe('Msa.NoKeyExists')
    const call = commitment()
    expect([run(call).error, run(call).error]).toEqual([undefined, 'Msa.SignatureAlreadySubmitted'])
  })
})

describe('a recovery provider', () => {
  test('is approved once, by any account', () => {
    expect(run(approve(), alice.id).event('Msa.RecoveryProviderApproved')).toEqual({ providerId: provider.msaId })
    expect(chain.query.Msa.RecoveryProviders(provider.msaId)).toBe(true)
    expect(run(approve())).toMatchObject({ error: undefined, events: [] })
    for (const call of [approve(), removal()]) expect(chain.dispatch(ROOT, call).error).toBe('BadOrigin')
  })

  test('must be a provider', () => {
    expect(failure(run(approve(alice.id)))).toBe('Msa.NoKeyExists')
    expect(failure(run(approve(owner.id)))).toBe('Msa.ProviderNotRegistered')
  })

  test('is removed whether it was approved or not', () => {
    run(approve())
    for (let round = 0; round < 2; round++)
      expect(run(removal()).event('Msa.RecoveryProviderRemoved')).toEqual({ providerId: provider.msaId })
    expect(chain.query.Msa.RecoveryProviders(provider.msaId)).toBeUndefined()
  })
})

describe('a recovery', () => {
  beforeEach(() => {
    run(approve())
    run(commitment())
  })

  test('adds a key, keeps the old one, and uses up the commitment', () => {
    const [{ msaId }, key] = [owner, ethereumKey('//New')]
    expect(run(recovery(key)).events.map(({ name, data }) => [name, data])).toEqual([
      ['PublicKeyAdded', { msaId, key: key.id }],
      ['AccountRecovered', { msaId, recoveryProvider: provider.msaId, newControlKey: key.id }],
      ['RecoveryCommitmentInvalidated', { msaId, recoveryCommitment }],
    ])
    expect([key, owner].map(({ id }) => chain.query.Msa.PublicKeyToMsaId(id))).toEqual([msaId, msaId])
    expect(failure(run(recovery()))).toBe('Msa.NoRecoveryCommitment')
  })

  test('is for approved providers only', () => {
    expect(failure(run(recovery(), alice.id))).toBe('Msa.NoKeyExists')
    expect(failure(run(recovery(), owner.id))).toBe('Msa.NotAuthorizedRecoveryProvider')
    run(removal())
    expect(failure(run(recovery()))).toBe('Msa.NotAuthorizedRecoveryProvider')
  })

  test('that fails leaves the commitment', () => {
    expect(failure(run(recovery(charlie, { hashes: [B, A], signer: alice })))).toBe('Msa.InvalidRecoveryCommitment')
    expect(failure(run(recovery(charlie, { signer: owner, expiration: 1 })))).toBe(
      'Msa.NewKeyOwnershipInvalidSignature',
    )
    expect(failure(run(recovery(owner, { expiration: 1 })))).toBe('Msa.ProofHasExpired')
    expect(failure(run(recovery(owner)))).toBe('Msa.KeyAlreadyRegistered')
    chain.edit(({ storage }) => storage.Msa.PublicKeyCountForMsaId.set(owner.msaId, 25))
    expect(failure(run(recovery()))).toBe('Msa.KeyLimitExceeded')
    expect(stored()).toBe(recoveryCommitment)
  })

  test('cannot be replayed after the same commitment is made again', () => {
    const call = recovery()
    run(call)
    run(chain.tx.Msa.deleteMsaPublicKey({ publicKeyToDelete: charlie.id }), owner.id)
    run(commitment())
    expect(failure(run(call))).toBe('Msa.SignatureAlreadySubmitted')
  })
})
