// From the command to the exit of a user's one test, in a project that has the package installed and no settings.
import { execFileSync } from 'node:child_process'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { heading, milliseconds, report, RUNS, samples, scratchFolder } from './measure.mjs'

const ROOT = fileURLToPath(new URL('..', import.meta.url))

const TESTS = {
  'A file with one test': `const { alice, createChain, frequency } = require('palletry')
    test('an MSA', async () => {
      const chain = await createChain(frequency)
      expect(chain.submit(alice, chain.tx.Msa.create()).error).toBeUndefined()
    })`,
  'The same without Palletry': `test('nothing', () => {})`,
}

export async function oneJestFile() {
  heading('Jest, from the command to its exit')
  const cwd = scratchFolder()
  for (const part of ['dist', 'package.json'])
    cpSync(join(ROOT, part), join(cwd, 'node_modules/palletry', part), { recursive: true })
  writeFileSync(join(cwd, 'package.json'), '{}')
  const options = { cwd, stdio: 'pipe', env: { ...process.env, NODE_PATH: join(ROOT, 'node_modules') } }
  const run = () => execFileSync(process.execPath, [join(ROOT, 'node_modules/jest/bin/jest.js')], options)
  for (const [label, source] of Object.entries(TESTS)) {
    writeFileSync(join(cwd, 'one.test.js'), source)
    report(label, await samples(RUNS, () => milliseconds(run)), 'ms')
  }
}
