import { alice, bob, keyPair, ROOT } from '../../../..'
import { encode, utf8 } from '../../../../core'
import { ClaimHandlePayload } from '../../../../pallets/frequency/handles/types'
import { type Frequency, names, newFrequency } from '../../../support'
import { claimHandle, signedClaim } from '../../../support/handles'
import { addKey, type MsaKey, newMsa } from '../../../support/msa'

let chain: Frequency
let user: MsaKey
beforeEach(async () => {
  chain = await newFrequency()
  user = newMsa(chain, alice)
})

const shown = () => chain.query.Handles.MSAIdToDisplayName(user.msaId)
const holder = (base: string, suffix: number) =>
  chain.query.Handles.CanonicalBaseHandleAndSuffixToMSAId(utf8(base), suffix)
/** Counted from the block that the next call goes into. */
const inBlocks = (count: number) => chain.head.number + 1 + count

describe('a claim', () => {
  test('is stored both ways, whoever sends it', () => {
    const receipt = chain.submit(bob, chain.tx.Handles.claimHandle(signedClaim(chain, user, ' AbC  défg ', 40)))
    const handle = utf8('AbC défg.23')
    expect(receipt.event('Handles.HandleClaimed')).toEqual({ msaId: user.msaId, handle })
    expect(shown()).toEqual([handle, 40])
    expect(holder('abcdefg', 23)).toBe(user.msaId)
    expect(chain.query.Handles.CanonicalBaseHandleToSuffixIndex(utf8('abcdefg'))).toEqual([0, 10])
  })

  test.each(['sr25519', 'ed25519', 'ecdsa'] as const)('can be signed by a further %s key of the MSA', (scheme) => {
    claimHandle(chain, addKey(chain, user, keyPair('//Further', scheme)), 'abcdefg')
    expect(holder('abcdefg', 23)).toBe(user.msaId)
  })

  test('fails if the MSA has a handle, before the base is looked at', () => {
    claimHandle(chain, user, 'abcdefg')
    expect(() => claimHandle(chain, user, '@')).toThrow('Handles.MSAHandleAlreadyExists')
  })

  test('can be made again with the same signature once the handle is gone', () => {
    const claim = chain.tx.Handles.claimHandle(signedClaim(chain, user, 'abcdefg'))
    chain.dispatch(bob.id, claim)
    chain.dispatch(user.id, chain.tx.Handles.retireHandle())
    expect(chain.dispatch(bob.id, claim).event('Handles.HandleClaimed').handle).toEqual(utf8('abcdefg.65'))
  })

  test('goes under the empty key if its canonical form has over 32 bytes', () => {
    const handle = claimHandle(chain, user, '각각각각')
    const suffix = Number(handle.split('.')[1])
    expect(holder('', suffix)).toBe(user.msaId)
    expect(chain.apis.HandlesRuntimeApi.getHandleForMsa(user)?.canonicalBase).toHaveLength(0)
    expect(chain.apis.HandlesRuntimeApi.getMsaForHandle({ displayHandle: utf8(handle) })).toBe(user.msaId)
    chain.dispatch(user.id, chain.tx.Handles.retireHandle())
    expect(holder('', suffix)).toBeUndefined()
  })
})

