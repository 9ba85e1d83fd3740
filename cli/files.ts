/** Reading and writing files that may be larger than memory. */
import {
  createReadStream,
  createWriteStream,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs'
import { dirname, resolve } from 'node:path'
import { addAbortSignal, Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { type Decoder, decoderFor, isRecord, messageOf, NOT_TEXT } from '../core'
import { interruptible } from './signals'

/** Far above a full block in hex. */
const LONGEST_LINE = 256 * 1024 * 1024

/** Of standard input unless a path is given. */
export async function* readLines(path: string | undefined, signal: AbortSignal): AsyncGenerator<string> {
  let decoder: Decoder | undefined
  let line = ''
  const decode = (bytes?: Uint8Array): string => {
    try {
      return (decoder ??= decoderFor(bytes ?? new Uint8Array()))(bytes)
    } catch (cause) {
      throw new Error(NOT_TEXT, { cause })
    }
  }
  let endsInReturn = false
  try {
    for await (const chunk of addAbortSignal(signal, path === undefined ? process.stdin : createReadStream(path))) {
      const text = decode(chunk as Buffer)
      const [rest = '', ...others] = text.slice(endsInReturn && text.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/)
      endsInReturn = text.endsWith('\r')
      line += rest
      if (line.length > LONGEST_LINE) throw new Error(`a line has more than ${LONGEST_LINE} characters`)
      for (const next of others) {
        yield line
        line = next
      }
    }
  } catch (error) {
    throw signal.aborted ? signal.reason : error
  }
  line += decode()
  if (line !== '') yield line
}

/** A link is written through, also to a file that is not there yet. */
function linkedTo(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path
  return linkedTo(resolve(realpathSync(dirname(path)), readlinkSync(path)))
}

/** To standard output unless a path is given. A file is only replaced once all of it is written. */
export async function writePieces(path: string | undefined, pieces: Iterable<string | Uint8Array>): Promise<void> {
  if (path === undefined) return pipeline(Readable.from(pieces), process.stdout, { end: false })
  const existing = statSync(path, { throwIfNoEntry: false })
  if (existing?.isFile() === false) return pipeline(Readable.from(pieces), createWriteStream(path))
  const target = linkedTo(path)
  const partial = `${target}.${process.pid}.partial`
  try {
    await interruptible((signal) =>
      pipeline(Readable.from(pieces), createWriteStream(partial, { mode: existing?.mode }), { signal }),
    )
    renameSync(partial, target)
  } catch (cause) {
    const isOfDisk = isRecord(cause) && 'syscall' in cause
    const isInterrupted = isRecord(cause) && cause.code === 'ABORT_ERR'
    if (!isOfDisk && !isInterrupted) throw cause
    throw new Error(
      `${path} was not written: ${messageOf(isInterrupted ? cause.cause : cause).replace(partial, path)}`,
      { cause },
    )
  } finally {
    rmSync(partial, { force: true })
  }
}
