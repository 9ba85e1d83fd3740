import { textOf } from '../../runtime'

/** The text of a JSON file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Undefined for other bytes. */
export function decodeJsonFile(bytes: Uint8Array): string | undefined {
  try {
    return decodeByPattern(bytes)?.replace(/^\uFEFF/, '')
  } catch {
    return undefined
  }
}

/** JSON starts with an ASCII character or a mark, so the first bytes tell the encoding. */
function decodeByPattern(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes
  if (first === 0 && second === 0) return decodeUtf32(bytes, false)
  if (third === 0 && fourth === 0) return decodeUtf32(bytes, true)
  if (first === 0 || first === 0xfe) return new TextDecoder('utf-16be', { fatal: true }).decode(bytes)
  if (second === 0 || first === 0xff) return new TextDecoder('utf-16le', { fatal: true }).decode(bytes)
  return textOf(bytes)
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let text = ''
  for (let offset = 0; offset < bytes.length; offset += 4)
    text += String.fromCodePoint(view.getUint32(offset, littleEndian))
  return text
}
