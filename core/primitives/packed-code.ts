/** Runtime code as chains store it: a Wasm module, which may be compressed. */
import { concatBytes } from '../bytes'
import { CodecError, decode, Reader, u32 } from '../codec'
import { lazy } from '../support'
import { inspectCode } from './code'

const zstd = lazy(() => require('fzstd') as typeof import('fzstd'))

/** Substrate's marker before a zstd frame. */
const MARKER_SIZE = 8
const FRAME_MAGIC = 0xfd2fb528
// Unpacking moves the whole window once for each block. Substrate's tools use 2 MiB, and blocks of 128 KiB.
const MAX_WINDOW = 16 * 1024 * 1024
const MAX_BLOCKS = 2048

function littleEndian(bytes: Uint8Array): number {
  return bytes.reduceRight((sum, byte) => 256 * sum + byte, 0)
}

/** Whether `packed` is exactly one zstd frame (RFC 8878) that is cheap to unpack. Throws if it is cut short. */
function isModestFrame(packed: Uint8Array): boolean {
  const reader = new Reader(packed)
  if (decode(u32, reader.view(4)) !== FRAME_MAGIC) return false
  const flags = reader.byte()
  const isOneSegment = (flags & 0x20) !== 0
  const windowByte = isOneSegment ? 0 : reader.byte()
  if (flags & 0x03) return false // It needs a dictionary.
  const contentSize = littleEndian(reader.view(flags >> 6 === 0 ? Number(isOneSegment) : 1 << (flags >> 6)))
  const window = isOneSegment ? contentSize : 2 ** (10 + (windowByte >> 3)) * (1 + (windowByte & 7) / 8)
  if (window > MAX_WINDOW) return false
  for (let blocks = 0; blocks < MAX_BLOCKS; blocks++) {
    const header = littleEndian(reader.view(3))
    const repeatsOneByte = (header & 6) === 2
    reader.view(repeatsOneByte ? 1 : header >> 3)
    if (header & 1) return reader.remaining === (flags & 0x04 ? 4 : 0)
  }
  return false
}

function unpack(packed: Uint8Array, maxBytes: number): Uint8Array | undefined {
  const chunks: Uint8Array[] = []
  let size = 0
  const stream = new (zstd().Decompress)((chunk) => {
    size += chunk.length
    if (size > maxBytes) throw new CodecError('the code unpacks to too much')
    chunks.push(chunk)
  })
  try {
    if (!isModestFrame(packed)) return undefined
    stream.push(packed, true)
    return concatBytes(chunks)
  } catch {
    return undefined
  }
}

/** Undefined if it is compressed, and is broken, is costly to unpack or unpacks to more than `maxBytes`. */
export function unpackCode(code: Uint8Array, maxBytes: number): Uint8Array | undefined {
  return inspectCode(code).format === 'compressed wasm' ? unpack(code.subarray(MARKER_SIZE), maxBytes) : code
}
