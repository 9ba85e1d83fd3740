/** polkadot.js reads what is signed and sent, with the types that it has for Polkadot. */
import { Metadata, TypeRegistry } from '@polkadot/types'
import polkadotMetadata from '@polkadot/types-support/metadata/v15/polkadot-hex'
import { blake2AsHex, cryptoWaitReady, sr25519Verify } from '@polkadot/util-crypto'
import { alice, bob } from '../../../..'
import { fromHex, toHex } from '../../../../core'
import { wasmHash } from '../../../support/relay'
import { devKey, validatedRelay } from '../../../support/validators'

const registry = new TypeRegistry()
const joined = (...parts: string[]) => `0x${parts.map((part) => part.replace('0x', '')).join('')}`

async function blockWithEverything() {
  await cryptoWaitReady()
  const relay = validatedRelay({ parachains: [2000] })
  relay.chain.produceBlocks(10)
  relay.offer(relay.collate(2000))
  const backed = relay.back(relay.collate(2000, { upwardMessages: [Uint8Array.of(7)] }))
  const [bitfields, parent] = [relay.bitfields(), relay.chain.head.hash]
  relay.step({ backedCandidates: [backed], bitfields })
  return { ...relay, backed, bitfields, parent }
}

test('the collator, the backers and the holders sign Polkadot’s payloads', async () => {
  const { backed, bitfields, parent, host } = await blockWithEverything()
  const { descriptor } = backed.candidate
  const { persistedValidationDataHash: dataHash, povHash, erasureRoot, signature, paraHead } = descriptor
  const collator = devKey('Collator').id
  expect(sr25519Verify(joined(parent, 'd0070000', dataHash, povHash, wasmHash(0)), signature, collator)).toBe(true)

  const commitmentsHash = blake2AsHex(joined('040407', '00', '00', '08aa0b', '00000000', '0b000000'))
  const hash = blake2AsHex(
    joined(
      'd0070000',
      parent,
      collator,
      dataHash,
      povHash,
      erasureRoot,
      signature,
      paraHead,
      wasmHash(0),
      commitmentsHash,
    ),
  )
  expect(host.availabilityCores()).toMatchObject([{ value: { candidateHash: hash } }])

  const context = joined('01000000', parent)
  const [seconded, valid] = backed.validityVotes.map(({ value }) => value)
  expect(sr25519Verify(joined('424b4e47', '01', hash, context), seconded!, alice.id)).toBe(true)
  expect(sr25519Verify(joined('424b4e47', '02', hash, context), valid!, bob.id)).toBe(true)
  expect(sr25519Verify(joined('0401', context), bitfields[1]!.signature, bob.id)).toBe(true)
})

test('the inherent and the pending candidate decode with Polkadot’s metadata', async () => {
  const { node, chain, backed, parent } = await blockWithEverything()
  const polkadot = new TypeRegistry()
  const opaque = polkadot.createType('Option<OpaqueMetadata>', fromHex(polkadotMetadata)).unwrap()
  polkadot.setMetadata(new Metadata(polkadot, opaque.toHex()))
  const bytes = toHex(node.head.body.extrinsics[1]!)
  const extrinsic = polkadot.createType('Extrinsic', bytes)
  expect(extrinsic.toHex()).toBe(bytes)
  expect([extrinsic.method.section, extrinsic.method.method]).toEqual(['paraInherent', 'enter'])
  expect(extrinsic.method.args[0]!.toJSON()).toMatchObject({
    bitfields: [{ validatorIndex: 0 }, { validatorIndex: 1 }],
    backedCandidates: [
      {
        candidate: { descriptor: { paraId: 2000, relayParent: parent }, commitments: { upwardMessages: ['0x07'] } },
        validityVotes: [{ implicit: backed.validityVotes[0]!.value }, { explicit: backed.validityVotes[1]!.value }],
      },
    ],
    parentHeader: { number: 11 },
  })

  const pallet = polkadot.metadata.pallets.find(({ name }) => name.eq('ParaInclusion'))!
  const entry = pallet.storage.unwrap().items.find(({ name }) => name.eq('V1'))!
  const stored = (await chain.rpc('state_getStorage', chain.query.ParaInclusion.V1.key(2000))) as string
  const pending = polkadot.createType(polkadot.createLookupType(entry.type.asMap.value), stored)
  expect(pending.toJSON()).toMatchObject([{ core: 0, relayParentNumber: 11, backedInNumber: 12, backingGroup: 0 }])
})

test.each([
  [
    'validator_groups',
    '0x',
    '(Vec<Vec<ParaValidatorIndex>>, GroupRotationInfo)',
    [[[0, 1]], { sessionStartBlock: 11, now: 13 }],
  ],
  [
    'availability_cores',
    '0x',
    'Vec<CoreState>',
    [{ occupied: { occupiedSince: 12, candidateDescriptor: { paraId: 2000 } } }],
  ],
  [
    'candidate_events',
    '0x',
    'Vec<CandidateEvent>',
    [{ candidateIncluded: expect.anything() }, { candidateBacked: expect.anything() }],
  ],
  [
    'persisted_validation_data',
    '0xd007000001',
    'Option<PersistedValidationData>',
    { parentHead: '0xaa0a', relayParentNumber: 12 },
  ],
  ['on_chain_votes', '0x', 'Option<ScrapedOnChainVotes>', { session: 1, disputes: [] }],
])('ParachainHost_%s answers in polkadot.js’s own type', async (method, input, type, expected) => {
  const { chain } = await blockWithEverything()
  const answer = (await chain.rpc('state_call', `ParachainHost_${method}`, input)) as string
  const decoded = registry.createType(type, fromHex(answer))
  expect(toHex(decoded.toU8a())).toBe(answer)
  expect(decoded.toJSON()).toMatchObject(expected)
})
