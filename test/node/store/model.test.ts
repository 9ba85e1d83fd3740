/** Holds the store against a model in which each block's state is a plain map. */
import fc from 'fast-check'
import { defineRuntime, System } from '../../..'
import { finish, type Hex, State, toHex } from '../../../core'
import { type Database, LmdbDatabase, revert, setHead, snapshot, unwind } from '../../../node'
import { newNode } from '../../support/node'
import { onDisk, reopen, STORES } from './stores'

const bare = defineRuntime({ System: [0, System] }).configure({
  version: { specName: 'bare', specVersion: 1 },
  pallets: {},
})

const [PREFIX, CHILD] = ['0xeeee', '0x77'] as const
const KEYS = ['', '00', '01', '0100', '0101', '10', 'ff'].map((end): Hex => `${PREFIX}${end}`)

type Contents = Map<string, string>
interface Block {
  hash: Hex
  parent?: Block
  number: number
  contents: Contents
}

const write = fc.tuple(fc.boolean(), fc.constantFrom(...KEYS), fc.constantFrom(undefined, 0, 5, 40, 300), fc.nat(3))
const command = fc.oneof(
  { weight: 6, arbitrary: fc.record({ do: fc.constant('build' as const), finalize: fc.boolean() }) },
  {
    weight: 6,
    arbitrary: fc.record({ do: fc.constant('edit' as const), writes: fc.array(write, { minLength: 1, maxLength: 5 }) }),
  },
  {
    weight: 5,
    arbitrary: fc.record({
      do: fc.constantFrom('fork', 'setHead', 'snapshot', 'revert', 'unwind', 'reopen'),
      pick: fc.nat(),
    }),
  },
)

function contentsOf(state: State): Contents {
  const tries = [['top', state.top] as const, ['child', state.child(CHILD)] as const]
  return new Map(
    tries.flatMap(([name, trie]) =>
      [...trie.entries(PREFIX)].map(([key, { bytes }]) => [name + key, toHex(bytes)] as const),
    ),
  )
}

const ancestry = (block?: Block): Block[] => (block ? [block, ...ancestry(block.parent)] : [])

