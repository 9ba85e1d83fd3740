import { utf8 } from '../../../../../core'
import { refusal } from '../../../../support'
import { type FrequencyV2, newFrequencyV2 } from '../../../../support/frequency-v2'
import { failure } from '../../../../support/funds'
import { intentGrant, newDelegator, newIntent, newSchema } from '../../../../support/intents'
import { type MsaKey, newProvider } from '../../../../support/msa'
import { range } from '../support'

let chain: FrequencyV2
let provider: MsaKey
let user: MsaKey
beforeEach(async () => {
  chain = await newFrequencyV2()
  provider = newProvider(chain)
  user = newDelegator(chain, 'User', provider, [3, 1, 2])
})

const grant = (intentIds: number[]) =>
  chain.dispatch(provider.id, chain.tx.Msa.grantDelegation(intentGrant(chain, user, provider, intentIds)))
const parties = { delegator: 2n, provider: 1n }

test('a new grant revokes the intents that it leaves out', () => {
  const { block } = grant([2, 4])
  expect(chain.query.Msa.DelegatorAndProviderToDelegation(2n, 1n)).toEqual({
    revokedAt: 0,
    permissions: new Map([
      [1, block.number],
      [2, 0],
      [3, block.number],
      [4, 0],
    ]),
  })
})

test('the ids are those of intents, not of schemas', () => {
  expect(failure(grant([newSchema(chain, 1)]))).toBe('Msa.InvalidIntentId')
  expect(grant([newIntent(chain), 0, 16_000]).error).toBeUndefined()
})

test('a delegation has thirty intents at most, counting revoked ones', () => {
  expect(failure(grant(Array(31).fill(1)))).toBe('Msa.ExceedsMaxGrantsPerDelegation')
  expect(grant(range(30)).error).toBeUndefined()
  expect(failure(grant([31]))).toBe('Msa.ExceedsMaxGrantsPerDelegation')
})

test('the delegator can end a delegation, once', () => {
  const revoke = () => chain.submit(user, chain.tx.Msa.revokeDelegationByDelegator({ providerMsaId: 1n }))
  const receipt = revoke()
  expect(receipt.event('Msa.DelegationRevoked')).toEqual({ providerId: 1n, delegatorId: 2n })
  expect(chain.query.Msa.DelegatorAndProviderToDelegation(2n, 1n)?.revokedAt).toBe(receipt.block.number)
  chain.produceBlock()
  expect(refusal(revoke)).toBe('Invalid.Custom(0)')
})

test('other pallets learn that an intent is not granted', () => {
  const check = (id: number) => () =>
    chain.edit(({ pallets }) => pallets.Msa.delegations.ensureGranted({ delegatorId: 2n, providerId: 1n }, id))
  expect(check(1)).not.toThrow()
  expect(check(4)).toThrow('Msa.PermissionNotGranted')
})

test('each grant is reported with its own revocation and with the one that counts', async () => {
  const narrowed = grant([2, 3]).block.number
  const ended = chain.submit(provider, chain.tx.Msa.revokeDelegationByProvider({ delegator: 2n })).block.number
  const grants = [
    [1, narrowed, narrowed],
    [2, ended, 0],
    [3, ended, 0],
  ]
  const permissions = grants.map(([grantedId, revokedAt, explicitRevokedAt]) => ({
    grantedId,
    revokedAt,
    explicitRevokedAt,
  }))
  const api = chain.apis.MsaRuntimeApi
  expect(api.getGrantedSchemasByMsaId(parties)).toEqual(permissions)
  expect(api.getDelegationForMsaAndProvider(parties)).toEqual({ providerId: 1n, permissions, revokedAt: ended })
  expect(api.getAllGrantedDelegationsByMsaId({ delegator: 2n })).toEqual([
    { providerId: 1n, permissions, revokedAt: ended },
  ])

  const json = grants.map(([id, revoked_at, explicit_revoked_at]) => ({
    schema_id: id,
    granted_id: id,
    revoked_at,
    explicit_revoked_at,
  }))
  expect(await chain.rpc('msa_grantedSchemaIdsByMsaId', 2, 1)).toEqual(json)
  expect(await chain.rpc('msa_getAllGrantedDelegationsByMsaId', 2)).toEqual([
    { provider_id: 1, permissions: json, revoked_at: ended },
  ])
})

test('a delegation of nothing is only in the list of all', () => {
  const { msaId: delegator } = newDelegator(chain, 'Other', provider)
  const api = chain.apis.MsaRuntimeApi
  expect(api.getDelegationForMsaAndProvider({ delegator, provider: 1n })).toBeUndefined()
  expect(api.getAllGrantedDelegationsByMsaId({ delegator })).toEqual([
    { providerId: 1n, permissions: [], revokedAt: 0 },
  ])
})

test('a delegation can be checked for an intent', async () => {
  const blockNumber = chain.head.number
  const holds = (intentId?: number) => chain.apis.MsaRuntimeApi.hasDelegation({ ...parties, blockNumber, intentId })
  expect([holds(), holds(3), holds(4)]).toEqual([true, true, false])
  expect(await chain.rpc('msa_checkDelegations', [2, 9], 1, blockNumber, 3)).toEqual([
    [2, true],
    [9, false],
  ])
  expect(await chain.rpc('msa_checkDelegations', [2], 1, blockNumber, 4)).toEqual([[2, false]])
})

test('an entry of the old kind makes no provider', () => {
  chain.edit(({ storage }) => {
    storage.Msa.ProviderToRegistryEntryV2.remove(1n)
    storage.Msa.ProviderToRegistryEntry.set(1n, { providerName: utf8('Old') })
  })
  expect(failure(grant([1]))).toBe('Msa.ProviderNotRegistered')
})
