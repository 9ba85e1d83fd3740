/** Text files as people save them: in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */

/** Takes a file's bytes piece by piece, and throws at those that are no text. The last call has no bytes. */
export type Decoder = (bytes?: Uint8Array) => string

function standard(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true })
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined })
}

function utf32(littleEndian: boolean): Decoder {
  let rest = Buffer.alloc(0)
  return (bytes) => {
    if (!bytes && rest.length > 0) throw new TypeError('the last character is cut short')
    const all = Buffer.concat(bytes ? [rest, bytes] : [])
    let text = ''
    let offset = 0
    for (; offset + 4 <= all.length; offset += 4) {
      text += String.fromCodePoint(littleEndian ? all.readUInt32LE(offset) : all.readUInt32BE(offset))
    }
    rest = all.subarray(offset)
    return text.replace(/^\uFEFF/, '')
  }
}

/** The formats that we read start with an ASCII character or a mark, so the first four bytes tell the encoding. */
export function decoderFor([first, second, third, fourth]: Uint8Array): Decoder {
  if (first === 0 && second === 0) return utf32(false)
  if (third === 0 && fourth === 0) return utf32(true)
  if (first === 0 || first === 0xfe) return standard('utf-16be')
  return standard(second === 0 || first === 0xff ? 'utf-16le' : 'utf-8')
}

export const NOT_TEXT = 'it is not text in UTF-8, UTF-16 or UTF-32'

/** Undefined for bytes that are no such text. */
export function decodeTextFile(bytes: Uint8Array): string | undefined {
  try {
    const decode = decoderFor(bytes)
    return decode(bytes) + decode()
  } catch {
    return undefined
  }
}
