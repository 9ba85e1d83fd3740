import { blake2AsHex, xxhashAsHex } from '@polkadot/util-crypto'
import {
  blake2_128Concat,
  bool,
  boundedVec,
  bytes,
  doubleMap,
  fromHex,
  hashed,
  identity,
  map,
  nMap,
  NO_SCOPE,
  Overlay,
  State,
  StorageAccessor,
  type StorageDeclaration,
  Store,
  struct,
  text,
  toHex,
  twox64Concat,
  u16,
  u32,
  u8,
  value,
  vec,
} from '../../../core'

const doc = ''
let overlay: Overlay
const store = new Store(() => overlay.top, NO_SCOPE)

beforeEach(() => {
  overlay = new Overlay(State.empty)
})

function declare<Keys extends readonly unknown[], V, Query>(
  declaration: StorageDeclaration<Keys, V, Query>,
  name = 'Item',
) {
  return new StorageAccessor(store, 'Pallet', name, declaration)
}

function nextBlock() {
  overlay = new Overlay(overlay.base.with(overlay.changes(), 1))
}

const joined = (...parts: string[]) => `0x${parts.map((part) => part.slice(2)).join('')}`
const prefix = joined(xxhashAsHex('Pallet', 128), xxhashAsHex('Item', 128))
const KEY = '0x07000000'

test.each([
  ['Blake2_128', blake2AsHex(KEY, 128), false],
  ['Blake2_256', blake2AsHex(KEY, 256), false],
  ['Blake2_128Concat', joined(blake2AsHex(KEY, 128), KEY), true],
  ['Twox128', xxhashAsHex(KEY, 128), false],
  ['Twox256', xxhashAsHex(KEY, 256), false],
  ['Twox64Concat', joined(xxhashAsHex(KEY, 64), KEY), true],
  ['Identity', KEY, true],
] as const)('%s puts an entry where FRAME does', (hasher, suffix, showsKeys) => {
  const item = declare(map(hashed(hasher, u32), u16, { doc }))
  item.set(7, 1)
  expect([...overlay.changes().top]).toEqual([[joined(prefix, suffix), Uint8Array.of(1, 0)]])
  expect([...item.values()]).toEqual([1])
  if (showsKeys) expect([...item.entries()]).toEqual([[[7], 1]])
  else expect(() => [...item.keys()]).toThrow(`${hasher} hides them`)
})

describe('an absent entry', () => {
  test('reads as undefined, or as the default', () => {
    expect(declare(value(u8, { doc })).get()).toBeUndefined()
    const item = declare(value(u8, { doc, default: 5 }))
    expect([item.get(), item.find(), item.has()]).toEqual([5, undefined, false])
  })

  test('is not one that holds false', () => {
    const item = declare(value(bool, { doc, default: true }))
    expect(item.mutate(() => false)).toBe(false)
    nextBlock()
    expect([item.has(), item.take(), item.has(), item.get()]).toEqual([true, false, false, true])
  })

  test('is what setting undefined leaves, and stays so when a change returns nothing', () => {
    const item = declare(value(u8, { doc }))
    item.set(1)
    item.set(undefined)
    item.mutate(() => {})
    expect(item.has()).toBe(false)
  })

  test('is how one that does not decode reads, which checkDecodes reports', () => {
    const item = declare(value(u16, { doc, default: 5 }))
    store.setBytes(item.key(), fromHex('0x01'))
    expect([item.get(), item.has()]).toEqual([5, true])
    expect(() => item.checkDecodes()).toThrow('Pallet.Item does not decode')
    store.setBytes(item.key(), fromHex('0x010000'))
    expect(item.get()).toBe(1)
    expect(() => item.checkDecodes()).toThrow('trailing')
  })
})

