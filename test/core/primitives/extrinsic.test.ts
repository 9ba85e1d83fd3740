import { compactAddLength } from '@polkadot/util'
import { blake2AsHex, blake2AsU8a, cryptoWaitReady, sr25519Verify } from '@polkadot/util-crypto'
import fc from 'fast-check'
import { frequencyV1, keyPair } from '../../..'
import {
  Call,
  concatBytes,
  cryptoReady,
  Extra,
  Extrinsic,
  fromHex,
  MAX_DEPTH,
  MultiAddress,
  toHex,
  UncheckedExtrinsic,
  vec,
} from '../../../core'
import type { Runtime } from '../../../runtime'
import { runtimeOf } from '../../../runtime/engine/runtimes'
import { arbitrary, seeded } from '../../support/arbitrary'
import { fromPolkadotJs, registryOf } from '../../support/polkadot-js'

const [alice, bob] = [keyPair('//Alice'), keyPair('//Bob')]
const implicit = Uint8Array.of(1, 2, 3)
const remark = (size: number): Call => ({ pallet: 'System', name: 'remark', args: { remark: new Uint8Array(size) } })

let runtime: Runtime
let extra: readonly unknown[]

beforeAll(async () => {
  await Promise.all([cryptoReady(), cryptoWaitReady()])
  runtime = runtimeOf(frequencyV1)
  ;[extra] = fc.sample(arbitrary(Extra, runtime.scope), seeded(1))
})

test('polkadot.js reads the signer, the call and the hash of an extrinsic', () => {
  const { scope } = runtime
  const { registry } = registryOf(runtime, 14)
  fc.assert(
    fc.property(fc.nat(400).map(remark), arbitrary(Extra, scope), fc.boolean(), (call, extra, isSigned) => {
      const ours = isSigned ? Extrinsic.signed(alice, call, extra, implicit, scope) : Extrinsic.unsigned(call, scope)
      const theirs = registry.createType('Extrinsic', ours.bytes)
      expect(fromPolkadotJs(Call, theirs.method, scope)).toEqual(call)
      expect(toHex(theirs.toU8a())).toBe(toHex(ours.bytes))
      expect([ours.hash, theirs.isSigned]).toEqual([blake2AsHex(ours.bytes), isSigned])
      if (isSigned) expect([theirs.signer.value.toHex(), ours.signing!.extra]).toEqual([alice.id, extra])
    }),
    seeded(20),
  )
})

test.each([256, 257])('a payload of %d bytes is signed by its hash only if that is over 256', (size) => {
  const payloadOf = (call: Call) => concatBytes([runtime.encode(Call, call), runtime.encode(Extra, extra), implicit])
  const call = remark(100 + size - payloadOf(remark(100)).length)
  const payload = payloadOf(call)
  const extrinsic = Extrinsic.signed(alice, call, extra, implicit, runtime.scope)
  expect(payload).toHaveLength(size)
  expect(
    sr25519Verify(size > 256 ? blake2AsU8a(payload) : payload, extrinsic.signing!.signature.value as string, alice.id),
  ).toBe(true)
  expect(extrinsic.isSignedBy(alice.id, implicit, runtime.signatures)).toBe(true)
})

test('a good verdict holds only for the same signer and the same implicit data', () => {
  const extrinsic = Extrinsic.signed(alice, remark(1), extra, implicit, runtime.scope)
  expect(extrinsic.isSignedBy(alice.id, implicit, runtime.signatures)).toBe(true)
  expect(extrinsic.isSignedBy(bob.id, implicit, runtime.signatures)).toBe(false)
  expect(extrinsic.isSignedBy(alice.id, Uint8Array.of(9), runtime.signatures)).toBe(false)
  expect(Extrinsic.unsigned(remark(1), runtime.scope).isSignedBy(alice.id, implicit, runtime.signatures)).toBe(false)
})

test.each([
  ['0x', 'truncated'],
  ['0x1404000000', 'truncated'],
  ['0x100400000000', '1 bytes follow the extrinsic'],
  ['0x140400000000', 'trailing'],
  ['0x1005000000', 'version 5, not 4'],
  ['0x1004fe0000', 'call: RuntimeCall has no variant with the index 254'],
  ['0x088409', 'address: MultiAddress has no variant'],
])('the bytes %s are refused', (hex, message) => {
  expect(() => new Extrinsic(fromHex(hex), runtime.scope)).toThrow(message)
})

test('calls may be boxed 256 deep, when read and when written', () => {
  const sudo = `${frequencyV1.layout.Sudo[0].toString(16).padStart(2, '0')}00`
  const nested = (depth: number) => compactAddLength(fromHex(`0x04${sudo.repeat(depth)}000000`))
  const { call } = new Extrinsic(nested(MAX_DEPTH), runtime.scope)
  expect(toHex(Extrinsic.unsigned(call, runtime.scope).bytes)).toBe(toHex(nested(MAX_DEPTH)))
  expect(() => new Extrinsic(nested(MAX_DEPTH + 1), runtime.scope)).toThrow('deeper than 256')
})

test('an address by index is its variant’s byte alone', () => {
  expect(runtime.decode(MultiAddress, fromHex('0x01'))).toEqual({ type: 'Index' })
  expect(toHex(runtime.encode(MultiAddress, { type: 'Index', value: undefined }))).toBe('0x01')
})

test('in a list, each extrinsic has its length once', () => {
  const list = runtime.decode(vec(UncheckedExtrinsic), fromHex('0x081004000000140400000400'))
  expect(list.map(({ call }) => call)).toEqual([remark(0), remark(1)])
  expect(toHex(runtime.encode(vec(UncheckedExtrinsic), list))).toBe('0x081004000000140400000400')
})
