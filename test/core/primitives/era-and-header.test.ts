import { TypeRegistry } from '@polkadot/types'
import fc from 'fast-check'
import { decode, encode, Era, eraBirth, fromHex, Header, headerHash, mortalEra, toHex } from '../../../core'
import { arbitrary, seeded } from '../../support/arbitrary'
import { fromPolkadotJs } from '../../support/polkadot-js'

const registry = new TypeRegistry()

test('a mortal era has the bytes and the birth that polkadot.js gives it', () => {
  const periods = fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 100_000 }))
  fc.assert(
    fc.property(periods, fc.nat(), fc.nat(), (period, current, later) => {
      const era = mortalEra(period, current)
      const theirs = registry.createType('ExtrinsicEra', { period, current })
      expect(toHex(encode(Era, era))).toBe(theirs.toHex())
      expect(decode(Era, theirs.toU8a())).toEqual(era)
      expect(eraBirth(era, later)).toBe(registry.createType('ExtrinsicEra', theirs.toU8a()).asMortalEra.birth(later))
    }),
    seeded(200),
  )
})

test('the immortal era is one zero, and is born at genesis', () => {
  expect(toHex(encode(Era, undefined))).toBe('0x00')
  expect(decode(Era, fromHex('0x00'))).toBeUndefined()
  expect(eraBirth(undefined, 9)).toBe(0)
})

test.each(['0x1000', '0x4100'])('the bytes %s are no era', (hex) => {
  expect(() => decode(Era, fromHex(hex))).toThrow('no era has')
})

test.each([
  [100, 0],
  [2, 1],
  [2 ** 17, 0],
  [64, 64],
  [64, -1],
  [64, 0.5],
  [8192, 1],
  [NaN, NaN],
])('the period %d with the phase %d is not encoded as some other era', (period, phase) => {
  expect(() => encode(Era, { period, phase })).toThrow('no era has')
})

test('a header has the fields and the hash that polkadot.js gives it', () => {
  fc.assert(
    fc.property(arbitrary(Header), (header) => {
      const theirs = registry.createType('Header', encode(Header, header))
      expect(fromPolkadotJs(Header, theirs)).toEqual(header)
      expect(headerHash(header)).toBe(theirs.hash.toHex())
    }),
    seeded(50),
  )
})
