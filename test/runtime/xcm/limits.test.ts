import fc from 'fast-check'
import { CodecError, decode, encode, fromHex, tuple, type Type } from '../../../core'
import {
  Assets,
  fungible,
  generalIndex,
  HERE,
  location,
  Location,
  nonFungible,
  parachain,
  PARENT,
  QueuedXcm,
  UncheckedVersionedAssets,
  VersionedAssets,
  VersionedXcm,
} from '../../../runtime/xcm'
import { arbitrary, seeded } from '../../support/arbitrary'
import { CLEAR_ORIGIN, dot, native, op, withdraw } from './support'

const reread = <T>(type: Type<T>, value: unknown) => decode(type, encode(type, value as T))
const flat = (count: number) => Array(count).fill(CLEAR_ORIGIN)
const nested = (levels: number, innermost = flat(1)) =>
  levels === 1 ? innermost : [op('SetAppendix', nested(levels - 1, innermost))]
const tokens = (count: number) =>
  Array.from({ length: count }, (_, index) => fungible(location(0, generalIndex(index)), 1n))

describe.each(['V3', 'V4', 'V5'])('in %s', (version) => {
  const read = (type, value) => () => reread(type, { type: version, value })

  test('a message has at most 100 instructions, counting those inside others', () => {
    expect(read(VersionedXcm, flat(100))).not.toThrow()
    expect(read(VersionedXcm, flat(101))).toThrow('more than 100 instructions')
    const split = (count) => [op('SetAppendix', flat(49)), op('SetErrorHandler', flat(count))]
    expect(read(VersionedXcm, split(49))).not.toThrow()
    expect(read(VersionedXcm, split(50))).toThrow('more than 100 instructions')
  })

  test('a message from a queue nests 8 levels deep, and one in a call as deep as its instructions go', () => {
    expect(read(QueuedXcm, nested(8))).not.toThrow()
    expect(read(QueuedXcm, nested(9))).toThrow('nested deeper')
    expect(read(VersionedXcm, nested(100))).not.toThrow()
  })

  test('a list of assets is a level of nesting too', () => {
    expect(read(QueuedXcm, nested(7, [withdraw(dot(1))]))).not.toThrow()
    expect(read(QueuedXcm, nested(8, [withdraw(dot(1))]))).toThrow('nested deeper')
  })

  test('a list has at most 20 assets, and no amount of zero, except in an event', () => {
    expect(read(VersionedAssets, tokens(20))).not.toThrow()
    expect(read(VersionedAssets, tokens(21))).toThrow('over the limit of 20')
    expect(read(VersionedAssets, [native(0)])).toThrow('cannot be zero')
    expect(read(UncheckedVersionedAssets, [native(0), ...tokens(21)])().value).toHaveLength(22)
  })
})

test('junctions are a level of nesting from version 4 on', () => {
  const value = nested(8, [op('DescendOrigin', [parachain(1)])])
  expect(() => reread(QueuedXcm, { type: 'V3', value })).not.toThrow()
  expect(() => reread(QueuedXcm, { type: 'V4', value })).toThrow('nested deeper')
})

test('two messages side by side are counted apart', () => {
  const message = { type: 'V5', value: flat(100) }
  expect(reread(tuple(VersionedXcm, QueuedXcm), [message, message])).toEqual([message, message])
})

const instance = (id, index) => nonFungible(id, { type: 'Index', value: BigInt(index) })

test.each([
  ['by id', [native(9), dot(1)]],
  ['by number rather than by bytes', [255, 256].map((id) => fungible(location(0, parachain(id)), 1n))],
  ['with tokens before instances', [dot(1), instance(PARENT, 1)]],
  ['by instance', [instance(HERE, 1), instance(HERE, 2)]],
])('assets must be sorted %s, and none repeated', (_, [first, second]) => {
  expect(reread(Assets, [first, second])).toEqual([first, second])
  expect(() => reread(Assets, [second, first])).toThrow('out of order')
  expect(() => reread(Assets, [second, second])).toThrow('there twice')
})

test('two amounts of one token are a repeat', () => {
  expect(() => reread(Assets, [dot(1), dot(2)])).toThrow('there twice')
})

test('a location has at most 8 junctions', () => {
  const deep = (count) => location(0, ...Array(count).fill(op('OnlyChild')))
  expect(reread(Location, deep(8))).toEqual(deep(8))
  expect(() => encode(Location, deep(9))).toThrow('9 junctions are over the limit of 8')
  expect(() => decode(Location, fromHex(`0x0009${'07'.repeat(9)}`))).toThrow(CodecError)
})

test.each([
  ['nothing', '0x'],
  ['version 2', '0x02040a'],
  ['version 6', '0x06040a'],
  ['an instruction of version 5 in version 4', '0x04043300'],
  ['Westend by name in version 5', '0x0504250904'],
  ['a billion instructions that are not there', '0x05feffffff'],
  ['a byte too many', '0x05040a00'],
  ['two hints', '0x05043308000000000000'],
] as const)('%s is no message', (_, bytes) => expect(() => decode(QueuedXcm, fromHex(bytes))).toThrow(CodecError))

test('a damaged message is refused, or is exactly the bytes of another', () => {
  fc.assert(
    fc.property(arbitrary(VersionedXcm), fc.nat(), fc.nat(255), (message, at, byte) => {
      const bytes = encode(VersionedXcm, message)
      bytes[at % bytes.length] = byte
      let decoded
      try {
        decoded = decode(QueuedXcm, bytes)
      } catch (error) {
        return void expect(error).toBeInstanceOf(CodecError)
      }
      expect(encode(VersionedXcm, decoded)).toEqual(bytes)
    }),
    seeded(200),
  )
})
