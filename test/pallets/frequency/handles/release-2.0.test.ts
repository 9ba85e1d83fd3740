import { alice, bob, frequencyV2, type Signer } from '../../../..'
import { encode, NO_BYTES, textOf, utf8, wrapBytes, ZERO_WEIGHT } from '../../../../core'
import { ClaimHandlePayload } from '../../../../pallets/frequency/handles/types'
import { runtimeOf } from '../../../../runtime/engine/runtimes'
import { newFrequency, refusal } from '../../../support'
import { signTyped, walletKey } from '../../../support/ethereum'
import { type FrequencyV2, newFrequencyV2 } from '../../../support/frequency-v2'
import { benchmark } from '../../../support/weights-v2'

let chain: FrequencyV2
beforeEach(async () => {
  chain = await newFrequencyV2()
  for (const { id } of [alice, walletKey]) chain.dispatch(id, chain.tx.Msa.create())
})

function claimOf(owner: Signer, base: string, expiration = 10, wrap = wrapBytes) {
  const payload = { baseHandle: utf8(base), expiration }
  return { msaOwnerKey: owner.id, proof: owner.sign(wrap(encode(ClaimHandlePayload, payload))), payload }
}
const claim = (args) => chain.dispatch(bob.id, chain.tx.Handles.claimHandle(args))
const check = (base: string) => chain.apis.HandlesRuntimeApi.checkHandle({ baseHandle: utf8(base) })

test('a claim may be signed without tags, and may expire up to twenty minutes ahead', () => {
  expect(claim(claimOf(alice, 'Willow', chain.head.number + 201)).error).toBe('Handles.ProofNotYetValid')
  expect(claim(claimOf(alice, 'Willow', chain.head.number + 200, (bare) => bare)).error).toBeUndefined()
})

test('an Ethereum wallet claims and changes a handle with typed data', async () => {
  const typed = async (handle: string) => ({
    ...claimOf(walletKey, handle),
    proof: await signTyped('ClaimHandlePayload(string handle,uint32 expiration)', { handle, expiration: 10 }),
  })
  expect(claim(claimOf(walletKey, 'Zoë')).error).toBe('Handles.InvalidSignature')
  expect(claim({ ...(await typed('Zoë')), payload: claimOf(walletKey, 'Zoe').payload }).error).toBe(
    'Handles.InvalidSignature',
  )
  expect(textOf(claim(await typed('Zoë')).event('Handles.HandleClaimed').handle)).toMatch(/^Zoë\.\d\d$/)
  const changed = chain.dispatch(bob.id, chain.tx.Handles.changeHandle(await typed('Maple')))
  expect(textOf(changed.event('Handles.HandleClaimed').handle)).toMatch(/^Maple\.\d\d$/)
})

test('zero-width joiners make no other handle, and general punctuation is out, unlike in the earlier release', async () => {
  const earlier = await newFrequency()
  const validIn = (each, base: string) => each.apis.HandlesRuntimeApi.validateHandle({ baseHandle: utf8(base) })
  expect(textOf(check('a\u200cb\u200dc').canonicalBase)).toBe('abc')
  for (const base of ['ad\u200dmin', 'ab\u200c', 'abc\u2020', 'ab\u2013c']) {
    expect([validIn(earlier, base), validIn(chain, base)]).toEqual([true, false])
  }
})

describe('checkHandle', () => {
  test('gives the base as a claim would spell it, and how far its look-alikes have got', () => {
    const expected = { baseHandle: utf8('hel lo'), canonicalBase: utf8('he110'), suffixesAvailable: true, valid: true }
    expect(check('  hel   lo  ')).toEqual({ ...expected, suffixIndex: 0 })
    claim(claimOf(alice, 'HEllO'))
    expect(check('hel lo')).toEqual({ ...expected, suffixIndex: 1 })
  })

  test.each([
    [97, true],
    [98, false],
  ])('after index %d, whether suffixes are available is %s', (index, suffixesAvailable) => {
    chain.edit(({ storage }) => storage.Handles.CanonicalBaseHandleToSuffixIndex.set(utf8('abc'), [index, 10]))
    expect(check('abc')).toMatchObject({ suffixIndex: index + 1, suffixesAvailable })
  })

  test.each([' John😀', 'ab', 'admin'])('gives %s back as it is, as not valid', (base) => {
    expect(check(base)).toEqual({
      baseHandle: utf8(base),
      canonicalBase: NO_BYTES,
      suffixIndex: 0,
      suffixesAvailable: false,
      valid: false,
    })
  })
})

test('retiring waits for the claim to expire, and its check has a weight', () => {
  const retire = chain.tx.Handles.retireHandle()
  claim(claimOf(alice, 'Willow'))
  expect(refusal(() => chain.submit(alice, retire))).toBe('Invalid.Custom(255)')
  chain.produceBlocks(10)
  expect(chain.submit(alice, retire).error).toBeUndefined()
  const extension = runtimeOf(frequencyV2).extensions.find(({ name }) => name === 'HandlesSignedExtension')!
  expect([retire, chain.tx.Msa.create()].map((call) => extension.weight!(call, undefined))).toEqual([
    benchmark(13_385_000, 4019, 2),
    ZERO_WEIGHT,
  ])
})
