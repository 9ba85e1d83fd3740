/** A user's own runtime, in a TypeScript or JavaScript module. */
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { isRecord, messageOf } from '../core'
import { type RuntimeDefinition, runtimeOf } from '../runtime'

const ENTRIES = ['frequency', 'kit', 'pallets', 'xcm']

export function isRuntimeFile(chain: string): boolean {
  return /\.[cm]?[jt]s$/i.test(chain)
}

const isRuntime = (value: unknown): value is RuntimeDefinition =>
  isRecord(value) && isRecord(value.layout) && isRecord(value.settings)

function runtimesIn(exported: unknown): RuntimeDefinition[] {
  if (isRuntime(exported)) return [exported]
  const members = isRecord(exported) ? exported : {}
  const found = [...new Set(Object.values(members).filter(isRuntime))]
  const chosen = members.default
  if (isRuntime(chosen)) return [...found.filter((each) => each !== chosen), chosen]
  if (found.length === 0) throw new Error('it exports no runtime: export what defineRuntime(…).configure(…) returns')
  if (found.length > 1) throw new Error('it exports several runtimes: make the one to start its default export')
  return found
}

/** The one to start comes last. The others are there to upgrade to. */
export function loadRuntimeFile(path: string): RuntimeDefinition[] {
  try {
    if (!existsSync(path)) throw new Error('there is no such file')
    const { createJiti } = require('jiti') as typeof import('jiti')
    // The module must get this very copy of the kit, wherever it lies.
    const entries = ENTRIES.map((name) => [`palletry/${name}`, require.resolve(`../entries/${name}`)] as const)
    const alias = { ...Object.fromEntries(entries), palletry: require.resolve('../index') }
    const load = createJiti(__filename, { alias, fsCache: false, interopDefault: false })
    const definitions = runtimesIn(load(resolve(path)))
    for (const definition of definitions) runtimeOf(definition)
    return definitions
  } catch (cause) {
    throw new Error(`cannot load the runtime in ${path}: ${messageOf(cause).replace(/\s+/g, ' ')}`, { cause })
  }
}
