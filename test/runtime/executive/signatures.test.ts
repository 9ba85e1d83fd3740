import { alice, bob, createChain, defineRuntime, System } from '../../..'
import {
  AccountId,
  byteArray,
  MultiAddress,
  MultiSignature,
  type Signatures,
  type Value,
  variants,
  verifySignature,
} from '../../../core'
import { call, carriesNothing, definePallet, event } from '../../../runtime'
import { refusal } from '../../support'

const Signature = variants('test::Signature', {
  Ed25519: byteArray(64),
  Sr25519: byteArray(64),
  Ecdsa: byteArray(65),
  Deputy: { key: AccountId, proof: MultiSignature },
})

const signatures: Signatures<Value<typeof Signature>> = {
  type: Signature,
  verify: (signature, message, who) =>
    signature.type === 'Deputy'
      ? verifySignature(signature.value.proof, message, signature.value.key)
      : verifySignature(signature, message, who),
}

const Finder = definePallet('Finder', {
  doc: 'Looks addresses up.',
  events: { Found: event('An address has an account.', AccountId) },
}).implement(({ emit, lookup }) => ({
  calls: {
    find: call(
      { index: 0, doc: 'Looks.', args: { at: MultiAddress }, weight: () => ({ refTime: 1n, proofSize: 0n }) },
      (_origin, { at }) => emit('Found', lookup(at)),
    ),
  },
}))

async function setUp() {
  const seen: unknown[] = []
  const definition = defineRuntime({ System: [0, System], Finder: [1, Finder] }).configure({
    version: { specName: 'deputies', specVersion: 1 },
    signatures,
    lookup: (address) => (typeof address === 'string' ? address : address.type === 'Index' ? bob.id : undefined),
    pallets: {},
    extensions: () => [
      {
        name: 'Watch',
        explicit: carriesNothing('test::Watch'),
        validate({ who, signature }) {
          seen.push({ who, signature })
          return { provides: ['0x01'] }
        },
      },
    ],
  })
  return { chain: await createChain(definition), seen }
}

const deputy = (key: AccountId) => ({
  id: alice.id,
  sign: (message: Uint8Array) => ({ type: 'Deputy', value: { key, proof: bob.sign(message) } }),
})

test('a runtime verifies its own kind of signature, and its extensions see it', async () => {
  const { chain, seen } = await setUp()
  const find = chain.tx.Finder.find({ at: bob.id })
  expect(refusal(() => chain.submit(deputy(alice.id), find))).toBe('Invalid.BadProof')
  expect(seen).toEqual([])
  expect(chain.submit(deputy(bob.id), find).error).toBeUndefined()
  expect(seen.at(-1)).toMatchObject({ who: alice.id, signature: { type: 'Deputy', value: { key: bob.id } } })
  expect(chain.submit(alice, find).error).toBeUndefined()
  expect(chain.dryRun(bob.id, find).error).toBeUndefined()
})

test('the metadata names the runtime’s signature type', async () => {
  const { chain } = await setUp()
  const signature = chain.polkadotJsRegistry().createType('ExtrinsicSignature')
  expect((signature as unknown as { defKeys: string[] }).defKeys).toEqual(['Ed25519', 'Sr25519', 'Ecdsa', 'Deputy'])
})

test('calls look addresses up as the runtime says', async () => {
  const { chain } = await setUp()
  const find = (at: MultiAddress) => chain.dispatch(alice.id, chain.tx.Finder.find({ at }))
  expect(find({ type: 'Index', value: undefined }).events).toEqual([{ pallet: 'Finder', name: 'Found', data: bob.id }])
  expect(find({ type: 'Address32', value: bob.id }).error).toBe('CannotLookup')
})
