import { alice, bob, charlie, NONE, ROOT } from '../../../..'
import { blake2_256, Call, toHex, utf8, weight } from '../../../../core'
import { type Frequency, newFrequency } from '../../../support'
import { type MsaKey, newMsa } from '../../../support/msa'

let chain: Frequency
let applicant: MsaKey
beforeEach(async () => {
  chain = await newFrequency()
  applicant = newMsa(chain, 'Applicant')
})

const entry = () => chain.query.Msa.ProviderToRegistryEntry(applicant.msaId)
const create = (name: string) => chain.tx.Msa.createProvider({ providerName: utf8(name) })
const propose = (name: string) => chain.tx.Msa.proposeToBeProvider({ providerName: utf8(name) })
const appoint = (key, name: string) =>
  chain.tx.Msa.createProviderViaGovernance({ providerKey: key.id, providerName: utf8(name) })

test.each(['', 'Sixteen letters!'])('an MSA becomes a provider named "%s"', (name) => {
  expect(chain.submit(applicant, create(name)).event('Msa.ProviderCreated')).toEqual({ providerId: 1n })
  expect(entry()).toEqual({ providerName: utf8(name) })
})

test('a name is measured in bytes', () => {
  const name = `${'é'.repeat(8)}!`
  expect(chain.submit(applicant, create(name)).error).toBe('Msa.ExceedsMaxProviderNameSize')
  expect(chain.submit(applicant, propose(name)).error).toBe('Msa.ExceedsMaxProviderNameSize')
  expect(chain.dispatch(ROOT, appoint(applicant, name)).error).toBe('Msa.ExceedsMaxProviderNameSize')
})

test('a key with no MSA cannot be a provider', () => {
  expect(chain.submit(bob, create('Bob')).error).toBe('Msa.NoKeyExists')
  expect(chain.submit(bob, propose('Bob')).error).toBe('Msa.NoKeyExists')
  expect(chain.dispatch(ROOT, appoint(bob, 'Bob')).error).toBe('Msa.NoKeyExists')
})

test('only a request looks at the name before the key', () => {
  expect(chain.submit(bob, create('n'.repeat(17))).error).toBe('Msa.NoKeyExists')
  expect(chain.submit(bob, propose('n'.repeat(17))).error).toBe('Msa.ExceedsMaxProviderNameSize')
})

test('a provider cannot be registered again, so it keeps its name', () => {
  chain.submit(applicant, create('First'))
  expect(chain.submit(applicant, create('Second')).error).toBe('Msa.DuplicateProviderRegistryEntry')
  expect(chain.dispatch(ROOT, appoint(applicant, 'Third')).error).toBe('Msa.DuplicateProviderRegistryEntry')
  expect(entry()).toEqual({ providerName: utf8('First') })
})

test('root appoints a provider', () => {
  expect(chain.dispatch(ROOT, appoint(applicant, 'Named')).event('Msa.ProviderCreated')).toEqual({ providerId: 1n })
  expect(entry()).toEqual({ providerName: utf8('Named') })
})

test('of the other origins, only a council motion with a vote can appoint', () => {
  const motion = (pallet, ayes) => ({ pallet, value: { type: 'Members', value: [ayes, 3] } }) as const
  for (const origin of [alice.id, NONE, motion('Council', 0), motion('TechnicalCommittee', 3)]) {
    expect(chain.dispatch(origin, appoint(applicant, 'Named')).error).toBe('BadOrigin')
  }
  expect(chain.dispatch(motion('Council', 1), appoint(applicant, 'Named')).error).toBeUndefined()
})

test('a request is a council motion that one vote carries', () => {
  const proposalHash = toHex(blake2_256(chain.encode(Call, appoint(applicant, 'Asked'))))
  expect(chain.submit(applicant, propose('Asked')).event('Council.Proposed')).toEqual({
    account: applicant.id,
    proposalIndex: 0,
    proposalHash,
    threshold: 1,
  })
  expect(chain.submit(applicant, propose('Asked')).error).toBe('Council.DuplicateProposal')
  expect(entry()).toBeUndefined()

  chain.submit(charlie, chain.tx.Council.vote({ proposal: proposalHash, index: 0, approve: true }))
  const bounds = { proposalWeightBound: weight(1_000_000_000, 100_000), lengthBound: 100 }
  const closing = chain.submit(applicant, chain.tx.Council.close({ proposalHash, index: 0, ...bounds }))
  expect(closing.event('Msa.ProviderCreated')).toEqual({ providerId: 1n })
  expect(entry()).toEqual({ providerName: utf8('Asked') })
})