describe('a value', () => {
  const Record = struct('Record', { items: vec(u8) })

  test('is frozen, and changed through a draft', () => {
    const item = declare(map(identity(u8), Record, { doc, default: { items: [] } }))
    item.mutate(1, (draft) => void draft.items.push(1))
    nextBlock()
    expect([item.get(1), item.get(2)]).toEqual([{ items: [1] }, { items: [] }])
    for (const key of [1, 2]) expect(Object.isFrozen(item.get(key).items)).toBe(true)
  })

  test('that is bytes can be edited in place, and the edit taken back', () => {
    const item = declare(value(bytes, { doc }))
    item.set(Uint8Array.of(1))
    overlay.transaction(
      () => item.mutate((draft) => void draft!.fill(2)),
      () => false,
    )
    expect(item.get()).toEqual(Uint8Array.of(1))
  })

  test('that does not fit fails the transaction that wrote it, also under an appended item', () => {
    const item = declare(value(vec(u8), { doc }))
    expect(() => overlay.transaction(() => item.set([256]))).toThrow('Pallet.Item.0: 256 is out of range')
    const setAndAppend = () => {
      item.set([256])
      item.append(1)
    }
    expect(() => overlay.transaction(setAndAppend)).toThrow('Pallet.Item.0: 256 is out of range')
    expect(overlay.changes().top.size).toBe(0)
  })

  test('is translated from its old type, or dropped', () => {
    const old = declare(map(identity(u8), u8, { doc }))
    for (const key of [1, 2]) old.set(key, key)
    const item = declare(map(identity(u8), text, { doc }))
    expect(item.translate(u8, (number) => (number === 1 ? 'one' : undefined))).toBe(2)
    expect([...item.entries()]).toEqual([[[1], 'one']])
  })
})

describe('a map with several keys', () => {
  function filled() {
    const item = declare(nMap([twox64Concat(u8), blake2_128Concat(text), identity(u16)], u8, { doc }))
    item.set(1, 'a', 1, 10)
    item.set(2, 'a', 1, 40)
    nextBlock()
    item.set(1, 'a', 256, 20)
    item.set(1, 'b', 1, 30)
    return item
  }

  test('hashes each key by itself', () => {
    const key = joined(prefix, xxhashAsHex('0x01', 64), '0x01', blake2AsHex('0x0461', 128), '0x0461', '0x0100')
    expect(filled().key(1, 'a', 1)).toBe(key)
  })

  test('lists what is under a prefix, in the order of the encoded keys', () => {
    const item = filled()
    expect([...item.entries(1, 'a')]).toEqual([
      [[1, 'a', 256], 20],
      [[1, 'a', 1], 10],
    ])
    expect([...item.values(1)].sort()).toEqual([10, 20, 30])
    expect([...item.keys()]).toHaveLength(4)
  })

  test('removes what is under a prefix, and nothing else', () => {
    const item = filled()
    const other = declare(value(u8, { doc }), 'Other')
    other.set(1)
    expect(item.clear(1)).toBe(3)
    nextBlock()
    expect([...item.keys()]).toEqual([[2, 'a', 1]])
    expect([item.clear(), other.get()]).toEqual([1, 1])
  })

  test('lists the keys after a hidden one that is given', () => {
    const item = declare(doubleMap(hashed('Blake2_256', u8), identity(u8), u8, { doc }))
    item.set(1, 2, 3)
    expect([...item.entries(1)]).toEqual([[[1, 2], 3]])
  })

  test('names itself when a key does not fit', () => {
    expect(() => filled().get(256, 'a', 1)).toThrow('the key of Item: 256 is out of range')
  })
})

describe('appending', () => {
  test('gives the bytes of the whole list, also where its length takes a second byte', () => {
    const item = declare(value(vec(u8), { doc }))
    for (let count = 0; count < 70; count++) {
      expect(item.length()).toBe(count)
      item.append(7)
      if (count % 30 === 0) nextBlock()
    }
    expect(toHex(store.getBytes(item.key())!)).toBe(`0x1901${'07'.repeat(70)}`)
  })

  test('goes on for many items, and can be taken back', () => {
    const item = declare(value(vec(u32), { doc }))
    const numbers = [...Array(20_000).keys()]
    for (const number of numbers) item.append(number)
    overlay.transaction(
      () => item.append(0),
      () => false,
    )
    expect(item.get()).toEqual(numbers)
  })

  test('to a full list is refused, and the list is kept', () => {
    const item = declare(value(boundedVec(u8, 1), { doc }))
    item.append(1)
    expect(() => item.append(2)).toThrow('Pallet.Item: the list is full')
    expect(item.get()).toEqual([1])
  })

  test('to what is not a list is refused', () => {
    expect(() => declare(value(u8, { doc })).append(1 as never)).toThrow('only a list')
  })
})
