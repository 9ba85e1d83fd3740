import { parseJson, stringifyJson } from '../../core'
import { developmentSpec, formatSpec, genesisState, parseSpec } from '../../genesis'
import { payments } from '../../genesis/payments'
import { developmentInfo, runtimeOf } from '../../runtime'

const SPEC = { name: 'Café', id: 'x', genesis: { raw: { top: { '0xab': '0xcd' } } } }
const text = JSON.stringify(SPEC, null, 2)
const read = (content: string | Uint8Array) => formatSpec(parseSpec(Buffer.from(content)))

test.each([
  ['a byte-order mark', `\uFEFF${text}`],
  ['Windows line ends', text.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
  ['upper-case hex', text.replace('0xab', '0XAB').replace('0xcd', '0xCD')],
])('a spec with %s reads as a clean one', (_, content) => {
  expect(read(content)).toBe(read(text))
})

test.each([
  [text.slice(0, -3), 'it is not JSON'],
  [Buffer.from(text, 'latin1'), 'it is not text in UTF-8'],
  [JSON.stringify({ ...SPEC, name: 5 }), 'name must be a string'],
  [JSON.stringify({ ...SPEC, genesis: {} }), 'genesis must have raw or runtimeGenesis'],
  [text.replace('0xcd', '0xc'), 'genesis.raw.top["0xab"]: hex must have an even number'],
  [JSON.stringify({ ...SPEC, genesis: { raw: { top: { '0xab': '0x', '0xAB': '0x' } } } }), 'is there twice'],
])('a broken spec is refused with the cause (%#)', (content, cause) => {
  expect(() => read(content)).toThrow(cause)
})

describe('a spec gives the same genesis', () => {
  const runtime = () => runtimeOf(payments)
  const written = () => formatSpec({ info: developmentInfo(runtime()), genesis: developmentSpec(runtime()) })
  const rootOf = (text: string) => genesisState(parseSpec(Buffer.from(text)).genesis, 1, runtime).root()
  const rewritten = (change: (genesis) => unknown) => {
    const spec = parseJson(written()) as { genesis }
    return stringifyJson({ ...spec, genesis: change(spec.genesis.runtimeGenesis) })
  }
  const older = ({ code, patch }) => ({ ...patch, system: { code }, timestamp: null })

  test.each<[string, () => string]>([
    [
      'with bytes as lists of numbers',
      () => written().replace(/"0x(\w*)"/g, (_, hex) => `[${[...Buffer.from(hex, 'hex')]}]`),
    ],
    ['with code that has no prefix', () => written().replace('"code": "0x', '"code": "')],
    ['with whole numbers spelt as floats', () => written().replace(/(?<= )\d+(?=,?\n)/g, '$&.0')],
    [
      'with exponents',
      () => written().replace(/(?<= )(\d+?)(0+)(?=,?\n)/g, (_, digits, zeros) => `${digits}e${zeros.length}`),
    ],
    ['in the older form', () => rewritten((genesis) => ({ runtime: older(genesis) }))],
    ['in Rococo’s older form', () => rewritten((genesis) => ({ runtime: { runtime_genesis_config: older(genesis) } }))],
  ])('%s', (_, variant) => {
    expect(variant()).not.toBe(written())
    expect(rootOf(variant())).toBe(rootOf(written()))
  })
})
