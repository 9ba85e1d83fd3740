import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

const CASES = [
  ['node/clock.ts', "import '../runtime'", 'node/ may not import runtime'],
  ['node/clock.ts', "require('../pallets/frame/sudo')", 'node/ may not import pallets'],
  ['core/bytes.ts', "export type A = import('../runtime/kit').Parts", 'core/ may not import runtime'],
  ['pallets/frame/sudo/index.ts', "import '../treasury'", 'a pallet imports only types from another'],
  ['pallets/frame/sudo/index.ts', "import type {} from '../treasury'", undefined],
  ['pallets/frame/utility/release-1.13/index.ts', "import '../release-2506'", 'no release builds on another'],
  ['node/sealing.ts', "import type {} from './node'", 'a circle of imports: node/node.ts → node/sealing.ts'],
]

// In a process of its own, since jest cannot load the rules.
const SCRIPT = `
  import { Linter } from 'eslint'
  import { parser } from 'typescript-eslint'
  import { layout } from './scripts/lint/rooms.mjs'
  const rules = { 'layout/rooms': 2, 'layout/circles': 2 }
  const config = { files: ['**/*.ts'], languageOptions: { parser }, plugins: { layout }, rules }
  const faultOf = ([file, text]) => new Linter().verify(text, config, process.cwd() + '/' + file)[0]?.message
  console.log(JSON.stringify(${JSON.stringify(CASES)}.map(faultOf)))`

test('the linter holds the rooms and forbids circles', () => {
  const options = { cwd: join(__dirname, '../..'), encoding: 'utf8' } as const
  const faults = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', SCRIPT], options))
  expect(faults).toEqual(CASES.map(([, , fault]) => (fault ? expect.stringContaining(fault) : null)))
}, 60_000)
