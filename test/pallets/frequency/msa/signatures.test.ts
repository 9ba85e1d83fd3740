import { alice, bob, keyPair } from '../../../..'
import { type Frequency, newFrequency } from '../../../support'
import { type MsaKey, newMsa, newProvider, signedGrant, signedKeyAddition } from '../../../support/msa'
import { succeeded } from '../../../support/receipts'
import { frequencyWith, UNKNOWN_SCHEMA } from './support'

let chain: Frequency
let provider: MsaKey
let user: MsaKey

function setUp(fresh: Frequency) {
  chain = fresh
  provider = newProvider(chain, alice)
  // An ed25519 key signs a payload the same way each time.
  user = newMsa(chain, keyPair('//User', 'ed25519'))
}

const pointer = () => chain.query.Msa.PayloadSignatureRegistryPointer()
const listed = (proof) => chain.query.Msa.PayloadSignatureRegistryList(proof)
const send = (args) => chain.submit(provider, chain.tx.Msa.grantDelegation(args))
const addKey = (args) => chain.submit(provider, chain.tx.Msa.addPublicKeyToMsa(args))

/** A grant that expires this many blocks after the next one. */
const grant = (life = 50, schemaIds: number[] = []) =>
  signedGrant(chain, user, provider, schemaIds, chain.head.number + 1 + life)

function used(life?: number) {
  const args = grant(life)
  succeeded(send(args))
  return { args, proof: args.proof, expiration: args.addProviderPayload.expiration }
}

describe('a signed payload', () => {
  beforeEach(async () => setUp(await newFrequency()))

  test.each([
    [-1, 'Msa.ProofHasExpired'],
    [0, 'Msa.ProofHasExpired'],
    [1, undefined],
    [99, undefined],
    [100, 'Msa.ProofNotYetValid'],
  ])('that expires %i blocks after its own gives %s, in each call that takes one', (life, error) => {
    const expiration = () => chain.head.number + 1 + life
    expect(send(grant(life)).error).toBe(error)
    expect(addKey(signedKeyAddition(chain, user, bob, expiration())).error).toBe(error)
    const sponsored = signedGrant(chain, keyPair('//New'), provider, [], expiration())
    expect(chain.submit(provider, chain.tx.Msa.createSponsoredAccountWithDelegation(sponsored)).error).toBe(error)
  })

  test('is remembered in the pointer, and moves to the list when the next one comes', () => {
    const first = used(10)
    expect(pointer()).toEqual({ newest: first.proof, newestExpiresAt: first.expiration, oldest: first.proof, count: 1 })
    expect(listed(first.proof)).toBeUndefined()
    const next = used(20)
    expect(pointer()).toEqual({ newest: next.proof, newestExpiresAt: next.expiration, oldest: first.proof, count: 2 })
    expect(listed(first.proof)).toEqual([first.expiration, next.proof])
  })

  test('works once, whether it is the newest or in the list', () => {
    const { args } = used()
    expect(send(args).error).toBe('Msa.SignatureAlreadySubmitted')
    used()
    expect(send(args).error).toBe('Msa.SignatureAlreadySubmitted')
  })

  test('does not work a second time in another call, even after its MSA has retired', () => {
    const { args } = used()
    chain.submit(user, chain.tx.Msa.revokeDelegationByDelegator({ providerMsaId: provider.msaId }))
    chain.produceBlock()
    succeeded(chain.submit(user, chain.tx.Msa.retireMsa()))
    const again = chain.tx.Msa.createSponsoredAccountWithDelegation(args)
    expect(chain.submit(provider, again).error).toBe('Msa.SignatureAlreadySubmitted')
  })

  test('is not used up by a call that fails', () => {
    expect(send(grant(50, [UNKNOWN_SCHEMA])).error).toBe('Msa.InvalidSchemaId')
    expect(pointer()).toBeUndefined()
  })

  test('for a new key leaves the owner’s signature, then the new key’s', () => {
    const args = signedKeyAddition(chain, user, bob)
    addKey(args)
    expect(pointer()).toMatchObject({ oldest: args.msaOwnerProof, newest: args.newKeyOwnerProof, count: 2 })
    succeeded(chain.submit(user, chain.tx.Msa.deleteMsaPublicKey({ publicKeyToDelete: bob.id })))
    expect(addKey(args).error).toBe('Msa.SignatureAlreadySubmitted')
  })
})

describe('a full registry', () => {
  beforeEach(async () => setUp(await frequencyWith({ maxSignaturesStored: 3 })))

  test('makes room only in the block after its oldest signature expires', () => {
    const [oldest, second] = [used(5), used(), used()]
    chain.produceBlocks(oldest.expiration - chain.head.number - 1)
    expect(send(grant()).error).toBe('Msa.SignatureRegistryLimitExceeded')
    expect(listed(oldest.proof)).toBeDefined()
    const newest = used()
    expect(pointer()).toMatchObject({ oldest: second.proof, newest: newest.proof, count: 3 })
    expect(listed(oldest.proof)).toBeUndefined()
    expect(chain.query.Msa.PayloadSignatureRegistryList.entries()).toHaveLength(2)
  })

  test('waits for its oldest signature, although later ones have expired', () => {
    for (const life of [50, 1, 1]) used(life)
    chain.produceBlocks(5)
    expect(send(grant()).error).toBe('Msa.SignatureRegistryLimitExceeded')
  })

  test('that has lost its oldest entry says so', () => {
    const [oldest] = [used(), used(), used()]
    chain.edit(({ storage }) => storage.Msa.PayloadSignatureRegistryList.remove(oldest.proof))
    expect(send(grant()).error).toBe('Msa.SignatureRegistryCorrupted')
  })
})
