import { compactAddLength, stringToU8a, u8aConcat, u8aToHex } from '@polkadot/util'
import { alice, bob, charlie, keyPair } from '../../../..'
import { type Frequency, names, newFrequency, refusal } from '../../../support'
import { addKey, delegate, type MsaKey, newDelegator, newMsa, newProvider } from '../../../support/msa'
import { frequencyWith } from './support'

let chain: Frequency
let provider: MsaKey
let user: MsaKey
beforeEach(async () => {
  chain = await newFrequency()
  provider = newProvider(chain)
  user = newMsa(chain, 'User')
})

const byDelegator = () => chain.tx.Msa.revokeDelegationByDelegator({ providerMsaId: provider.msaId })
const byProvider = () => chain.tx.Msa.revokeDelegationByProvider({ delegator: user.msaId })
const deleteKey = (key) => chain.tx.Msa.deleteMsaPublicKey({ publicKeyToDelete: key.id })
const retire = () => chain.tx.Msa.retireMsa()
const verdict = (signer, call) => refusal(() => chain.submit(signer, call))

describe.each([
  ['DelegatorDelegationRevocation', () => user, byDelegator, () => delegate(chain, user, provider)],
  ['ProviderDelegationRevocation', () => provider, byProvider, () => delegate(chain, user, provider)],
  ['KeyRevocation', () => user, () => deleteKey(bob), () => addKey(chain, user, bob)],
  ['MSARetirement', () => user, retire, () => {}],
])('a free call of the kind %s', (kind, sender, call, prepare) => {
  beforeEach(() => void prepare())

  test('costs nothing, but takes a nonce', () => {
    const before = chain.query.System.Account(sender().id)
    expect(chain.submit(sender(), call()).event('System.ExtrinsicSuccess').dispatchInfo.paysFee).toBe('No')
    expect(chain.query.System.Account(sender().id)).toEqual({ ...before, nonce: before.nonce + 1 })
  })

  test('provides a tag of its kind and its sender', () => {
    const tag = u8aToHex(u8aConcat(compactAddLength(stringToU8a(kind)), sender().id))
    const transaction = { who: sender().id, call: call() } as never
    const validity = chain.edit(({ pallets }) => pallets.Msa.checkFreeExtrinsicUse.validate?.(transaction, undefined))
    expect(validity).toEqual({ provides: [tag] })
  })

  test('is refused with code 1 from a key with no MSA', () => {
    expect(verdict(charlie, call())).toBe('Invalid.Custom(1)')
  })

  test('does nothing from such a key if it comes through sudo', () => {
    const receipt = chain.submit(alice, chain.tx.Sudo.sudoAs({ who: charlie.id, call: call() }))
    expect(receipt.event('Sudo.SudoAsDone')).toEqual({ sudoResult: undefined })
    expect(names(receipt).filter((name) => name.startsWith('Msa.'))).toEqual([])
  })
})

test('a key with no tokens can leave, and gets no account by it', () => {
  const poor = newDelegator(chain, 'Poor', provider)
  expect(chain.submit(poor, byDelegator()).error).toBeUndefined()
  expect(chain.submit(poor, retire()).event('Msa.MsaRetired')).toEqual({ msaId: poor.msaId })
  expect(chain.query.System.Account.entries().map(([[who]]) => who)).not.toContain(poor.id)
})

test('a revocation is refused with code 0 without a live delegation', () => {
  const verdicts = () => [verdict(user, byDelegator()), verdict(provider, byProvider())]
  expect(verdicts()).toEqual(['Invalid.Custom(0)', 'Invalid.Custom(0)'])
  delegate(chain, user, provider)
  chain.submit(user, byDelegator())
  expect(verdicts()).toEqual(['Invalid.Custom(0)', 'Invalid.Custom(0)'])
})

test('a delegation holds through the block that revokes it, so a second revocation there gets in and fails', () => {
  delegate(chain, user, provider)
  chain.send(user, byDelegator())
  chain.send(provider, byProvider())
  expect(chain.produceBlock().receipts.map(({ error }) => error)).toEqual([undefined, 'Msa.DelegationRevoked'])
})

test('a key can delete neither itself (4), nor a key with no MSA (1), nor another MSA’s (5)', () => {
  expect(verdict(user, deleteKey(user))).toBe('Invalid.Custom(4)')
  expect(verdict(bob, deleteKey(bob))).toBe('Invalid.Custom(4)')
  expect(verdict(user, deleteKey(bob))).toBe('Invalid.Custom(1)')
  expect(verdict(user, deleteKey(provider))).toBe('Invalid.Custom(5)')
})

test('the checks run again in the block, so two keys cannot delete each other', () => {
  const second = addKey(chain, user, bob)
  chain.send(user, deleteKey(second))
  chain.send(second, deleteKey(user))
  expect(chain.produceBlock().receipts).toHaveLength(1)
  expect(chain.query.Msa.PublicKeyCountForMsaId(user.msaId)).toBe(1)
})

test('retiring is refused for a provider (2), then a handle (7), a second key (3) and a delegation (6)', async () => {
  const handles = new Set<bigint>()
  chain = await frequencyWith({ hasHandle: (msaId) => handles.has(msaId) })
  provider = newProvider(chain)
  user = newDelegator(chain, 'User', provider)
  addKey(chain, user, bob)
  addKey(chain, provider, keyPair('//Spare'))
  handles.add(provider.msaId).add(user.msaId)

  expect(verdict(provider, retire())).toBe('Invalid.Custom(2)')
  expect(verdict(user, retire())).toBe('Invalid.Custom(7)')
  handles.clear()
  expect(verdict(user, retire())).toBe('Invalid.Custom(3)')
  chain.submit(user, deleteKey(bob))
  expect(verdict(user, retire())).toBe('Invalid.Custom(6)')
  chain.submit(provider, byProvider())
  expect(chain.submit(user, retire()).event('Msa.MsaRetired')).toEqual({ msaId: user.msaId })
})

test('one live delegation among revoked ones keeps an MSA from retiring', () => {
  delegate(chain, user, provider)
  delegate(chain, user, newProvider(chain, 'Other'))
  chain.submit(user, byDelegator())
  expect(verdict(user, retire())).toBe('Invalid.Custom(6)')
})
