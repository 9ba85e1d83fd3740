import { formatSpec, parseSpec } from '../../genesis'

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
