// Runs the tests, then checks that they dispatched every call. With arguments, it only passes them on to jest.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const BATCHES = 8

const jest = createRequire(import.meta.url).resolve('jest/bin/jest')
const scratch = mkdtempSync(join(tmpdir(), 'palletry-test-'))
const records = join(scratch, 'dispatches')
mkdirSync(records)

function runJest(args) {
  const report = join(scratch, 'report.json')
  rmSync(report, { force: true })
  const { status } = spawnSync(
    process.execPath,
    [jest, ...args, '--reporters=default', '--reporters=./scripts/count-reporter.cjs'],
    {
      stdio: 'inherit',
      env: { ...process.env, DISPATCH_RECORDS: records, TEST_COUNTS: report },
    },
  )
  const { passed, failed } = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : { passed: 0, failed: 0 }
  return { passed, failed: status === 0 ? failed : Math.max(failed, 1) }
}

/** Jest loads every module anew for each test file, which takes longer than most files' tests. So files share a load. */
function batched() {
  const root = fileURLToPath(new URL('..', import.meta.url))
  const files = ['examples', 'test']
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.test.ts'))
    .sort()
  const alone = files.filter((file) => readFileSync(join(root, file), 'utf8').includes('jest.resetModules'))
  const shared = files.filter((file) => !alone.includes(file))
  const folder = join(root, 'batches')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
  for (let batch = 0; batch < BATCHES; batch++) {
    const share = JSON.stringify(shared.filter((_, index) => index % BATCHES === batch))
    writeFileSync(join(folder, `${batch}.cjs`), `describe.each(${share})('%s', (file) => void require('../' + file))\n`)
  }
  return [
    ...['batches/*.cjs', ...alone].map((pattern) => `--testMatch=**/${pattern}`),
    `--maxWorkers=${availableParallelism()}`,
  ]
}

const chosen = process.argv.slice(2)
const runs = (chosen.length > 0 ? [chosen] : [batched(), ['--testMatch=**/test/coverage/*.check.ts']]).map(runJest)
rmSync(scratch, { recursive: true })

const total = (key) => runs.reduce((sum, run) => sum + run[key], 0)
console.log(`${total('passed')} passed, ${total('failed')} failed`)
process.exitCode = total('failed') > 0 ? 1 : 0
