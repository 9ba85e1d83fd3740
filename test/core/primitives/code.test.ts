import { TypeRegistry } from '@polkadot/types'
import { blake2AsHex } from '@polkadot/util-crypto'
import fc from 'fast-check'
import { buildCode, concatBytes, encode, fromHex, inspectCode, RuntimeVersion, toHex, utf8 } from '../../../core'
import { arbitrary, seeded, someBytes } from '../../support/arbitrary'

const CORE = blake2AsHex('Core', 64)
const WASM = fromHex('0x0061736d01000000')
const version: RuntimeVersion = {
  specName: 'spec',
  implName: 'impl',
  authoringVersion: 1,
  specVersion: 2,
  implVersion: 3,
  apis: [[CORE, 4]],
  transactionVersion: 5,
  stateVersion: 1,
}

const section = (name: string, content: Uint8Array) =>
  Uint8Array.of(0, 1 + name.length + content.length, name.length, ...utf8(name), ...content)
const versionIn = (...sections: Uint8Array[]) => inspectCode(concatBytes([WASM, ...sections])).version
const versionSection = (changes: Partial<RuntimeVersion>, cut?: number) =>
  section('runtime_version', encode(RuntimeVersion, { ...version, ...changes }).slice(0, cut))

test('code is a Wasm module that gives its runtime’s name and version back', () => {
  const registry = new TypeRegistry()
  fc.assert(
    fc.property(fc.string({ maxLength: 300, size: 'max' }), arbitrary(RuntimeVersion), (runtimeName, generated) => {
      const full: RuntimeVersion = { ...generated, apis: [[CORE, 4], ...generated.apis] }
      const code = buildCode(runtimeName, full)
      const [embedded] = WebAssembly.Module.customSections(new WebAssembly.Module(code), 'runtime_version')
      const theirs = registry.createType('RuntimeVersion', new Uint8Array(embedded))
      expect([theirs.specName.toString(), theirs.transactionVersion.toNumber()]).toEqual([
        full.specName,
        full.transactionVersion,
      ])
      expect(inspectCode(code)).toEqual({ format: 'wasm', version: full, runtimeName })
    }),
    seeded(30),
  )
})

test('the version of the Core API says which fields a version has', () => {
  expect(versionIn(versionSection({ apis: [[CORE, 3]] }, -1))).toMatchObject({ transactionVersion: 5, stateVersion: 0 })
  expect(versionIn(versionSection({ apis: [[CORE, 3]] }))).toMatchObject({ transactionVersion: 5, stateVersion: 0 })
  expect(versionIn(versionSection({ apis: [[CORE, 2]] }, -5))).toMatchObject({ transactionVersion: 1, stateVersion: 0 })
})

test('the section of APIs replaces those in the version, and the first section of a name counts', () => {
  const apis = section('runtime_apis', fromHex(`${CORE}05000000`))
  expect(versionIn(versionSection({}), versionSection({ specVersion: 9 }), apis)).toEqual({
    ...version,
    apis: [[CORE, 5]],
  })
})

test.each([
  ['0x', 'other'],
  [toHex(WASM), 'wasm'],
  [`${toHex(WASM)}00ffffffff0f`, 'other'],
  [`${toHex(WASM)}00ffffffffffff`, 'other'],
  ['0x52bc537646db8e0500', 'compressed wasm'],
])('%s is %s, without a version', (hex, format) => {
  expect(inspectCode(fromHex(hex))).toEqual({ format })
})

test('a module of random bytes has no version', () => {
  fc.assert(
    fc.property(someBytes(0, 40), (rest) => versionIn(rest) === undefined),
    seeded(100),
  )
})
