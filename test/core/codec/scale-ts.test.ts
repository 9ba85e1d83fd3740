import * as scale from 'scale-ts'
import { createChain, frequency } from '../../..'
import {
  bool,
  Call,
  compact,
  decode,
  encode,
  fromCodec,
  fromHex,
  struct,
  text,
  toCodec,
  tuple,
  u32,
  u8,
  vec,
} from '../../../core'

const Point = struct('Point', { x: u8, names: vec(text), size: compact(u32) })
const Theirs = scale.Struct({ x: scale.u8, names: scale.Vector(scale.str), size: scale.compact })
const point = { x: 7, names: ['a', 'é'], size: 300 }

test('a type is a codec, alone and between scale-ts’s own', () => {
  const bytes = Theirs.enc(point)
  expect([toCodec(Point).enc(point), toCodec(Point).dec(bytes)]).toEqual([bytes, point])
  const around = (inner) => scale.Tuple(scale.u16, scale.Vector(inner), scale.bool)
  const value = [513, [point, point], true]
  expect(around(toCodec(Point)).enc(value as never)).toEqual(around(Theirs).enc(value as never))
  expect(around(toCodec(Point)).dec(around(Theirs).enc(value as never))).toEqual(value)
})

test('it reads a view where that begins, and hex, and stays strict', () => {
  expect(toCodec(u8).dec(Uint8Array.of(1, 2, 3).subarray(2))).toBe(3)
  expect(toCodec(u32).dec('0x01010000')).toBe(257)
  expect(() => toCodec(u8).dec('0xzz')).toThrow('hex')
  expect(() => toCodec(bool).dec('0x02')).toThrow('bool')
  expect(() => toCodec(u32).dec('0x01')).toThrow('truncated')
})

test('a chain gives the codec of its calls', async () => {
  const chain = await createChain(frequency)
  const call = chain.tx.System.remark({ remark: Uint8Array.of(9) })
  expect(chain.codec(Call).enc(call)).toEqual(fromHex('0x00000409'))
  expect(chain.codec(Call).dec('0x00000409')).toEqual(call)
})

test('a codec is a type, whose bytes must fit the layout that it names', () => {
  const digits = scale.enhanceCodec(scale.u32, (text: string) => Number(text.trim()), String)
  const Pair = struct('Pair', { first: u8, second: fromCodec(digits, u32) })
  expect(encode(Pair, { first: 1, second: '2' })).toEqual(fromHex('0x0102000000'))
  expect(decode(Pair, fromHex('0x0102000000'))).toEqual({ first: 1, second: '2' })
  expect(() => encode(Pair, { first: 1, second: 2 as never })).toThrow('second: its codec cannot encode 2')
  expect(() => encode(fromCodec(digits, u8), '2')).toThrow('too long')
  expect(() => decode(fromCodec(scale.u16, u32), fromHex('0x01000100'))).toThrow('does not read all bytes')
  expect(() => fromCodec(u32 as never, digits as never)).toThrow('takes a scale-ts codec, and then')
})

test('its values are plain data, which a failed call cannot change', () => {
  const date = scale.enhanceCodec(scale.u8, Number, (time) => new Date(time))
  const Nested = fromCodec(scale.Struct({ at: date }), u8)
  expect(() => encode(Nested, { at: new Date(1) })).toThrow('plain data')
  expect(() => decode(Nested, Uint8Array.of(1))).toThrow('plain data')
})

test('its layout may hold a call', async () => {
  const chain = await createChain(frequency)
  const Timed = fromCodec(scale.Tuple(scale.u8, chain.codec(Call)), tuple(u8, Call))
  expect(chain.encode(Timed, [7, chain.tx.System.remark({ remark: Uint8Array.of(9) })])).toEqual(
    fromHex('0x0700000409'),
  )
})
