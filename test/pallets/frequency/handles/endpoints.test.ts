import { alice, bob } from '../../../..'
import { utf8 } from '../../../../core'
import { type Frequency, newFrequency } from '../../../support'
import { claimHandle } from '../../../support/handles'
import { newMsa } from '../../../support/msa'
import { ABCDEFG, frequencyWith, GFEDCBA } from './support'

let chain: Frequency
beforeAll(async () => {
  chain = await newFrequency()
  claimHandle(chain, newMsa(chain, alice), 'Abc Défg')
  newMsa(chain, bob)
})

test('the constants are Frequency’s', () => {
  expect(chain.constants.Handles).toEqual({ HandleSuffixMin: 10, HandleSuffixMax: 99, MortalityWindowSize: 100 })
})

describe('the runtime API', () => {
  const NOT_UTF8 = Uint8Array.of(0x61, 0x62, 0xff)
  const api = () => chain.apis.HandlesRuntimeApi

  test('gives an MSA’s handle in its parts', () => {
    const handle = { baseHandle: utf8('Abc Défg'), canonicalBase: utf8('abcdefg'), suffix: 23 }
    expect([1n, 2n].map((msaId) => api().getHandleForMsa({ msaId }))).toEqual([handle, undefined])
  })

  test('gives as many of the next suffixes as are asked for and left', () => {
    const next = (count: number) => api().getNextSuffixes({ baseHandle: utf8('ABCDEFG'), count }).suffixes
    expect([next(0), next(9)]).toEqual([[], ABCDEFG.slice(1)])
    expect(next(65_535)).toHaveLength(89)
  })

  test('validates a base, taken or not', () => {
    const bases = [utf8('abcdefg'), utf8('admin'), NOT_UTF8]
    expect(bases.map((baseHandle) => api().validateHandle({ baseHandle }))).toEqual([true, false, false])
  })

  test('reads bytes that are not UTF-8 as no text', () => {
    const { suffixes } = api().getNextSuffixes({ baseHandle: utf8(''), count: 3 })
    expect(api().getNextSuffixes({ baseHandle: NOT_UTF8, count: 3 })).toEqual({ baseHandle: NOT_UTF8, suffixes })
    expect(api().getMsaForHandle({ displayHandle: NOT_UTF8 })).toBeUndefined()
  })

  test('answers in SCALE', async () => {
    const displayHandle = `0x28${Buffer.from('abcdefg.23').toString('hex')}`
    expect(await chain.rpc('state_call', 'HandlesRuntimeApi_get_msa_for_handle', displayHandle)).toBe(
      '0x010100000000000000',
    )
  })
})

describe('RPC', () => {
  const INVALID_HANDLE = { code: 1, message: expect.stringContaining('InvalidHandle') }

  test('handles_getHandleForMsa answers with text, or null', async () => {
    const handle = { base_handle: 'Abc Défg', canonical_base: 'abcdefg', suffix: 23 }
    expect(await chain.rpc('handles_getHandleForMsa', 1)).toEqual(handle)
    expect(await chain.rpc('handles_getHandleForMsa', 2)).toBeNull()
  })

  test('handles_getNextSuffixes gives one suffix unless asked for more', async () => {
    const next = (...count) => chain.rpc('handles_getNextSuffixes', 'GFEDCBA', ...count)
    expect(await next()).toEqual({ base_handle: 'GFEDCBA', suffixes: [64] })
    expect(await next(null)).toEqual({ base_handle: 'GFEDCBA', suffixes: [64] })
    expect(await next(10)).toEqual({ base_handle: 'GFEDCBA', suffixes: GFEDCBA })
  })

  test('handles_getNextSuffixes gives at most a hundred', async () => {
    const wide = await frequencyWith({ suffixMax: 999 })
    expect(await wide.rpc('handles_getNextSuffixes', 'abc', 500)).toHaveProperty('suffixes.length', 100)
  })

  test('handles_getNextSuffixes takes any base of up to 32 bytes', async () => {
    expect(await chain.rpc('handles_getNextSuffixes', '@'.repeat(32))).toHaveProperty('suffixes.length', 1)
    await expect(chain.rpc('handles_getNextSuffixes', `${'é'.repeat(16)}a`)).rejects.toMatchObject(INVALID_HANDLE)
  })

  test.each([
    ['Abc Défg.23', 1],
    ['аbсdеfg.+023', 1],
    ['abcdefg.65', null],
    ['abcdefg', null],
    ['a'.repeat(38), null],
  ])('handles_getMsaForHandle finds for %s the MSA %s', async (handle, msaId) => {
    expect(await chain.rpc('handles_getMsaForHandle', handle)).toBe(msaId)
  })

  test('handles_getMsaForHandle refuses more than 38 bytes', async () => {
    await expect(chain.rpc('handles_getMsaForHandle', 'a'.repeat(39))).rejects.toMatchObject(INVALID_HANDLE)
  })

  test.each([
    ['Robert', true],
    ['é'.repeat(16), true],
    ['é'.repeat(17), false],
    ['Robert`', false],
    ['', false],
  ])('handles_validateHandle says of %j: %s', async (base, isValid) => {
    expect(await chain.rpc('handles_validateHandle', base)).toBe(isValid)
  })

  test.each([
    ['handles_getHandleForMsa', [-1]],
    ['handles_getNextSuffixes', ['abc', 65_536]],
    ['handles_getMsaForHandle', []],
    ['handles_validateHandle', [7]],
  ])('%s refuses the parameters %j', async (method, params) => {
    await expect(chain.rpc(method, ...params)).rejects.toMatchObject({ code: -32602 })
  })
})
