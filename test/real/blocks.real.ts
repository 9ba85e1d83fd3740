/** Needs REAL_RUNTIMES, a folder with smoldot's `lib/src/executor/runtime_call/child-trie-*.json`: a real node's blocks. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  CODE_KEY,
  compact,
  concatBytes,
  decode,
  encode,
  fromHex,
  Header,
  type Hex,
  Overlay,
  State,
  stateVersionOf,
  u32,
  ZERO_HASH,
} from '../../core'
import { Executor } from '../../wasm/executor'

const folder = process.env.REAL_RUNTIMES
if (!folder) throw new Error('set REAL_RUNTIMES to the folder of real runtimes')

const byKey = <From, To>(record: Record<string, From>, read: (value: From) => To) =>
  new Map(Object.entries(record).map(([key, value]) => [key as Hex, read(value)]))

test.each(['create-one', 'create-multiple', 'destroy', 'read-basic'])('the block %s gives its state root', (name) => {
  const { block, parentStorage } = JSON.parse(readFileSync(join(folder, `child-trie-${name}.json`), 'utf8'))
  const top = byKey(parentStorage.mainTrie, fromHex)
  const children = byKey(parentStorage.childTries, (child: Record<string, string>) => byKey(child, fromHex))
  const executor = new Executor(top.get(CODE_KEY)!)
  const version = stateVersionOf(executor.version())
  const overlay = new Overlay(State.empty.with({ top, children }, version))

  const header = decode(Header, fromHex(block.header))
  const digest = { logs: header.digest.logs.filter(({ type }) => type !== 'Seal') }
  const body = [encode(compact(u32), block.body.length), ...block.body.map(fromHex)]
  const execute = (stateRoot: Hex) =>
    executor.call(
      overlay,
      'Core_execute_block',
      concatBytes([encode(Header, { ...header, digest, stateRoot }), ...body]),
    )

  expect(() => execute(ZERO_HASH)).toThrow('Storage root must match')
  execute(header.stateRoot)
  expect(overlay.state(version).root()).toBe(header.stateRoot)
})