describe('a change', () => {
  const change = (base: string) => chain.submit(bob, chain.tx.Handles.changeHandle(signedClaim(chain, user, base, 60)))

  test('retires the old handle and claims the new one, without waiting', () => {
    claimHandle(chain, user, 'abcdefg')
    const receipt = change('gfedcba')
    expect(names(receipt).filter((name) => name.startsWith('Handles'))).toEqual([
      'Handles.HandleRetired',
      'Handles.HandleClaimed',
    ])
    expect(receipt.event('Handles.HandleRetired')).toEqual({ msaId: user.msaId, handle: utf8('abcdefg.23') })
    expect(shown()).toEqual([utf8('gfedcba.64'), 60])
    expect([holder('abcdefg', 23), holder('gfedcba', 64)]).toEqual([undefined, user.msaId])
  })

  test('to the same base takes its next suffix', () => {
    claimHandle(chain, user, 'abcdefg')
    expect(change('abcdefg').event('Handles.HandleClaimed').handle).toEqual(utf8('abcdefg.65'))
  })

  test('that fails keeps the old handle', () => {
    claimHandle(chain, user, 'abcdefg', 40)
    const receipt = change('admin')
    expect(receipt.error).toBe('Handles.HandleIsNotAllowed')
    expect(names(receipt)).not.toContain('Handles.HandleRetired')
    expect([shown(), holder('abcdefg', 23)]).toEqual([[utf8('abcdefg.23'), 40], user.msaId])
  })

  test('needs a handle, before the base is looked at', () => {
    expect(change('@').error).toBe('Handles.MSAHandleDoesNotExist')
  })
})

describe.each(['claimHandle', 'changeHandle'] as const)('%s', (name) => {
  const errorOf = (claim) => chain.dispatch(bob.id, chain.tx.Handles[name](claim)).error
  beforeEach(() => {
    if (name === 'changeHandle') claimHandle(chain, user, 'Earlier')
  })

  test('needs a signed origin', () => {
    expect(chain.dispatch(ROOT, chain.tx.Handles[name](signedClaim(chain, user, 'abc'))).error).toBe('BadOrigin')
  })

  test('takes a base of 32 bytes, and no more', () => {
    expect(errorOf(signedClaim(chain, user, `${'𝔸'.repeat(8)}a`))).toBe('Handles.InvalidHandleByteLength')
    expect(errorOf(signedClaim(chain, user, '𝔸'.repeat(8)))).toBeUndefined()
  })

  test.each([
    [0, 'Handles.ProofHasExpired'],
    [1, undefined],
    [99, undefined],
    [100, 'Handles.ProofNotYetValid'],
  ])('with a payload that expires in %d blocks has the error %s', (blocks, error) => {
    expect(errorOf(signedClaim(chain, user, 'abc', inBlocks(blocks)))).toBe(error)
  })

  test('needs the owner’s signature of this very payload, between tags', () => {
    const claim = signedClaim(chain, user, 'abc', 40)
    const proofs = [
      signedClaim(chain, bob, 'abc', 40).proof,
      signedClaim(chain, user, 'abd', 40).proof,
      signedClaim(chain, user, 'abc', 41).proof,
      user.sign(encode(ClaimHandlePayload, claim.payload)),
    ]
    for (const proof of proofs) expect(errorOf({ ...claim, proof })).toBe('Handles.InvalidSignature')
  })

  test('checks the size, the key, the expiration and the signature, in that order', () => {
    const { proof } = signedClaim(chain, user, 'other')
    const attempts = [
      signedClaim(chain, bob, 'a'.repeat(33), 0),
      signedClaim(chain, bob, '@', 0),
      signedClaim(chain, user, '@', 0),
      signedClaim(chain, user, '@'),
    ]
    expect(attempts.map((claim) => errorOf({ ...claim, proof }))).toEqual([
      'Handles.InvalidHandleByteLength',
      'Handles.InvalidMessageSourceAccount',
      'Handles.ProofHasExpired',
      'Handles.InvalidSignature',
    ])
  })

  test.each([
    [Uint8Array.of(0x61, 0x62, 0xe9), 'InvalidHandleEncoding'],
    ['ab', 'InvalidHandleCharacterLength'],
    ['a.b', 'HandleContainsBlockedCharacters'],
    ['\ufeffabc', 'HandleDoesNotConsistOfSupportedCharacterSets'],
    ['Everyone', 'HandleIsNotAllowed'],
  ])('refuses the base %j with %s', (base, error) => {
    expect(errorOf(signedClaim(chain, user, base))).toBe(`Handles.${error}`)
  })
})
