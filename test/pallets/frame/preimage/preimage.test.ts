import { blake2AsHex } from '@polkadot/util-crypto'
import { alice, bob, ROOT, type Signer } from '../../../..'
import { errorOf, NONE, signed } from '../../../../core'
import { funded, names, UNIT } from '../../../support'
import { type FrequencyV2, newFrequencyV2 } from '../../../support/frequency-v2'
import { balanceOf, failure } from '../../../support/funds'
import { outcomeOf } from '../../../support/weights-v2'

const BYTES = Uint8Array.of(1, 2, 3)
const hash = blake2AsHex(BYTES)
/** Ten entries at twenty units, and a thousandth of a unit for each of 64 + 3 bytes. */
const DEPOSIT = 200n * UNIT + 67n * 100_000n
const MAX_SIZE = 4 * 1024 * 1024

let chain: FrequencyV2
let owner: Signer
beforeEach(async () => {
  chain = await newFrequencyV2()
  owner = funded(chain, 'Owner')
})

const note = (origin, bytes = BYTES) => chain.dispatch(origin, chain.tx.Preimage.notePreimage({ bytes }))
const unnote = (origin) => chain.dispatch(origin, chain.tx.Preimage.unnotePreimage({ hash }))
const request = (origin: object | string = ROOT) => chain.dispatch(origin, chain.tx.Preimage.requestPreimage({ hash }))
const unrequest = (origin: object | string = ROOT) =>
  chain.dispatch(origin, chain.tx.Preimage.unrequestPreimage({ hash }))
const status = () => chain.query.Preimage.RequestStatusFor(hash)
const stored = () => chain.query.Preimage.PreimageFor([hash, 3])
const reserved = () => balanceOf(chain, owner).reserved
const requested = (count, maybeLen?, maybeTicket?) => ({ type: 'Requested', value: { count, maybeLen, maybeTicket } })
const unrequested = () => ({ type: 'Unrequested', value: { ticket: [owner.id, DEPOSIT], len: 3 } })

describe('an account', () => {
  test('stores bytes for a deposit on hold, and gets it back', () => {
    expect(note(owner.id).events).toEqual([{ pallet: 'Preimage', name: 'Noted', data: { hash } }])
    expect([status(), stored()]).toEqual([unrequested(), BYTES])
    expect(chain.query.Balances.Holds(owner.id)).toEqual([{ id: 'Preimage.Preimage', amount: DEPOSIT }])
    expect(unnote(owner.id).events).toEqual([{ pallet: 'Preimage', name: 'Cleared', data: { hash } }])
    expect([status(), stored(), reserved()]).toEqual([undefined, undefined, 0n])
  })

  test('must afford the deposit', () => {
    expect(failure(note(funded(chain, 'Poor', DEPOSIT).id))).toBe('Token.FundsUnavailable')
  })

  test('cannot store what has a deposit, or remove what is not its own', () => {
    expect(failure(unnote(owner.id))).toBe('Preimage.NotNoted')
    note(owner.id)
    expect(failure(note(owner.id))).toBe('Preimage.AlreadyNoted')
    expect(failure(note(alice.id))).toBe('Preimage.AlreadyNoted')
    expect(failure(unnote(alice.id))).toBe('Preimage.NotAuthorized')
    request()
    expect(failure(unnote(alice.id))).toBe('Preimage.NotAuthorized')
  })

  test('supplies requested bytes with no deposit and no fee, and has no say over them', () => {
    request()
    expect(chain.submit(owner, chain.tx.Preimage.notePreimage({ bytes: BYTES })).error).toBeUndefined()
    expect(balanceOf(chain, owner)).toMatchObject({ free: 1000n * UNIT, reserved: 0n })
    expect([status(), stored()]).toEqual([requested(1, 3), BYTES])
    expect(failure(unnote(owner.id))).toBe('Preimage.NotAuthorized')
  })

  test('pays the fee for bytes that nobody requested', () => {
    chain.submit(owner, chain.tx.Preimage.notePreimage({ bytes: BYTES }))
    expect(balanceOf(chain, owner).free).toBeLessThan(1000n * UNIT - DEPOSIT)
  })

  test('gets its deposit back while a request keeps the bytes', () => {
    note(owner.id)
    request()
    expect(status()).toEqual(requested(1, 3, [owner.id, DEPOSIT]))
    expect(names(unnote(owner.id))).toEqual([])
    expect([status(), stored(), reserved()]).toEqual([requested(1, 3), BYTES, 0n])
    expect(names(unrequest())).toEqual(['Preimage.Cleared'])
    expect([status(), stored()]).toEqual([undefined, undefined])
  })
})

