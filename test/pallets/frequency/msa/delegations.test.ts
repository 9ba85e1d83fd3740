import { alice, bob, keyPair } from '../../../..'
import { type Frequency, names, newFrequency } from '../../../support'
import { addKey, delegate, type MsaKey, newMsa, newProvider, signedGrant } from '../../../support/msa'
import { range, UNKNOWN_SCHEMA } from './support'

let chain: Frequency
let provider: MsaKey
let user: MsaKey
beforeEach(async () => {
  chain = await newFrequency()
  provider = newProvider(chain)
  user = newMsa(chain, 'User')
})

const parties = { providerId: 1n, delegatorId: 2n }
const newcomer = keyPair('//Newcomer')

function stored(delegatorId = user.msaId) {
  const found = chain.query.Msa.DelegatorAndProviderToDelegation(delegatorId, provider.msaId)
  return found && { revokedAt: found.revokedAt, schemas: Object.fromEntries(found.schemaPermissions) }
}
const grant = (args, sender = provider) => chain.submit(sender, chain.tx.Msa.grantDelegation(args))
const sponsor = (args, sender = provider) =>
  chain.submit(sender, chain.tx.Msa.createSponsoredAccountWithDelegation(args))
const byDelegator = () => chain.tx.Msa.revokeDelegationByDelegator({ providerMsaId: provider.msaId })
const byProvider = () => chain.tx.Msa.revokeDelegationByProvider({ delegator: user.msaId })

describe.each([
  ['sponsoring', sponsor, () => newcomer, 'InvalidSignature', 'UnauthorizedProvider'],
  ['granting', grant, () => user, 'AddProviderSignatureVerificationFailed', 'UnauthorizedDelegator'],
])('%s', (_, send, delegator, ifWronglySigned, ifForAnother) => {
  test('needs the delegator’s signature of this very payload', () => {
    const args = signedGrant(chain, delegator(), provider, [1])
    expect(send({ ...args, proof: signedGrant(chain, bob, provider, [1]).proof }).error).toBe(`Msa.${ifWronglySigned}`)
    const addProviderPayload = { ...args.addProviderPayload, schemaIds: [1, 2] }
    expect(send({ ...args, addProviderPayload }).error).toBe(`Msa.${ifWronglySigned}`)
  })

  test('needs a sender that is the provider in the payload', () => {
    const args = signedGrant(chain, delegator(), provider)
    expect(send(args, { ...bob, msaId: 0n }).error).toBe('Msa.NoKeyExists')
    expect(send(args, newProvider(chain, 'Rival')).error).toBe(`Msa.${ifForAnother}`)
    const plain = newMsa(chain, bob)
    expect(send(signedGrant(chain, delegator(), plain), plain).error).toBe('Msa.ProviderNotRegistered')
    expect(send(args, addKey(chain, provider, alice)).error).toBeUndefined()
  })

  test('takes up to 30 known schemas, counting repeats', () => {
    const errorWith = (schemaIds) => send(signedGrant(chain, delegator(), provider, schemaIds)).error
    expect(errorWith([1, UNKNOWN_SCHEMA])).toBe('Msa.InvalidSchemaId')
    expect(errorWith(Array(31).fill(1))).toBe('Msa.ExceedsMaxSchemaGrantsPerDelegation')
    expect(errorWith(Array(31).fill(UNKNOWN_SCHEMA))).toBe('Msa.ExceedsMaxSchemaGrantsPerDelegation')
    expect(errorWith(range(30))).toBeUndefined()
  })
})

test('a sender that is neither a provider nor named fails differently in the two calls', () => {
  const plain = newMsa(chain, bob)
  expect(sponsor(signedGrant(chain, newcomer, provider), plain).error).toBe('Msa.UnauthorizedProvider')
  expect(grant(signedGrant(chain, user, provider), plain).error).toBe('Msa.ProviderNotRegistered')
})

describe('a sponsored account', () => {
  test('gets an MSA and a delegation, and no token account', () => {
    const receipt = sponsor(signedGrant(chain, newcomer, provider, [2, 1, 2]))
    expect(receipt.events.filter(({ pallet }) => pallet === 'Msa')).toEqual([
      { pallet: 'Msa', name: 'MsaCreated', data: { msaId: 3n, key: newcomer.id } },
      { pallet: 'Msa', name: 'DelegationGranted', data: { providerId: 1n, delegatorId: 3n } },
    ])
    expect(stored(3n)).toEqual({ revokedAt: 0, schemas: { 1: 0, 2: 0 } })
    expect(chain.query.System.Account(newcomer.id).providers).toBe(0)
  })

  test('needs a key with no MSA', () => {
    expect(sponsor(signedGrant(chain, user, provider)).error).toBe('Msa.KeyAlreadyRegistered')
  })

  test('is not created if its delegation fails', () => {
    expect(names(sponsor(signedGrant(chain, newcomer, provider, [UNKNOWN_SCHEMA])))).not.toContain('Msa.MsaCreated')
    expect(chain.query.Msa.PublicKeyToMsaId(newcomer.id)).toBeUndefined()
    expect(chain.query.Msa.CurrentMsaIdentifierMaximum()).toBe(2n)
  })

  test('does not take over a delegation that its id has already', () => {
    const delegation = { revokedAt: 0, schemaPermissions: new Map() }
    chain.edit(({ storage }) => storage.Msa.DelegatorAndProviderToDelegation.set(3n, provider.msaId, delegation))
    expect(sponsor(signedGrant(chain, newcomer, provider)).error).toBe('Msa.DuplicateProvider')
  })
})

