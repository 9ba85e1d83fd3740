import { calculate_state_root, create_proof, decode_proof } from '@acala-network/chopsticks-executor'
import { compactToU8a, stringToHex } from '@polkadot/util'
import fc from 'fast-check'
import {
  fromHex,
  type Hex,
  IncompleteProof,
  orderedRoot,
  provenState,
  proveRead,
  State,
  type StateVersion,
  toHex,
} from '../../../core'
import { seeded, someHex } from '../../support/arbitrary'

type Contents = Map<Hex, Hex>
type Batch = [Hex, Hex | undefined][]

// Few digits, so that keys meet and share prefixes. The stems reach the lengths at which a node's header grows.
const keys = fc
  .tuple(fc.constantFrom(0, 0, 0, 7, 15, 31, 158), fc.array(fc.constantFrom('00', '01', '10', 'f0'), { maxLength: 3 }))
  .map(([stem, tail]): Hex => `0x${'ab'.repeat(stem)}${tail.join('')}`)
const values = fc.oneof(someHex(0, 2), someHex(31, 34), someHex(0, 80))
const batches = fc.array(fc.tuple(keys, fc.option(values, { nil: undefined, freq: 3 })), { maxLength: 30, size: 'max' })
const versions = fc.constantFrom<StateVersion>(0, 1)

const writes = (batch: Batch) => new Map(batch.map(([key, value]) => [key, value && fromHex(value)]))
const stateOf = (batch: Batch, version: StateVersion = 1) => State.empty.with({ top: writes(batch) }, version)
const hexOf = (bytes?: Uint8Array) => bytes && toHex(bytes)
const theirRoot = (contents: Iterable<[Hex, Hex]>, version: number) => calculate_state_root([...contents], version)

function apply(batch: Batch, contents: Contents = new Map()): Contents {
  for (const [key, value] of batch) {
    if (value) contents.set(key, value)
    else contents.delete(key)
  }
  return contents
}

describe('the root', () => {
  test('is smoldot’s after each batch of inserts and removals, and earlier states keep theirs', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(batches, { maxLength: 4 }), versions, async (history, version) => {
        const contents: Contents = new Map()
        const states = [State.empty]
        const roots = [await theirRoot([], version)]
        for (const batch of history) {
          states.push(states.at(-1)!.with({ top: writes(batch) }, version))
          roots.push(await theirRoot(apply(batch, contents), version))
          expect(states.at(-1)!.root()).toBe(roots.at(-1))
        }
        expect(states.map((state) => state.root())).toEqual(roots)
        const seen = [...states.at(-1)!.top.entries()].map(([key, { bytes }]) => [key, toHex(bytes)] as const)
        expect(new Map(seen)).toEqual(contents)
      }),
      seeded(100),
    )
  })

  test('covers the roots of the child tries that are not empty', async () => {
    const names = fc.constantFrom<Hex>('0x', '0x01', '0x0102')
    await fc.assert(
      fc.asyncProperty(
        batches,
        fc.array(fc.tuple(names, batches, fc.boolean()), { maxLength: 5 }),
        versions,
        async (top, steps, version) => {
          let state = stateOf(top, version)
          const children = new Map<Hex, Contents>()
          for (const [name, changes, kills] of steps) {
            const batch = kills ? [...(children.get(name) ?? [])].map(([key]): Batch[0] => [key, undefined]) : changes
            children.set(name, apply(batch, children.get(name)))
            state = state.with({ top: new Map(), children: new Map([[name, writes(batch)]]) }, version)
          }
          const contents = apply(top)
          for (const [name, child] of children) {
            const root = await theirRoot(child, version)
            expect(toHex(state.child(name).root())).toBe(root)
            if (child.size > 0) contents.set(`${stringToHex(':child_storage:default:')}${name.slice(2)}`, root)
          }
          expect(state.root()).toBe(await theirRoot(contents, version))
        },
      ),
      seeded(50),
    )
  })

  test.each([0, 1] as const)('is right for a node of every length, in version %d', async (version) => {
    const value: Hex = `0x${'07'.repeat(40)}`
    for (let length = 0; length < 300; length += length < 40 || (length > 130 && length < 165) ? 1 : 7) {
      const stem = 'ab'.repeat(length)
      const entries = [
        `0x00${stem}`,
        `0x10${stem}`,
        `0x10${stem}00`,
        `0x2000${stem}`,
        `0x2100${stem}00`,
        `0x2100${stem}10`,
      ].map((key): [Hex, Hex] => [key as Hex, value])
      const state = stateOf(entries, version)
      const all = entries.map(([key]) => key)
      expect(state.root()).toBe(await theirRoot(entries, version))
      expect([...provenState(state.root(), proveRead(state, all)).top.keys()]).toEqual(all)
    }
  })

  test('moves to version 1 as values are written again', async () => {
    const entries: [Hex, Hex][] = [['0x01', `0x${'07'.repeat(33)}`]]
    const old = stateOf(entries, 0)
    expect(old.with({ top: new Map() }, 1).root()).toBe(await theirRoot(entries, 0))
    expect(old.with({ top: writes(entries) }, 1).root()).toBe(await theirRoot(entries, 1))
  })

  test('leaves the offchain index out', async () => {
    const state = State.empty.with({ top: new Map(), offchain: writes([['0x01', '0x02']]) }, 1)
    expect(state.root()).toBe(await theirRoot([], 1))
    expect(hexOf(state.offchain.get('0x01'))).toBe('0x02')
  })

  test('of a list has the compact indices as keys', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(values, { maxLength: 100, size: 'max' }), versions, async (items, version) => {
        const entries = items.map((item, index): [Hex, Hex] => [toHex(compactToU8a(index)), item])
        expect(orderedRoot(items.map(fromHex), version)).toBe(await theirRoot(entries, version))
      }),
      seeded(15),
    )
  })
})

