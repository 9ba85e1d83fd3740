import { alice, bob, charlie, keyPair, NONE, ROOT } from '../../../..'
import { encode, U64_MAX } from '../../../../core'
import { AddKeyData } from '../../../../pallets/frequency/msa/types'
import { type Frequency, names, newFrequency } from '../../../support'
import { addKey, type MsaKey, newMsa, signedKeyAddition } from '../../../support/msa'
import { frequencyWith, range } from './support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const msaOf = (key) => chain.query.Msa.PublicKeyToMsaId(key.id)

describe('creating an MSA', () => {
  test('ids count up from one', () => {
    expect(chain.submit(alice, chain.tx.Msa.create()).event('Msa.MsaCreated')).toEqual({ msaId: 1n, key: alice.id })
    expect(chain.submit(bob, chain.tx.Msa.create()).event('Msa.MsaCreated')).toEqual({ msaId: 2n, key: bob.id })
    expect([msaOf(alice), msaOf(bob), msaOf(charlie)]).toEqual([1n, 2n, undefined])
    expect(chain.query.Msa.CurrentMsaIdentifierMaximum()).toBe(2n)
    expect(chain.query.Msa.PublicKeyCountForMsaId(2n)).toBe(1)
  })

  test('a key has one MSA at most, and its second try uses up no id', () => {
    newMsa(chain, alice)
    expect(chain.submit(alice, chain.tx.Msa.create()).error).toBe('Msa.KeyAlreadyRegistered')
    expect(newMsa(chain, bob).msaId).toBe(2n)
  })

  test('the largest u64 is the last id', () => {
    chain.edit(({ storage }) => storage.Msa.CurrentMsaIdentifierMaximum.set(U64_MAX - 1n))
    expect(newMsa(chain, alice).msaId).toBe(U64_MAX)
    expect(chain.submit(bob, chain.tx.Msa.create()).error).toBe('Msa.MsaIdOverflow')
    expect(chain.submit(alice, chain.tx.Msa.create()).error).toBe('Msa.MsaIdOverflow')
  })

  test('it takes a signed origin', () => {
    expect(chain.dispatch(ROOT, chain.tx.Msa.create()).error).toBe('BadOrigin')
    expect(chain.dispatch(NONE, chain.tx.Msa.create()).error).toBe('BadOrigin')
  })
})

