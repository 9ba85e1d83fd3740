/** What can be told before any pallet is set up. */
import { describe, isRecord, U32_MAX } from '../../../core'
import type { DeclaredVersion, Inclusion, Layout, RuntimeDefinition, Settings } from '../definition'
import { checkDeclaration, PARTS } from './pallet'
import {
  checkFunction,
  checkInteger,
  checkNames,
  checkRecord,
  checkUnique,
  demand,
  InvalidRuntime,
  membersOf,
  unexpected,
} from './support'

const SETTINGS = membersOf<Settings<Layout>>({
  name: 0,
  crate: 0,
  version: 0,
  pallets: 0,
  signatures: 0,
  lookup: 0,
  extensions: 0,
  runtimeApis: 0,
  rpc: 0,
  apisInMetadata: 0,
  blockTime: 0,
  chain: 0,
  genesis: 0,
})

const VERSION = membersOf<DeclaredVersion>({
  specName: 0,
  implName: 0,
  authoringVersion: 0,
  specVersion: 0,
  implVersion: 0,
  transactionVersion: 0,
  stateVersion: 0,
})

function whyNoPallet(pallet: unknown): string | undefined {
  if (pallet === undefined) return 'is undefined: check its import'
  if (typeof pallet === 'function') return 'is a function: call it to get the pallet'
  if (isRecord(pallet) && typeof pallet.implement === 'function') return 'is only declared: call .implement(…) on it'
  if (isRecord(pallet) && typeof pallet.create === 'function') return undefined
  return `must be what definePallet(…).implement(…) returns, and is ${describe(pallet)}`
}

function checkEntry(name: string, entry: Layout[string]): void {
  demand(/^[A-Za-z_]\w*$/.test(name), `a pallet's name must be an identifier, and ${describe(name)} is none`)
  if (!Array.isArray(entry)) throw unexpected(`${name} in the layout`, '[index, pallet]', entry)
  const [index, pallet, inclusion = {}] = entry
  checkInteger(`the index of ${name}`, index, 0, 255)
  const mistake = whyNoPallet(pallet)
  if (mistake) throw new InvalidRuntime(`the pallet ${name} ${mistake}`)
  checkDeclaration(name, pallet.declaration)
  checkNames(`${name} in the layout`, 'option', Object.keys(inclusion), membersOf<Inclusion>({ without: 0 }))
  checkNames(`${name} in the layout`, 'part', inclusion.without ?? [], PARTS)
}

function checkVersion(version: DeclaredVersion): void {
  if (!isRecord(version)) throw unexpected('the version', '{ specName, specVersion }', version)
  checkNames('the version', 'field', Object.keys(version), VERSION)
  if (typeof version.specName !== 'string') throw unexpected('version.specName', 'a string', version.specName)
  checkInteger('version.specVersion', version.specVersion, 0, U32_MAX)
}

export function checkDefinition({ layout, settings }: RuntimeDefinition): void {
  checkRecord('the layout', layout)
  const entries = Object.entries(layout)
  for (const [name, entry] of entries) checkEntry(name, entry)
  demand(layout.System?.[1].name === 'System', 'a runtime needs the System pallet, named System')
  const indices = entries.map(([name, [index]]) => [name, index] as const)
  checkUnique(indices, 'index')

  checkNames('the runtime', 'setting', Object.keys(settings), SETTINGS)
  checkVersion(settings.version)
  if (settings.blockTime !== undefined) checkInteger('blockTime', settings.blockTime, 1, U32_MAX)
  for (const name of ['lookup', 'extensions', 'runtimeApis', 'rpc', 'genesis'] as const) {
    if (settings[name] !== undefined) checkFunction(`the setting ${name}`, settings[name])
  }
  checkRecord('the setting pallets', settings.pallets)
  for (const [name, configure] of Object.entries(settings.pallets)) {
    demand(Object.hasOwn(layout, name), `there is a config for ${describe(name)}, and no such pallet in the layout`)
    if (configure === undefined || typeof configure === 'function') continue
    throw unexpected(`the config of ${name}`, 'a function, as in () => ({ … })', configure)
  }
}
