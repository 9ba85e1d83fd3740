/** One pallet's declaration, and what its implementation returns. */
import { type Fields, HASHERS, describe, isRecord, snakeCase } from '../../../core'
import type { CallDefinition, Declaration, ErrorDeclaration, Hooks, Parts } from '../../kit'
import { MAX_ERROR_FIELDS } from '../module-errors'
import {
  checkFields,
  checkFunction,
  checkInteger,
  checkNames,
  checkPayload,
  checkRecord,
  checkType,
  checkUnique,
  demand,
  membersOf,
  unexpected,
} from './support'

const DECLARATION = membersOf<Declaration>({
  doc: 0,
  module: 0,
  storageVersion: 0,
  storage: 0,
  events: 0,
  errors: 0,
  origin: 0,
  holdReasons: 0,
  freezeReasons: 0,
})

export const PARTS = membersOf<Parts>({
  calls: 0,
  constants: 0,
  genesis: 0,
  hooks: 0,
  migrations: 0,
  inherent: 0,
  preRuntimeDigest: 0,
  pendingCodeKey: 0,
  time: 0,
  onTimeTravel: 0,
  sessionKeys: 0,
  unsigned: 0,
  extensions: 0,
  guard: 0,
  signatures: 0,
  runtimeApis: 0,
  rpc: 0,
  provides: 0,
})

const HOOKS = membersOf<Hooks>({
  onRuntimeUpgrade: 0,
  onInitialize: 0,
  onPoll: 0,
  onIdle: 0,
  onFinalize: 0,
  tryState: 0,
})

const MAX_STORAGE_VERSION = 0xffff

/** Tells what a function of the kit has made by one of its members. */
function checkMadeBy(place: string, maker: string, value: unknown, member: string): void {
  if (!isRecord(value) || !(member in value)) throw unexpected(place, `made by ${maker}(…)`, value)
}

/** The metadata has each one. */
function checkDoc(place: string, doc: unknown): void {
  if (typeof doc !== 'string') throw unexpected(`the doc of ${place}`, 'a string', doc)
}

function checkError(place: string, error: string | ErrorDeclaration): void {
  if (!isRecord(error)) return checkDoc(place, error)
  checkNames(place, 'field', Object.keys(error), membersOf<ErrorDeclaration>({ doc: 0, index: 0, fields: 0 }))
  const { doc, index = 0, fields = {} } = error
  checkDoc(place, doc)
  checkInteger(`the index of ${place}`, index, 0, 255)
  checkFields(place, fields as Fields)
  checkInteger(`the number of fields of ${place}`, Object.keys(fields as Fields).length, 0, MAX_ERROR_FIELDS)
}

export function checkDeclaration(pallet: string, declaration: Declaration): void {
  checkRecord(`the declaration of ${pallet}`, declaration)
  checkNames(`the declaration of ${pallet}`, 'field', Object.keys(declaration), DECLARATION)
  const { doc, storageVersion = 0, storage = {}, events = {}, errors = {}, origin } = declaration
  checkDoc(pallet, doc)
  checkInteger(`the storage version of ${pallet}`, storageVersion, 0, MAX_STORAGE_VERSION)
  for (const [name, item] of Object.entries(storage)) {
    const place = `the storage item ${pallet}.${name}`
    checkMadeBy(place, 'value(…) or map', item, 'keys')
    checkDoc(place, item.doc)
    checkType(place, item.type)
    for (const key of item.keys) {
      demand(Object.hasOwn(HASHERS, key?.hasher), `each key of ${place} needs a hasher, such as blake2_128Concat(…)`)
      checkType(`a key of ${place}`, key.type)
    }
  }
  for (const [name, event] of Object.entries(events)) {
    const place = `the event ${pallet}.${name}`
    checkMadeBy(place, 'event', event, 'payload')
    checkDoc(place, event.doc)
    checkPayload(place, event.payload)
  }
  checkRecord(`the errors of ${pallet}`, errors)
  for (const [name, error] of Object.entries(errors)) checkError(`the error ${pallet}.${name}`, error)
  if (origin) checkType(`the origin of ${pallet}`, origin)
}

function checkCalls(pallet: string, calls: Readonly<Record<string, CallDefinition>>): void {
  const named = Object.entries(calls).map(([name, call]) => {
    const place = `the call ${pallet}.${name}`
    checkMadeBy(place, 'call', call, 'handler')
    checkInteger(`the index of ${place}`, call.index, 0, 255)
    checkDoc(place, call.doc)
    checkFunction(`the weight of ${place}`, call.weight)
    checkFunction(`the handler of ${place}`, call.handler)
    checkFields(`${place}.args`, call.args ?? {})
    return { owner: `${pallet}.${name}`, index: call.index, label: call.label ?? snakeCase(name) }
  })
  const claims = (key: 'index' | 'label'): [string, unknown][] => named.map((call) => [call.owner, call[key]])
  checkUnique(claims('index'), 'call index')
  checkUnique(claims('label'), 'name in the metadata')
}

export function checkParts(pallet: string, parts: Parts): void {
  checkRecord(`what the implementation of ${pallet} returns`, parts as unknown)
  demand(!('then' in parts), `the implementation of ${pallet} must not be async`)
  checkNames(`the implementation of ${pallet}`, 'part', Object.keys(parts), PARTS)
  const { calls = {}, constants = {}, genesis, hooks = {}, migrations = [], inherent } = parts
  checkCalls(pallet, calls)
  checkNames(pallet, 'hook', Object.keys(hooks), HOOKS)
  for (const [name, constant] of Object.entries(constants)) {
    const place = `the constant ${pallet}.${name}`
    checkMadeBy(place, 'constant', constant, 'get')
    checkDoc(place, constant.doc)
    checkType(place, constant.type)
  }
  if (genesis) {
    checkMadeBy(`the genesis of ${pallet}`, 'genesis', genesis, 'build')
    checkFields(`${pallet}.genesis`, genesis.fields)
  }
  for (const { from, to } of migrations) {
    checkInteger(`\`from\` of a migration of ${pallet}`, from, 0, MAX_STORAGE_VERSION)
    checkInteger(`\`to\` of a migration of ${pallet}`, to, from + 1, MAX_STORAGE_VERSION)
  }
  if (inherent) {
    demand(Object.hasOwn(calls, inherent.call), `${pallet} has no call ${describe(inherent.call)} for its inherent`)
  }
}
