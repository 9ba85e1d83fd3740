import { alice, createChain, mockRuntime } from '../..'
import { DispatchError, enumeration, fromHex, toHex, u16, u8, weight } from '../../core'
import { call, definePallet, runtimeOf } from '../../runtime'
import { registryOf } from '../support/polkadot-js'

const Kiln = definePallet('Kiln', {
  doc: '',
  errors: {
    Cold: '',
    Cracked: { doc: '', index: 5, fields: { shelf: u8, side: enumeration('Side', ['Left', 'Right']) } },
    Full: '',
    Hot: { doc: '', fields: { degrees: u16 } },
  },
}).implement(({ fail }) => ({
  calls: { fire: call({ index: 0, doc: '', weight: () => weight(1) }, () => fail('Cracked(200, Right)')) },
}))

const definition = mockRuntime({ Kiln })
const [index] = definition.layout.Kiln
const encode = (error) => toHex(runtimeOf(definition).encode(DispatchError, error))
const decode = (code) => runtimeOf(definition).decode(DispatchError, Uint8Array.of(3, index, ...fromHex(code)))

test('a call fails with the values of an error’s fields', async () => {
  const chain = await createChain(definition)
  expect(chain.submit(alice, chain.tx.Kiln.fire()).error).toBe('Kiln.Cracked(200, Right)')
})

test.each([
  ['Kiln.Cold', '0x00000000'],
  ['Kiln.Cracked(200, Right)', '0x05c80100'],
  ['Kiln.Full', '0x06000000'],
])('%s is %s', (error, code) => {
  expect([`0x${encode(error).slice(6)}`, decode(code)]).toEqual([code, error])
})

test('polkadot.js finds an error with fields', () => {
  const { registry } = registryOf(runtimeOf(definition), 15)
  const { name, fields } = registry.findMetaError(Uint8Array.of(index, 5))
  expect([name, fields.map((field) => field.name.toString())]).toEqual(['Cracked', ['shelf', 'side']])
})

test.each(['Cracked', 'Cracked(1)', 'Cracked(256, Left)', 'Cracked(1, Up)', 'Cold(1)', 'Hot(1)'])(
  '%s does not encode',
  (error) => expect(() => encode(`Kiln.${error}`)).toThrow(expect.objectContaining({ name: 'CodecError' })),
)

test.each(['0x01000000', '0x00010000', '0x05000200', '0x05000001'])('%s does not decode', (code) => {
  expect(() => decode(code)).toThrow(expect.objectContaining({ name: 'CodecError' }))
})

test('an error has three fields at most', () => {
  const errors = { Wide: { doc: '', fields: { a: u8, b: u8, c: u8, d: u8 } } }
  const Wide = definePallet('Wide', { doc: '', errors }).implement(() => ({}))
  expect(() => runtimeOf(mockRuntime({ Wide }))).toThrow('fields of the error Wide.Wide must be from 0 to 3')
})
