/** Runs after all the tests, which `test/support/setup.ts` has watched. */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { builtIn, CHAIN_NAMES } from '../../genesis'
import { runtimeOf } from '../../runtime'
import { callOfRelease } from '../support/releases'

/** The real call fails whatever it is given. */
const ALWAYS_FAILING = ['relay/configuration setHrmpOpenRequestTtl']

const chains = () => [...new Set(CHAIN_NAMES.map(builtIn))].map(runtimeOf)

test('every call of every release of a pallet succeeds in some test', () => {
  const folder = process.env.DISPATCH_RECORDS!
  const succeeded = new Set(readdirSync(folder).flatMap((file) => readFileSync(join(folder, file), 'utf8').split('\n')))
  const declared = chains()
    .flatMap(({ pallets }) => pallets)
    .flatMap((pallet) => Object.keys(pallet.parts.calls ?? {}).map((call) => callOfRelease(pallet, call)))
  expect([...new Set(declared)].filter((call) => !succeeded.has(call))).toEqual(ALWAYS_FAILING)
})

test('every pallet is in some chain, so that its calls are counted', () => {
  const used = new Set(chains().flatMap(({ pallets }) => pallets.map(({ declaration }) => declaration)))
  // A pallet that is made by a function has no declaration to export.
  const names = new Set(chains().flatMap(({ pallets }) => pallets.map(({ name }) => name.toLowerCase())))
  const root = join(__dirname, '../../pallets')
  const unused = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((path) => /^[^/]+\/[^/]+\/(release-[^/]+\/)?index\.ts$/.test(path))
    .filter((path) => !names.has(path.split('/')[1]!.replace(/-/g, '')))
    .filter((path) => {
      const pallets = Object.values<{ declaration? }>(jest.requireActual(join(root, path))).filter(
        (each) => each?.declaration,
      )
      return pallets.some(({ declaration }) => !used.has(declaration))
    })
  expect(unused).toEqual([])
})
