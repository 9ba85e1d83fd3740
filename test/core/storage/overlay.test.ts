import fc from 'fast-check'
import { childRootKey, type Hex, NO_SCOPE, Overlay, State, Store, toHex, TopStore, u8, utf8 } from '../../../core'
import { RawCell } from '../../../core/storage/cell'
import { seeded } from '../../support/arbitrary'

const CHILD = '0x01'

function open(state = State.empty) {
  const overlay = new Overlay(state)
  const top = new TopStore(() => overlay.top, NO_SCOPE)
  const child = new Store(() => overlay.child(CHILD), NO_SCOPE)
  const offchain = new Store(() => overlay.offchain, NO_SCOPE)
  return { overlay, top, child, stores: [top, child, offchain], commit: () => state.with(overlay.changes(), 1) }
}

const keys = fc
  .array(fc.constantFrom('00', '01', 'f0'), { minLength: 1, maxLength: 2 })
  .map((parts): Hex => `0x${parts.join('')}`)
const { steps } = fc.letrec((tie) => ({
  steps: fc.array(
    fc.oneof(
      { maxDepth: 3 },
      fc.record({
        action: fc.constantFrom('set', 'set', 'set', 'remove', 'clear', 'list'),
        trie: fc.nat(2),
        key: keys,
        byte: fc.nat(255),
      }),
      fc.record({ action: fc.constantFrom('keep', 'refuse', 'throw'), inner: tie('steps') }),
    ),
    { maxLength: 6, size: 'max' },
  ),
}))

test('nested transactions over the main, child and offchain tries behave as copies of plain maps do', () => {
  fc.assert(
    fc.property(fc.array(steps, { maxLength: 4 }), (blocks) => {
      let state = State.empty
      let maps = [0, 1, 2].map(() => new Map<Hex, number>())
      const under = (trie: number, prefix: Hex) => [...maps[trie].keys()].filter((key) => key.startsWith(prefix)).sort()
      for (const block of blocks) {
        const { overlay, stores, commit } = open(state)
        const transact = ({ action, inner }) => {
          const before = maps.map((map) => new Map(map))
          const failure = new Error('on purpose')
          const work = () => {
            inner.forEach(run)
            if (action === 'throw') throw failure
          }
          try {
            overlay.transaction(work, () => action === 'keep')
          } catch (error) {
            if (error !== failure) throw error
          }
          if (action !== 'keep') maps = before
        }
        const run = (step) => {
          const { action, trie, key, byte } = step
          if (step.inner) return transact(step)
          const store = stores[trie]
          const matching = under(trie, key)
          if (action === 'list') expect([...store.keys(key)]).toEqual(matching)
          if (action === 'clear') expect(store.clear(key)).toBe(matching.length)
          if (action === 'remove') store.remove(key)
          for (const gone of { clear: matching, remove: [key] }[action] ?? []) maps[trie].delete(gone)
          if (action === 'set') {
            store.set(key, u8, byte)
            maps[trie].set(key, byte)
          }
          expect(store.get(key, u8)).toBe(maps[trie].get(key))
        }
        ;(block as unknown[]).forEach(run)
        state = commit()
        const stored = [state.top, state.child(CHILD), state.offchain].map(
          (trie) =>
            new Map(
              [...trie.keys()].filter((key) => key !== childRootKey(CHILD)).map((key) => [key, trie.get(key)![0]]),
            ),
        )
        expect(stored).toEqual(maps)
        expect(state.top.get(childRootKey(CHILD)) !== undefined).toBe(maps[1].size > 0)
      }
    }),
    seeded(100),
  )
})

function withKeys(...keys: Hex[]) {
  const { top, child, commit } = open()
  for (const key of keys) top.set(key, u8, 1)
  child.set('0x01', u8, 1)
  return open(commit())
}

test('a key that is removed while keys are listed is skipped', () => {
  const { top } = withKeys('0x0101', '0x0102', '0x0103')
  const listing = top.keys('0x01')
  listing.next()
  top.remove('0x0102')
  expect([...listing]).toEqual(['0x0103'])
})

test('a limit on clearing counts the keys of earlier blocks, and this block’s writes all go', () => {
  const { top } = withKeys('0x0101', '0x0102', '0x0103', '0x0104')
  for (const key of ['0x0100', '0x0104', '0x0105'] as const) top.set(key, u8, 2)
  expect(top.clear('0x01', 2)).toBe(5)
  expect([...top.keys('0x01')]).toEqual(['0x0103'])
  // As in Substrate, the same limit meets the same keys again.
  expect(top.clear('0x01', 2)).toBe(0)
})

test('the root of a child trie cannot be written directly', () => {
  const { top, overlay } = withKeys()
  const key = childRootKey(CHILD)
  top.setBytes(key, Uint8Array.of(1))
  top.set(key, u8, 1)
  top.append(key, u8, 1)
  top.remove(key)
  expect(overlay.changes().top.size).toBe(0)
})

test.each(['', ':', ':child_storage:default:'])(
  'clearing the prefix %j, which covers child tries, does nothing',
  (prefix) => {
    const { top, overlay } = withKeys(toHex(utf8(':code')))
    expect(top.clear(toHex(utf8(prefix)))).toBe(0)
    expect(overlay.changes().top.size).toBe(0)
  },
)

test('transactions that are begun by hand nest', () => {
  const overlay = new Overlay(State.empty)
  const write = (key) => overlay.top.write(key, new RawCell(Uint8Array.of(1)))
  for (const key of ['0x01', '0x02', '0x03']) void (overlay.begin(), write(key))
  overlay.commit()
  overlay.rollback()
  write('0x04')
  overlay.commit()
  expect([...overlay.changes().top.keys()]).toEqual(['0x01', '0x04'])
  for (const end of ['commit', 'rollback'] as const) expect(() => overlay[end]()).toThrow('no storage transaction')
})
