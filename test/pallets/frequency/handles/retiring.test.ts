import { alice, bob, keyPair, ROOT } from '../../../..'
import { utf8 } from '../../../../core'
import { type Frequency, newFrequency, refusal } from '../../../support'
import { claimHandle } from '../../../support/handles'
import { type MsaKey, newMsa } from '../../../support/msa'

let chain: Frequency
let user: MsaKey
beforeEach(async () => {
  chain = await newFrequency()
  user = newMsa(chain, keyPair('//Penniless'))
})

const retire = (key = user) => chain.submit(key, chain.tx.Handles.retireHandle())
const claimBriefly = () => claimHandle(chain, user, 'ABCDEFG', chain.head.number + 2)

test('a key with no tokens retires its handle, whose suffix stays used', () => {
  claimBriefly()
  expect(retire().event('Handles.HandleRetired')).toEqual({ msaId: user.msaId, handle: utf8('ABCDEFG.23') })
  const { MSAIdToDisplayName, CanonicalBaseHandleAndSuffixToMSAId } = chain.query.Handles
  expect(MSAIdToDisplayName(user.msaId)).toBeUndefined()
  expect(CanonicalBaseHandleAndSuffixToMSAId(utf8('abcdefg'), 23)).toBeUndefined()
  expect(claimHandle(chain, user, 'abcdefg')).toBe('abcdefg.65')
})

test('an MSA can retire only once its handle is gone', () => {
  claimBriefly()
  const retireMsa = () => chain.submit(user, chain.tx.Msa.retireMsa())
  expect(refusal(retireMsa)).toBe('Invalid.Custom(7)')
  retire()
  expect(retireMsa().event('Msa.MsaRetired')).toEqual({ msaId: user.msaId })
})

describe('the extension', () => {
  test('refuses a key with no MSA', () => {
    expect(refusal(() => retire({ ...alice, msaId: 0n }))).toBe('Invalid.Custom(6)')
  })

  test('refuses an MSA with no handle', () => {
    expect(refusal(retire)).toBe('Unknown.CannotLookup')
  })

  test('refuses until the block in which the claim expires', () => {
    claimHandle(chain, user, 'abcdefg', 10)
    chain.produceBlocks(8 - chain.head.number)
    expect(refusal(retire)).toBe('Invalid.Custom(255)')
    chain.produceBlock()
    expect(retire()).toMatchObject({ error: undefined, block: { number: 10 } })
  })

  test('keeps a second retirement out of the block', () => {
    const rich = newMsa(chain, alice)
    claimHandle(chain, rich, 'abcdefg', chain.head.number + 2)
    const [first] = [1, 2].map(() => chain.send(rich, chain.tx.Handles.retireHandle()))
    expect(chain.produceBlock().receipts.map(({ hash }) => hash)).toEqual([first])
  })
})

describe('past the extension', () => {
  const errorFrom = (origin) => chain.dispatch(origin, chain.tx.Handles.retireHandle()).error

  test('the call needs a signed origin, an MSA and a handle', () => {
    expect([ROOT, bob.id, user.id].map(errorFrom)).toEqual([
      'BadOrigin',
      'Handles.InvalidMessageSourceAccount',
      'Handles.MSAHandleDoesNotExist',
    ])
  })

  test('the call does not wait for the claim to expire', () => {
    claimHandle(chain, user, 'abcdefg')
    expect(errorFrom(user.id)).toBeUndefined()
  })

  test.each([
    [utf8('no suffix'), 'Handles.InvalidHandle'],
    [Uint8Array.of(0xff, 0x2e, 0x31), 'Handles.InvalidHandleEncoding'],
  ])('a malformed stored handle reads as none, and cannot be retired', (stored, error) => {
    chain.edit(({ storage }) => storage.Handles.MSAIdToDisplayName.set(user.msaId, [stored, 0]))
    expect(chain.apis.HandlesRuntimeApi.getHandleForMsa(user)).toBeUndefined()
    expect(errorFrom(user.id)).toBe(error)
  })
})