describe('adding a key', () => {
  let owner: MsaKey
  beforeEach(() => void (owner = newMsa(chain, alice)))

  const add = (args) => chain.submit(charlie, chain.tx.Msa.addPublicKeyToMsa(args))

  test.each(['sr25519', 'ed25519', 'ecdsa'] as const)(
    'anybody can send what the owner and an %s key sign',
    (scheme) => {
      const key = keyPair('//New', scheme)
      expect(add(signedKeyAddition(chain, owner, key)).event('Msa.PublicKeyAdded')).toEqual({ msaId: 1n, key: key.id })
      expect(msaOf(key)).toBe(1n)
      expect(chain.query.Msa.PublicKeyCountForMsaId(1n)).toBe(2)
    },
  )

  test('each proof must be its own key’s, and the owner’s is checked first', () => {
    const args = signedKeyAddition(chain, owner, bob)
    const swapped = { ...args, msaOwnerProof: args.newKeyOwnerProof, newKeyOwnerProof: args.msaOwnerProof }
    expect(add(swapped).error).toBe('Msa.MsaOwnershipInvalidSignature')
    expect(add({ ...args, newKeyOwnerProof: args.msaOwnerProof }).error).toBe('Msa.NewKeyOwnershipInvalidSignature')
  })

  test('a proof without the wallet’s tags, or of another payload, is no proof', () => {
    const args = signedKeyAddition(chain, owner, bob)
    const bare = owner.sign(encode(AddKeyData, args.addKeyPayload))
    expect(add({ ...args, msaOwnerProof: bare }).error).toBe('Msa.MsaOwnershipInvalidSignature')
    const addKeyPayload = { ...args.addKeyPayload, expiration: args.addKeyPayload.expiration + 1 }
    expect(add({ ...args, addKeyPayload }).error).toBe('Msa.MsaOwnershipInvalidSignature')
  })

  test('the owner’s key must control the MSA that the payload names', () => {
    const claim = () => signedKeyAddition(chain, { ...bob, msaId: owner.msaId }, charlie)
    expect(add(claim()).error).toBe('Msa.NoKeyExists')
    newMsa(chain, bob)
    expect(add(claim()).error).toBe('Msa.NotMsaOwner')
  })

  test('the new key must control no MSA, this one included', () => {
    expect(add(signedKeyAddition(chain, owner, newMsa(chain, bob))).error).toBe('Msa.KeyAlreadyRegistered')
    expect(add(signedKeyAddition(chain, owner, addKey(chain, owner, charlie))).error).toBe('Msa.KeyAlreadyRegistered')
  })

  test('an MSA has 25 keys at most', () => {
    for (const number of range(24)) addKey(chain, owner, keyPair(`//Key${number}`))
    expect(add(signedKeyAddition(chain, owner, bob)).error).toBe('Msa.KeyLimitExceeded')
    expect(msaOf(bob)).toBeUndefined()
  })

  test('where the limit is 255, one more key overflows the count', async () => {
    chain = await frequencyWith({ maxPublicKeysPerMsa: 255 })
    owner = newMsa(chain, alice)
    chain.edit(({ storage }) => storage.Msa.PublicKeyCountForMsaId.set(owner.msaId, 255))
    expect(add(signedKeyAddition(chain, owner, bob)).error).toBe('Arithmetic.Overflow')
  })
})

describe('giving up keys', () => {
  test('a key deletes another of its MSA, which can then join any MSA', () => {
    const second = addKey(chain, newMsa(chain, alice), bob)
    const receipt = chain.submit(second, chain.tx.Msa.deleteMsaPublicKey({ publicKeyToDelete: alice.id }))
    expect(receipt.event('Msa.PublicKeyDeleted')).toEqual({ key: alice.id })
    expect(msaOf(alice)).toBeUndefined()
    expect(chain.query.Msa.PublicKeyCountForMsaId(1n)).toBe(1)
    addKey(chain, newMsa(chain, charlie), alice)
    expect(msaOf(alice)).toBe(2n)
  })

  test('past the pool’s checks, deleting a key that has no MSA fails', () => {
    newMsa(chain, alice)
    const call = chain.tx.Msa.deleteMsaPublicKey({ publicKeyToDelete: bob.id })
    expect(chain.dispatch(alice.id, call).error).toBe('Msa.NoKeyExists')
  })

  test('retiring deletes the last key and its count, and the id is never given out again', () => {
    const receipt = chain.submit(newMsa(chain, alice), chain.tx.Msa.retireMsa())
    expect(names(receipt).slice(0, 2)).toEqual(['Msa.PublicKeyDeleted', 'Msa.MsaRetired'])
    expect(receipt.event('Msa.MsaRetired')).toEqual({ msaId: 1n })
    expect(chain.query.Msa.PublicKeyCountForMsaId.entries()).toEqual([])
    expect(newMsa(chain, alice).msaId).toBe(2n)
  })
})

test('each block counts the keys that it adds and deletes, from zero', async () => {
  const owner = addKey(chain, newMsa(chain, alice), bob)
  chain.send(charlie, chain.tx.Msa.create())
  chain.send(owner, chain.tx.Msa.deleteMsaPublicKey({ publicKeyToDelete: alice.id }))
  chain.produceBlock()
  const stored = () => chain.rpc('state_getStorage', chain.query.Msa.OffchainIndexEventCount.key())
  expect(chain.query.Msa.OffchainIndexEventCount()).toBe(2)
  chain.produceBlock()
  expect(await stored()).toBe('0x0000')
})
