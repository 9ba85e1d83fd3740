// Runs the tests, then checks that they dispatched every call. With arguments, it only passes them on to jest.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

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

const chosen = process.argv.slice(2)
const runs = (chosen.length > 0 ? [chosen] : [[], ['--testMatch=**/test/coverage/*.check.ts']]).map(runJest)
rmSync(scratch, { recursive: true })

const total = (key) => runs.reduce((sum, run) => sum + run[key], 0)
console.log(`${total('passed')} passed, ${total('failed')} failed`)
process.exitCode = total('failed') > 0 ? 1 : 0