describe('a grant', () => {
  test('needs a delegator with an MSA other than the provider’s', () => {
    expect(grant(signedGrant(chain, newcomer, provider)).error).toBe('Msa.NoKeyExists')
    expect(grant(signedGrant(chain, addKey(chain, provider, bob), provider)).error).toBe('Msa.InvalidSelfProvider')
    expect(grant(signedGrant(chain, user, user), user).error).toBe('Msa.InvalidSelfProvider')
  })

  test('revokes the schemas that it leaves out, once, and restores those that it names', () => {
    expect(grant(signedGrant(chain, user, provider, [1, 2, 3])).event('Msa.DelegationGranted')).toEqual(parties)
    const second = delegate(chain, user, provider, [3, 4]).block.number
    expect(stored()?.schemas).toEqual({ 1: second, 2: second, 3: 0, 4: 0 })
    const third = delegate(chain, user, provider, [1, 4]).block.number
    expect(stored()?.schemas).toEqual({ 1: 0, 2: second, 3: third, 4: 0 })
  })

  test('counts revoked schemas against the limit', () => {
    delegate(chain, user, provider, range(30))
    expect(grant(signedGrant(chain, user, provider, [31])).error).toBe('Msa.ExceedsMaxSchemaGrantsPerDelegation')
    expect(grant(signedGrant(chain, user, provider, [30])).error).toBeUndefined()
  })

  test('brings a revoked delegation back', () => {
    delegate(chain, user, provider, [1, 2])
    chain.submit(user, byDelegator())
    const { block } = delegate(chain, user, provider, [2])
    expect(stored()).toEqual({ revokedAt: 0, schemas: { 1: block.number, 2: 0 } })
  })
})

describe.each([
  ['the delegator', () => user, byDelegator],
  ['the provider', () => provider, byProvider],
])('a revocation by %s', (_, sender, call) => {
  test('notes the block, and leaves the schemas as they are', () => {
    delegate(chain, user, provider, [1])
    const receipt = chain.submit(sender(), call())
    expect(receipt.event('Msa.DelegationRevoked')).toEqual(parties)
    expect(stored()).toEqual({ revokedAt: receipt.block.number, schemas: { 1: 0 } })
  })

  test('past the pool’s checks, fails without a live delegation', () => {
    expect(chain.dispatch(sender().id, call()).error).toBe('Msa.DelegationNotFound')
    delegate(chain, user, provider)
    chain.submit(sender(), call())
    expect(chain.dispatch(sender().id, call()).error).toBe('Msa.DelegationRevoked')
  })
})

describe('revoking schemas', () => {
  const revoke = (schemaIds, sender = user) =>
    chain.submit(sender, chain.tx.Msa.revokeSchemaPermissions({ providerMsaId: provider.msaId, schemaIds }))

  test('notes the block with each, also with one that was revoked before', () => {
    delegate(chain, user, provider, [1, 2, 3])
    const first = revoke([1, 2])
    expect(first.event('Msa.DelegationUpdated')).toEqual(parties)
    const second = revoke([2])
    expect(stored()).toEqual({ revokedAt: 0, schemas: { 1: first.block.number, 2: second.block.number, 3: 0 } })
  })

  test('needs an MSA, then a delegation, then known schemas that it has', () => {
    expect(revoke([UNKNOWN_SCHEMA], { ...bob, msaId: 0n }).error).toBe('Msa.NoKeyExists')
    expect(revoke([UNKNOWN_SCHEMA]).error).toBe('Msa.DelegationNotFound')
    delegate(chain, user, provider, [1])
    expect(revoke(range(31)).error).toBe('Msa.ExceedsMaxSchemaGrantsPerDelegation')
    expect(revoke([2, UNKNOWN_SCHEMA]).error).toBe('Msa.InvalidSchemaId')
    expect(revoke([1, 2]).error).toBe('Msa.SchemaNotGranted')
    expect(stored()?.schemas).toEqual({ 1: 0 })
  })
})

test('other pallets learn why a delegation does not hold', () => {
  const check = (schemaId: number, block?: number) => () =>
    chain.edit(({ pallets }) => pallets.Msa.delegations.ensureGranted(parties, schemaId, block))
  expect(check(1, 1000)).toThrow('Msa.DelegationNotFound')
  delegate(chain, user, provider, [1])
  expect(check(1)).not.toThrow()
  expect(check(2)).toThrow('Msa.SchemaNotGranted')
  expect(check(1, chain.head.number + 1)).toThrow('Msa.CannotPredictValidityPastCurrentBlock')
  const { block } = chain.submit(user, byDelegator())
  chain.produceBlock()
  expect(check(1, block.number)).not.toThrow()
  expect(check(1)).toThrow('Msa.DelegationRevoked')
})
