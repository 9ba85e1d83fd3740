import { TypeRegistry } from '@polkadot/types'
import fc from 'fast-check'
import * as codec from '../../../core'
import {
  array,
  bool,
  btreeMap,
  byteArray,
  bytes,
  CodecError,
  compact,
  decode,
  encode,
  fromJson,
  option,
  parseJson,
  result,
  stringifyJson,
  struct,
  text,
  toHex,
  toJson,
  tuple,
  type Type,
  variants,
  vec,
} from '../../../core'
import { arbitrary, seeded } from '../../support/arbitrary'
import { fromPolkadotJs } from '../../support/polkadot-js'

const registry = new TypeRegistry()

/** One type, as each library defines it. */
interface Twin {
  type: Type
  name: string
}

let registered = 0
function twin(type: Type, definition): Twin {
  const name = `Generated${registered++}`
  registry.register({ [name]: definition })
  return { type, name }
}

const UNSIGNED = ['u8', 'u16', 'u32', 'u64', 'u128']
const integer = (name: string): Twin => ({ type: codec[name], name })
const leaves = fc.constantFrom<Twin>(
  ...[...UNSIGNED, 'i8', 'i16', 'i32', 'i64', 'i128'].map(integer),
  ...UNSIGNED.map((name) => ({ type: compact(codec[name]), name: `Compact<${name}>` })),
  { type: bool, name: 'bool' },
  { type: text, name: 'Text' },
  { type: bytes, name: 'Bytes' },
  { type: byteArray(20), name: '[u8;20]' },
)

const { twins } = fc.letrec<{ twins: Twin }>((tie) => {
  const one = tie('twins')
  const two = fc.tuple(one, one)
  return {
    twins: fc.oneof(
      { maxDepth: 3 },
      leaves,
      one.map((item) => twin(vec(item.type), `Vec<${item.name}>`)),
      one.map((item) => twin(array(item.type, 2), `[${item.name};2]`)),
      one.filter(({ type }) => type.shape.kind !== 'option').map((a) => twin(option(a.type), `Option<${a.name}>`)),
      one.map((item) => twin(btreeMap(codec.u32, item.type), `BTreeMap<u32,${item.name}>`)),
      two.map(([a, b]) => twin(tuple(a.type, b.type), `(${a.name},${b.name})`)),
      two.map(([a, b]) => twin(result(a.type, b.type), `Result<${a.name},${b.name}>`)),
      two.map(([a, b]) => twin(struct('S', { one: a.type, other: b.type }), { one: a.name, other: b.name })),
      two.map(([a, b]) =>
        twin(variants('E', { Bare: null, One: a.type, Named: { field: b.type } }), {
          _enum: { Bare: 'Null', One: a.name, Named: { field: b.name } },
        }),
      ),
    ),
  }
})

const samples = twins.chain((twin) => arbitrary(twin.type).map((value) => ({ ...twin, value })))

test('polkadot.js reads the value that was written, and writes the same bytes', () => {
  fc.assert(
    fc.property(samples, ({ type, name, value }) => {
      const encoded = encode(type, value)
      const theirs = registry.createType(name, encoded)
      expect(fromPolkadotJs(type, theirs)).toEqual(value)
      expect(toHex(theirs.toU8a())).toBe(toHex(encoded))
      expect(decode(type, theirs.toU8a())).toEqual(value)
    }),
    seeded(300),
  )
})

test('compacts agree on both sides of every power of two', () => {
  for (let bits = 0n; bits <= 128n; bits++) {
    for (const value of [2n ** bits - 1n, 2n ** bits].filter((value) => value < 2n ** 128n)) {
      const theirs = registry.createType('Compact<u128>', value).toU8a()
      expect(toHex(encode(compact(codec.u128), value))).toBe(toHex(theirs))
      expect(decode(compact(codec.u128), theirs)).toBe(value)
    }
  }
})

test('an encoding that is cut short or has a byte more is refused', () => {
  fc.assert(
    fc.property(samples, fc.nat(), ({ type, value }, cut) => {
      const encoded = encode(type, value)
      expect(() => decode(type, encoded.subarray(0, cut % encoded.length))).toThrow('truncated')
      expect(() => decode(type, Uint8Array.of(...encoded, 0))).toThrow('1 trailing bytes')
    }),
    seeded(150),
  )
})

test('damaged bytes are refused with a CodecError, or are the one encoding of another value', () => {
  fc.assert(
    fc.property(samples, fc.nat(), fc.nat(255), ({ type, value }, position, byte) => {
      const encoded = encode(type, value)
      const damaged = encoded.with(position % encoded.length, byte)
      let decoded
      try {
        decoded = decode(type, damaged)
      } catch (error) {
        return expect(error).toBeInstanceOf(CodecError)
      }
      // As in Rust, a map may come in any order.
      fc.pre(!JSON.stringify(type, (_, part) => (typeof part === 'bigint' ? 0 : part)).includes('BTreeMap'))
      expect(encode(type, decoded)).toEqual(damaged)
    }),
    seeded(200),
  )
})

test('a Buffer or a view into a larger array decodes as the bytes that it shows', () => {
  fc.assert(
    fc.property(samples, ({ type, value }) => {
      const padded = Buffer.from([7, 7, 7, ...encode(type, value), 7])
      const decoded = decode(type, padded.subarray(3, -1))
      expect(decode(type, Uint8Array.from(padded).subarray(3, -1))).toEqual(value)
      padded.fill(0)
      expect(decoded).toEqual(value)
    }),
    seeded(100),
  )
})

test('a value comes back from its JSON text', () => {
  fc.assert(
    fc.property(samples, ({ type, value }) => {
      expect(fromJson(type, parseJson(stringifyJson(toJson(type, value))))).toEqual(value)
    }),
    seeded(150),
  )
})
