import { u8aWrapBytes } from '@polkadot/util'
import { cryptoWaitReady, signatureVerify } from '@polkadot/util-crypto'
import { parseSignature } from 'viem'
import {
  alice,
  bob,
  createChain,
  ethereumKey,
  frequencyV1,
  frequencyV2,
  keyPair,
  matchers,
  mockRuntime,
  signDelegation,
  signHandleClaim,
  signItemActions,
  signKeyAddition,
  signPageDeletion,
  signPageUpsert,
  utf8,
} from '../..'
import { signTyped, walletKey } from '../support/ethereum'
import { newIntent, newSchema } from '../support/intents'
import { newProvider } from '../support/msa'
import { AVRO_MODEL } from '../support/schemas'

expect.extend(matchers)

const LOCATIONS = ['Paginated', 'Itemized'] as const

const RELEASES = {
  async v1() {
    const chain = await createChain(frequencyV1)
    const schemaIds = LOCATIONS.map((payloadLocation) => {
      const schema = { model: utf8(AVRO_MODEL), modelType: 'AvroBinary', payloadLocation, settings: [] } as const
      return chain.submit(alice, chain.tx.Schemas.createSchemaV3(schema)).event('Schemas.SchemaCreated').schemaId
    })
    return { chain, schemaIds, grants: { schemaIds } }
  },
  async v2() {
    const chain = await createChain(frequencyV2)
    const intentIds = LOCATIONS.map((location) => newIntent(chain, location))
    return { chain, schemaIds: intentIds.map((id) => newSchema(chain, id)), grants: { intentIds } }
  },
}

test.each([
  ['v1', 'sr25519', (uri) => keyPair(uri)],
  ['v1', 'ecdsa', (uri) => keyPair(uri, 'ecdsa')],
  ['v2', 'ed25519', (uri) => keyPair(uri, 'ed25519')],
  ['v2', 'Ethereum', ethereumKey],
])('Frequency %s takes every payload from an %s key', async (release, _, newKey) => {
  const { chain, schemaIds, grants } = await RELEASES[release]()
  const { Msa, Handles, StatefulStorage } = chain.tx
  const provider = newProvider(chain)
  const [user, second] = [newKey('//User'), newKey('//Second')]
  const run = (call) => expect(chain.submit(provider, call))

  const grant = signDelegation(chain, user, { authorizedMsaId: provider.msaId, ...grants })
  run(Msa.createSponsoredAccountWithDelegation(grant)).toHaveEmitted('Msa.DelegationGranted')
  run(Msa.addPublicKeyToMsa(signKeyAddition(chain, user, second))).toHaveEmitted('Msa.PublicKeyAdded', {
    key: second.id,
  })
  run(Handles.claimHandle(signHandleClaim(chain, second, { baseHandle: 'Zoë' }))).toHaveEmitted('Handles.HandleClaimed')

  // From the second change on, each must name the hash that the last one left.
  const page = { schemaId: schemaIds[0], pageId: 3 }
  for (const text of ['one', 'two']) {
    const upsert = signPageUpsert(chain, user, { ...page, payload: utf8(text) })
    run(StatefulStorage.upsertPageWithSignatureV2(upsert)).toHaveEmitted('StatefulStorage.PaginatedPageUpdated')
    const actions = [{ type: 'Add', value: { data: utf8(text) } }] as const
    const addition = signItemActions(chain, user, { schemaId: schemaIds[1], actions })
    run(StatefulStorage.applyItemActionsWithSignatureV2(addition)).toHaveEmitted('StatefulStorage.ItemizedPageUpdated')
  }
  const stale = StatefulStorage.deletePageWithSignatureV2(signPageDeletion(chain, user, { ...page, targetHash: 1 }))
  expect(chain.dispatch(provider.id, stale)).toHaveFailedWith('StatefulStorage.StalePageState')
  const deletion = StatefulStorage.deletePageWithSignatureV2(signPageDeletion(chain, user, page))
  run(deletion).toHaveEmitted('StatefulStorage.PaginatedPageDeleted')
})

test('a Substrate key signs what polkadot.js encodes and wraps', async () => {
  await cryptoWaitReady()
  const chain = await createChain(frequencyV1)
  const grant = { authorizedMsaId: 7n, schemaIds: [1, 2] }
  const { proof } = signDelegation(chain, bob, grant)
  const bytes = chain.polkadotJsRegistry().createType('PalletMsaAddProvider', { ...grant, expiration: 50 })
  expect(signatureVerify(u8aWrapBytes(bytes.toU8a()), proof.value, bob.id).isValid).toBe(true)
})

test('an Ethereum key signs what viem signs', async () => {
  const chain = await createChain(frequencyV2)
  const grant = { authorizedMsaId: 7n, intentIds: [1, 2], expiration: 9 }
  const { value } = await signTyped('AddProvider(uint64 authorizedMsaId,uint16[] intentIds,uint32 expiration)', grant)
  // The chain takes the last byte as 0 or 1, and as 27 or 28.
  const { r, s, yParity } = parseSignature(value)
  expect(parseSignature(signDelegation(chain, walletKey, grant).proof.value)).toMatchObject({ r, s, yParity })
})

test('a mistake is named', async () => {
  const [v1, v2, mock] = await Promise.all([frequencyV1, frequencyV2, mockRuntime({})].map((each) => createChain(each)))
  const claim = { baseHandle: 'Willow' }
  expect(() => signHandleClaim(v1, walletKey, claim)).toThrow('Frequency v1 takes no Ethereum keys')
  expect(() => signHandleClaim(v1, bob.id, claim)).toThrow('expected a signer')
  expect(() => signHandleClaim(mock, bob, claim)).toThrow('expected a chain with the Msa pallet')
  expect(() => signDelegation(v2, walletKey, { authorizedMsaId: 1n, schemaIds: [] })).toThrow(/^intentIds: expected/)
  expect(() => signKeyAddition(v2, bob, alice)).toThrow('has no MSA to add a key to')
})
