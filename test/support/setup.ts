import { randomUUID } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cryptoReady } from '../../core'
import { Dispatcher } from '../../runtime/assembly/dispatcher'
import { cleanups } from './cleanup'
import { callOfRelease } from './releases'

jest.mock('../../runtime/kit/pallet', () => {
  const kit = jest.requireActual('../../runtime/kit/pallet')
  return { ...kit, definePallet: jest.requireActual('./releases').notingFolders(kit.definePallet) }
})

beforeAll(cryptoReady)
afterEach(() => Promise.all(cleanups.afterEach.map((clean) => clean())))
afterAll(() => Promise.all(cleanups.afterAll.map((clean) => clean())))

// polkadot.js keeps timers for some seconds after it has disconnected, and jest would end the worker by force.
const timers = new Map<NodeJS.Timeout & { _destroyed?: boolean }, Error>()
const { setTimeout: sleepThen } = globalThis
for (const name of ['setTimeout', 'setInterval'] as const) {
  const start = globalThis[name]
  globalThis[name] = Object.assign((...args: Parameters<typeof start>) => {
    const timer = start(...args)
    if (Number(args[1]) > 100) timers.set(timer, new Error('this timer outlives its test'))
    return timer
  }, start) as never
}
afterAll(async () => {
  const running = () => [...timers].find(([timer]) => timer.hasRef() && !timer._destroyed)?.[1]
  for (let waits = 0; running() && waits < 400; waits++) await new Promise((resolve) => sleepThen(resolve, 50))
  if (running()) throw running()
})

// Notes which calls succeed in which release, for test/coverage/calls.check.ts.
const succeeded = new Set<string>()
const { dispatchUnfiltered } = Dispatcher.prototype
Dispatcher.prototype.dispatchUnfiltered = function (origin, call) {
  const outcome = dispatchUnfiltered.call(this, origin, call)
  if (!outcome.error) succeeded.add(callOfRelease(this['pallets'].get(call.pallet)!, call.name))
  return outcome
}

afterAll(() => {
  const folder = process.env.DISPATCH_RECORDS
  if (folder) writeFileSync(join(folder, randomUUID()), [...succeeded].map((line) => `${line}\n`).join(''))
})