async function run(database: Database, states: number | undefined, commands) {
  let node = newNode(bare, { database, pruning: { states } })
  let head: Block = { hash: node.head.hash, number: 0, contents: new Map() }
  let [finalized, current] = [head, new Map(head.contents)]
  const blocks = new Map([[head.hash, head]])
  const snapshots: { taken; head: Block; finalized: Block; current: Contents }[] = []
  /** Pruning may have taken anything older. */
  let horizon = 0
  const isSafe = (block: Block) =>
    blocks.has(block.hash) && (ancestry(block).find((each) => ancestry(head).includes(each))?.number ?? -1) >= horizon
  const pick = <T>(list: T[], index: number) => list[index % list.length]
  const note = (hash: Hex, parent: Block, contents: Contents) =>
    blocks.get(hash) ??
    blocks.set(hash, { hash, parent, number: parent.number + 1, contents: new Map(contents) }).get(hash)!

  /** With the edits that were made while each block was last the head. */
  const lastSeen = new Map<Block, Contents>()

  for (const step of commands) {
    for (const block of ancestry(head)) if (block.parent) lastSeen.set(block.parent, block.contents)
    lastSeen.set(head, new Map(current))
    const safe = [...blocks.values()].filter(isSafe)
    if (step.do === 'build') {
      head = note(node.seal({ finalize: step.finalize }).block.hash, head, current)
      if (step.finalize) finalized = head
    } else if (step.do === 'edit') {
      const [top, child] = [new Map(), new Map()]
      for (const [inChild, key, length, byte] of step.writes) {
        const value = length === undefined ? undefined : new Uint8Array(length).fill(byte)
        ;(inChild ? child : top).set(key, value)
        if (value) current.set((inChild ? 'child' : 'top') + key, toHex(value))
        else current.delete((inChild ? 'child' : 'top') + key)
      }
      node.edit({ top, children: new Map([[CHILD, child]]) })
    } else if (step.do === 'fork') {
      const parent = pick(
        safe.filter((block) => block.number < head.number && ancestry(block).includes(finalized)),
        step.pick,
      )
      const logs = [{ type: 'PreRuntime', value: ['0x00000000', Uint8Array.of(step.pick)] }] as const
      if (parent)
        note(
          node.seal({ parent: node.blocks.byHash(parent.hash), finalize: false, logs }).block.hash,
          parent,
          lastSeen.get(parent) ?? parent.contents,
        )
    } else if (step.do === 'setHead') {
      const target = pick(safe, step.pick)
      finish(setHead(node, node.blocks.byHash(target.hash)!))
      current = new Map(lastSeen.get(target) ?? target.contents)
      head = finalized = target
    } else if (step.do === 'snapshot') {
      snapshots.push({ taken: snapshot(node), head, finalized, current: new Map(current) })
    } else if (step.do === 'revert') {
      const chosen = pick(
        snapshots.filter((each) => [each.head, each.finalized].every((block) => safe.includes(block))),
        step.pick,
      )
      if (!chosen) continue
      revert(node, chosen.taken)
      ;[head, finalized, current] = [chosen.head, chosen.finalized, new Map(chosen.current)]
    } else if (step.do === 'unwind') {
      const target = pick(ancestry(head).slice(1).filter(isSafe), step.pick)
      if (!target) continue
      const first = ancestry(head).find(({ parent }) => parent === target)!
      unwind(node, head.number - target.number)
      for (const block of [...blocks.values()].filter((each) => ancestry(each).includes(first))) {
        expect(node.blocks.byHash(block.hash)).toBeUndefined()
        blocks.delete(block.hash)
      }
      ;[head, finalized, current] = [
        target,
        finalized.number > target.number ? target : finalized,
        new Map(target.contents),
      ]
    } else {
      node = newNode(bare, { database: (database = await reopen(database)), pruning: { states } })
    }

    horizon = Math.max(horizon, finalized.number + 1 - (states ?? Infinity))
    for (const block of [...blocks.values()])
      if (!isSafe(block) && !ancestry(head).includes(block)) blocks.delete(block.hash)
    expect([node.head.hash, node.blocks.finalized.hash]).toEqual([head.hash, finalized.hash])
    expect(contentsOf(node.state)).toEqual(current)
    for (const block of ancestry(head)) expect(node.blocks.byNumber(block.number)!.hash).toBe(block.hash)
  }
  for (const block of [...blocks.values()].filter(isSafe)) {
    const { state, header } = node.blocks.byHash(block.hash)!
    expect([contentsOf(state), state.root()]).toEqual([block.contents, header.stateRoot])
  }
  if (database instanceof LmdbDatabase) expectNothingLeftOver(database)
}

/** With all history pruned, the file must hold exactly the records of one state. */
function expectNothingLeftOver(database: LmdbDatabase) {
  const node = newNode(bare, { database, pruning: { states: 1 } })
  // A block that was never built before, so that no fork grows from it.
  const { block } = node.seal({ logs: [{ type: 'PreRuntime', value: ['0xffffffff', Uint8Array.of()] }] })
  while (node.blocks.prune());
  const copied = (trie) => new Map([...trie.entries()].map(([key, { bytes }]) => [key, bytes]))
  const genesis = State.empty.with(
    { top: copied(block.state.top), children: new Map([[CHILD, copied(block.state.child(CHILD))]]) },
    1,
  )
  const fresh = onDisk()
  expect(newNode(bare, { database: fresh, genesis }).state.root()).toBe(block.header.stateRoot)
  expect(database.stats().tables.tries.count).toBe(fresh.stats().tables.tries.count)
  expect(database.stats().tables.states.count).toBe(1)
}

test.each(STORES)(
  'building, editing, forking, reverting, unwinding, pruning and reopening %s agree with the model',
  async (_, newDatabase) => {
    const commands = fc.array(command, { minLength: 20, maxLength: 50 })
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(undefined, 1, 3), commands, (states, steps) =>
        run(newDatabase(), states, steps),
      ),
      { seed: 4, numRuns: 25, endOnFailure: true },
    )
  },
  120_000,
)