test('keys come in order, under a prefix and after a key', () => {
  fc.assert(
    fc.property(
      batches,
      fc.oneof(fc.constant<Hex>('0x'), keys),
      fc.option(keys, { nil: undefined }),
      (batch, prefix, after) => {
        const wanted = [...apply(batch).keys()].filter((key) => key.startsWith(prefix) && (!after || key > after))
        expect([...stateOf(batch).top.keys(prefix, after)]).toEqual(wanted.sort())
      },
    ),
    seeded(300),
  )
})

describe('a read proof', () => {
  const cases = fc
    .tuple(batches, fc.array(keys, { maxLength: 3 }), versions)
    .map(([batch, others, version]) => {
      const contents = apply(batch)
      return {
        contents,
        version,
        state: stateOf(batch, version),
        asked: [...[...contents.keys()].slice(0, 2), ...others],
      }
    })
    .filter(({ contents }) => contents.size > 0)

  test('shows the value or the absence of each key, and needs every one of its parts', () => {
    fc.assert(
      fc.property(cases, ({ contents, state, asked }) => {
        const proof = proveRead(state, asked)
        const read = (parts: Hex[]) => asked.map((key) => hexOf(provenState(state.root(), parts).top.get(key)))
        expect(read(proof)).toEqual(asked.map((key) => contents.get(key)))
        for (const index of proof.keys()) {
          expect(() => read(proof.with(index, `${proof[index]}00`))).toThrow(IncompleteProof)
        }
      }),
      seeded(50),
    )
  })

  test('is understood by smoldot', async () => {
    await fc.assert(
      fc.asyncProperty(cases, async ({ contents, state, asked }) => {
        const shown = new Map(await decode_proof(state.root(), proveRead(state, asked)))
        expect(asked.map((key) => shown.get(key))).toEqual(asked.map((key) => contents.get(key)))
      }),
      seeded(60),
    )
  })

  test('from smoldot is understood', async () => {
    await fc.assert(
      fc.asyncProperty(cases, async ({ contents }) => {
        const [root, proof] = await create_proof([], [...contents])
        const { top } = provenState(root, proof)
        expect(new Map([...top.keys()].map((key) => [key, hexOf(top.get(key))]))).toEqual(contents)
      }),
      seeded(30),
    )
  })

  test('reaches from the state root into a child trie', () => {
    fc.assert(
      fc.property(cases, ({ contents, state: base, asked, version }) => {
        const state = base.with({ top: new Map(), children: new Map([['0x01', writes([...contents])]]) }, version)
        const child = provenState(state.root(), proveRead(state, asked, '0x01')).child('0x01')
        expect(asked.map((key) => hexOf(child.get(key)))).toEqual(asked.map((key) => contents.get(key)))
        const absent = provenState(state.root(), proveRead(state, asked, '0x02')).child('0x02')
        expect(absent.get(asked[0])).toBeUndefined()
      }),
      seeded(30),
    )
  })

  test('of all keys is a state that can be written to', async () => {
    await fc.assert(
      fc.asyncProperty(cases, batches, async ({ contents, state, version }, batch) => {
        const proven = provenState(state.root(), proveRead(state, [...contents.keys()]))
        const expected = await theirRoot(apply(batch, new Map(contents)), version)
        expect(proven.with({ top: writes(batch) }, version).root()).toBe(expected)
      }),
      seeded(30),
    )
  })
})
