import { randomUUID } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cryptoReady } from '../../runtime'
import { Dispatcher } from '../../runtime/assembly/dispatcher'
import { cleanups } from './cleanup'

beforeAll(cryptoReady)
afterEach(() => Promise.all(cleanups.afterEach.map((clean) => clean())))
afterAll(() => Promise.all(cleanups.afterAll.map((clean) => clean())))

// Notes which calls succeed, for test/coverage/calls.check.ts.
const succeeded = new Set<string>()
const { dispatchUnfiltered } = Dispatcher.prototype
Dispatcher.prototype.dispatchUnfiltered = function (origin, call) {
  const outcome = dispatchUnfiltered.call(this, origin, call)
  if (!outcome.error) succeeded.add(`${this['pallets'].get(call.pallet)?.module} ${call.name}`)
  return outcome
}

afterAll(() => {
  const folder = process.env.DISPATCH_RECORDS
  if (folder) writeFileSync(join(folder, randomUUID()), [...succeeded].map((line) => `${line}\n`).join(''))
})
