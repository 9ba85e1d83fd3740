/** Reading and writing files that may be larger than memory. */
import { createReadStream, createWriteStream, renameSync, rmSync, statSync } from 'node:fs'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { type Decoder, decoderFor, NOT_TEXT } from '../runtime'

/** Far above a full block in hex. */
const LONGEST_LINE = 256 * 1024 * 1024

/** Of standard input unless a path is given. */
export async function* readLines(path: string | undefined): AsyncGenerator<string> {
  let decoder: Decoder | undefined
  let line = ''
  const decode = (bytes?: Uint8Array): string => {
    try {
      return (decoder ??= decoderFor(bytes ?? new Uint8Array()))(bytes)
    } catch (cause) {
      throw new Error(NOT_TEXT, { cause })
    }
  }
  for await (const chunk of path === undefined ? process.stdin : createReadStream(path)) {
    const [rest = '', ...others] = decode(chunk as Buffer).split(/[\r\n]/)
    line += rest
    if (line.length > LONGEST_LINE) throw new Error(`a line has more than ${LONGEST_LINE} characters`)
    for (const next of others) {
      if (line !== '') yield line
      line = next
    }
  }
  yield line + decode()
}

/** To standard output unless a path is given. A file is only replaced once all of it is written. */
export async function writePieces(path: string | undefined, pieces: Iterable<string>): Promise<void> {
  if (path === undefined) return pipeline(Readable.from(pieces), process.stdout, { end: false })
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
    return pipeline(Readable.from(pieces), createWriteStream(path))
  const partial = `${path}.${process.pid}.partial`
  try {
    await pipeline(Readable.from(pieces), createWriteStream(partial))
    renameSync(partial, path)
  } finally {
    rmSync(partial, { force: true })
  }
}