describe('the manager', () => {
  test('is root or one member of the technical committee', () => {
    const member = (pallet) => ({ pallet, value: { type: 'Member', value: bob.id } })
    expect(request(member('TechnicalCommittee')).error).toBeUndefined()
    const motion = { pallet: 'TechnicalCommittee', value: { type: 'Members', value: [3, 3] } }
    for (const origin of [bob.id, member('Council'), motion, NONE]) {
      expect([failure(request(origin)), failure(unrequest(origin))]).toEqual(['BadOrigin', 'BadOrigin'])
    }
    expect([failure(note(motion)), failure(unnote(NONE))]).toEqual(['BadOrigin', 'BadOrigin'])
  })

  test('stores bytes as one request, however often', () => {
    expect(names(note(ROOT))).toEqual(['Preimage.Noted'])
    note(ROOT)
    expect(status()).toEqual(requested(1, 3))
    expect(names(unnote(ROOT))).toEqual(['Preimage.Cleared'])
    expect(stored()).toBeUndefined()
  })

  test('adds a request when it stores what has a deposit', () => {
    note(owner.id)
    note(ROOT)
    expect(status()).toEqual(requested(1, 3, [owner.id, DEPOSIT]))
    expect(names(unrequest())).toEqual([])
    expect([status(), stored()]).toEqual([unrequested(), BYTES])
  })

  test('removes anybody’s bytes, and gives the deposit back', () => {
    note(owner.id)
    expect(names(unnote(ROOT))).toEqual(['Preimage.Cleared'])
    expect(reserved()).toBe(0n)
  })

  test('has its requests counted, and only the first announced', () => {
    expect(request().events).toEqual([{ pallet: 'Preimage', name: 'Requested', data: { hash } }])
    expect(names(request())).toEqual([])
    expect(status()).toEqual(requested(2))
    unrequest()
    expect(status()).toEqual(requested(1))
    expect(names(unrequest())).toEqual([])
    expect(status()).toBeUndefined()
    expect(failure(unrequest())).toBe('Preimage.NotRequested')
    note(owner.id)
    expect(failure(unrequest())).toBe('Preimage.NotRequested')
  })
})

test('a preimage has at most 4 MiB', () => {
  chain.produceBlock()
  const noting = (size) => chain.tx.Preimage.notePreimage({ bytes: new Uint8Array(size) })
  expect(outcomeOf(chain, ROOT, noting(MAX_SIZE + 1)).error).toBe('Preimage.TooBig')
  expect(outcomeOf(chain, ROOT, noting(MAX_SIZE))).toEqual({ paysFee: 'No' })
})

test('other pallets store, fetch and release preimages', () => {
  chain.edit(({ pallets: { Preimage } }) => {
    const { preimages } = Preimage
    expect(errorOf(() => preimages.note(new Uint8Array(MAX_SIZE + 1)))).toBe('Exhausted')
    expect(preimages.note(BYTES)).toBe(hash)
    expect([preimages.fetch(hash), preimages.fetch(hash, 3), preimages.fetch(hash, 4)]).toEqual([
      BYTES,
      BYTES,
      undefined,
    ])
    preimages.unrequest(hash)
    preimages.unrequest(hash)
    expect(preimages.fetch(hash)).toBeUndefined()
  })
})

describe('an old status', () => {
  const update = (hashes) => chain.tx.Preimage.ensureUpdated({ hashes })
  const hashes = (count) => Array.from({ length: count }, (_, index) => blake2AsHex(`${index}`))

  function plant(old, who = owner) {
    chain.edit(({ storage, pallets }) => {
      pallets.Balances.reserves.reserve(who.id, 5n * UNIT)
      storage.Preimage.StatusFor.set(hash, old([who.id, 5n * UNIT]))
      storage.Preimage.PreimageFor.set([hash, 3], BYTES)
    })
  }
  const oldUnrequested = (deposit) => ({ type: 'Unrequested', value: { deposit, len: 3 } })

  test('trades its reserve for a hold at today’s price', () => {
    plant(oldUnrequested)
    expect(names(chain.dispatch(alice.id, update([hash])))).toEqual(['Balances.Unreserved'])
    expect([status(), reserved()]).toEqual([unrequested(), DEPOSIT])
    expect(chain.query.Preimage.StatusFor(hash)).toBeUndefined()
  })

  test('keeps its requests, and moves whenever it is used', () => {
    plant((deposit) => ({ type: 'Requested', value: { deposit, count: 2, len: 3 } }))
    request()
    expect(status()).toEqual(requested(3, 3, [owner.id, DEPOSIT]))
  })

  test('with no length needs no deposit', () => {
    plant((deposit) => ({ type: 'Requested', value: { deposit, count: 1 } }))
    chain.dispatch(alice.id, update([hash]))
    expect([status(), reserved()]).toEqual([requested(1), 0n])
  })

  test('is lost if its owner cannot afford the hold', () => {
    const poor = funded(chain, 'Poor', 10n * UNIT)
    plant(oldUnrequested, poor)
    expect(chain.dispatch(alice.id, update([hash])).error).toBeUndefined()
    expect([status(), balanceOf(chain, poor).free]).toEqual([undefined, 10n * UNIT])
  })

  test.each([
    [8, 'Yes'],
    [9, 'No'],
  ])('moves for a fee unless nine in ten do: %d', (count, paysFee) => {
    chain.edit(({ storage }) => {
      for (const each of hashes(count)) storage.Preimage.StatusFor.set(each, { type: 'Requested', value: { count: 1 } })
    })
    expect(outcomeOf(chain, signed(alice.id), update(hashes(10)))).toEqual({ paysFee })
  })

  test('is moved by an account, from 1 to 1024 at a time', () => {
    expect(failure(chain.dispatch(ROOT, update([hash])))).toBe('BadOrigin')
    expect(failure(chain.dispatch(alice.id, update([])))).toBe('Preimage.TooFew')
    expect(failure(chain.dispatch(alice.id, update(Array(1025).fill(hash))))).toBe('Preimage.TooMany')
    expect(chain.dispatch(alice.id, update(Array(1024).fill(hash))).error).toBeUndefined()
  })
})
