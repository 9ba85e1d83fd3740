import { alice, bob, charlie, keyPair } from '../../../..'
import { type Frequency, newFrequency } from '../../../support'
import { addKey, delegate, type MsaKey, newDelegator, newMsa, newProvider, signedGrant } from '../../../support/msa'
import { UNKNOWN_SCHEMA } from './support'

let chain: Frequency
let provider: MsaKey
let user: MsaKey
beforeEach(async () => {
  chain = await newFrequency()
  provider = newProvider(chain)
  user = newDelegator(chain, 'User', provider, [2, 1])
})

const parties = { delegator: 2n, provider: 1n }
const revoke = () => chain.submit(user, chain.tx.Msa.revokeDelegationByDelegator({ providerMsaId: 1n })).block.number

describe('the runtime API', () => {
  const holds = (blockNumber: number, schemaId?: number) =>
    chain.apis.MsaRuntimeApi.hasDelegation({ ...parties, blockNumber, schemaId })

  test('says that a delegation holds in every block up to its revocation, and in no future one', () => {
    const now = chain.head.number
    expect([holds(0), holds(now), holds(now + 1)]).toEqual([true, true, false])
    const end = revoke()
    chain.produceBlock()
    expect([holds(end), holds(end, 1), holds(end + 1), holds(end + 1, 1)]).toEqual([true, true, false, false])
  })

  test('says the same of each schema', () => {
    const end = delegate(chain, user, provider, [2]).block.number
    chain.produceBlock()
    expect([holds(end, 1), holds(end + 1, 1), holds(end + 1, 2), holds(end, 3)]).toEqual([true, false, true, false])
  })

  test('lists schemas by id, each ending with its delegation at the latest', () => {
    const first = delegate(chain, user, provider, [300, 2]).block.number
    const end = revoke()
    chain.dispatch(user.id, chain.tx.Msa.revokeSchemaPermissions({ providerMsaId: 1n, schemaIds: [300] }))
    expect(chain.apis.MsaRuntimeApi.getGrantedSchemasByMsaId(parties)).toEqual([
      { schemaId: 1, revokedAt: first },
      { schemaId: 2, revokedAt: end },
      { schemaId: 300, revokedAt: end },
    ])
  })

  test('lists a delegation with no schemas among all, but not by itself', () => {
    const { getGrantedSchemasByMsaId, getAllGrantedDelegationsByMsaId } = chain.apis.MsaRuntimeApi
    const other = newProvider(chain, 'Other')
    delegate(chain, user, other)
    expect(getGrantedSchemasByMsaId({ delegator: 2n, provider: other.msaId })).toBeUndefined()
    const all = getAllGrantedDelegationsByMsaId({ delegator: 2n })
    expect(all).toHaveLength(2)
    expect(all).toContainEqual({ providerId: other.msaId, permissions: [] })
  })

  test('answers state_call in SCALE', async () => {
    const [one, two] = ['0100000000000000', '0200000000000000']
    const grants = '08' + '0100' + '00000000' + '0200' + '00000000'
    const call = (method: string, args: string) => chain.rpc('state_call', `MsaRuntimeApi_${method}`, `0x${args}`)
    expect(await call('has_delegation', `${two}${one}01000000010200`)).toBe('0x01')
    expect(await call('has_delegation', `${one}${two}0100000000`)).toBe('0x00')
    expect(await call('get_granted_schemas_by_msa_id', two + one)).toBe(`0x01${grants}`)
    expect(await call('get_all_granted_delegations_by_msa_id', two)).toBe(`0x04${one}${grants}`)
  })
})

describe('the RPC methods for delegations', () => {
  const permissions = [
    { schema_id: 1, revoked_at: 0 },
    { schema_id: 2, revoked_at: 0 },
  ]

  test('check many delegators at once, in order, with a schema or without', async () => {
    newDelegator(chain, 'Second', provider, [3])
    const check = (...schema) => chain.rpc('msa_checkDelegations', [3, 99, 2], 1, chain.head.number, ...schema)
    const answers = (...held: boolean[]) => [3, 99, 2].map((id, index) => [id, held[index]])
    expect(await check()).toEqual(answers(true, false, true))
    expect(await check(null)).toEqual(answers(true, false, true))
    expect(await check(1)).toEqual(answers(false, false, true))
  })

  test('list one delegation’s schemas, or null', async () => {
    expect(await chain.rpc('msa_grantedSchemaIdsByMsaId', 2, 1)).toEqual(permissions)
    expect(await chain.rpc('msa_grantedSchemaIdsByMsaId', 1, 2)).toBeNull()
  })

  test('list all of an MSA’s delegations', async () => {
    expect(await chain.rpc('msa_getAllGrantedDelegationsByMsaId', 2)).toEqual([{ provider_id: 1, permissions }])
    expect(await chain.rpc('msa_getAllGrantedDelegationsByMsaId', 99)).toEqual([])
  })

  test('refuse parameters that are missing or out of range', async () => {
    const invalidParams = { code: -32602 }
    await expect(chain.rpc('msa_grantedSchemaIdsByMsaId', 2)).rejects.toMatchObject(invalidParams)
    await expect(chain.rpc('msa_getKeysByMsaId', -1)).rejects.toMatchObject(invalidParams)
    await expect(chain.rpc('msa_checkDelegations', [2], 1, 1, 65_536)).rejects.toMatchObject(invalidParams)
  })
})

describe('msa_getKeysByMsaId', () => {
  const ALICE = '5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY'
  const BOB = '5FHneW46xGXgs5mUiveU4sbTyGBzmstUspZC92UhjJM694ty'
  const CHARLIE = '5FLSigC9HGRKVhB9FiEo4Y3koPsNmBmLJbpXg2mp1hXcS59Y'
  const keys = () => chain.rpc('msa_getKeysByMsaId', 3)

  test('lists addresses, oldest first, as keys come and go', async () => {
    const owner = newMsa(chain, charlie)
    addKey(chain, owner, alice)
    addKey(chain, owner, bob)
    expect(await keys()).toEqual({ msa_id: 3, msa_keys: [CHARLIE, ALICE, BOB] })
    chain.submit(bob, chain.tx.Msa.deleteMsaPublicKey({ publicKeyToDelete: alice.id }))
    expect(await keys()).toEqual({ msa_id: 3, msa_keys: [CHARLIE, BOB] })
  })

  test('gives an empty list for a retired MSA', async () => {
    chain.submit(newMsa(chain, alice), chain.tx.Msa.retireMsa())
    expect(await keys()).toEqual({ msa_id: 3, msa_keys: [] })
  })

  test('gives null for an MSA that never was, also after a failed try to create it', async () => {
    expect(await keys()).toBeNull()
    const grant = signedGrant(chain, keyPair('//New'), provider, [UNKNOWN_SCHEMA])
    expect(chain.submit(provider, chain.tx.Msa.createSponsoredAccountWithDelegation(grant)).error).toBeDefined()
    expect(await keys()).toBeNull()
  })

  test('follows edits of storage', async () => {
    newMsa(chain, alice)
    chain.edit(({ storage }) => {
      storage.Msa.PublicKeyToMsaId.remove(alice.id)
      storage.Msa.PublicKeyToMsaId.set(bob.id, 3n)
    })
    expect(await keys()).toEqual({ msa_id: 3, msa_keys: [BOB] })
  })
})
