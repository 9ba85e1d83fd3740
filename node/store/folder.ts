/** The folder of a stored chain: opening it for one process alone, and deleting or shrinking its files. */
import type { RootDatabase } from 'lmdb'
import { spawnSync } from 'node:child_process'
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
} from 'node:fs'
import { join } from 'node:path'
import { messageOf } from '../../runtime'

export type Environment = RootDatabase<Uint8Array, Uint8Array>

export class StoreError extends Error {
  override readonly name = 'StoreError'
}

const LMDB_MAGIC = Buffer.from('dec0efbe', 'hex')
const HEADER_BYTES = 64

const OPTIONS = { noSubdir: true, encoding: 'binary', keyEncoding: 'binary', overlappingSync: false } as const

const openHere = new Set<string>()

export function dataFile(folder: string): string {
  return join(folder, 'chain.mdb')
}

export function holdsChain(folder: string): boolean {
  return existsSync(dataFile(folder)) && statSync(dataFile(folder)).size > 0
}

/** The library ends the process at a file that is not its own. */
function checkIsDatabase(path: string): void {
  const header = Buffer.alloc(HEADER_BYTES)
  const file = openSync(path, 'r+')
  readSync(file, header)
  closeSync(file)
  if (!header.includes(LMDB_MAGIC) || statSync(path).size < 8192)
    throw new Error('chain.mdb is damaged, or is no database')
}

const READ_EVERYTHING = `
  const [library, options] = process.argv.slice(1)
  for (const { value } of require(library).open({ ...JSON.parse(options), readOnly: true }).getRange()) value.at(-1)
`

/**
 * Reading past the end of a mapped file would end the process too. A whole file can also be short, as LMDB does not
 * write pages that it frees at once. So another process reads it first.
 */
function checkIsWhole(environment: Environment, path: string): void {
  const { lastPageNumber, pageSize } = environment.getStats() as { lastPageNumber: number; pageSize: number }
  const length = (lastPageNumber + 1) * pageSize
  if (statSync(path).size >= length) return
  const args = ['--eval', READ_EVERYTHING, require.resolve('lmdb'), JSON.stringify({ ...OPTIONS, path })]
  if (spawnSync(process.execPath, args, { stdio: 'ignore' }).status !== 0) throw new Error('chain.mdb is cut short')
  truncateSync(path, length)
}

/** LMDB lists the processes that read it, and finds dead ones by their file locks. So no lock is ever left behind. */
function checkIsAlone(environment: Environment): void {
  environment.useReadTransaction().done()
  environment.readerCheck()
  const readers = [...environment.readerList().matchAll(/^\s*(\d+)\s/gm)].map(([, pid]) => Number(pid))
  const other = readers.find((pid) => pid !== process.pid)
  if (other !== undefined) throw new Error(`it is in use by process ${other}`)
}

/** Mapped in chunks, the pages that were once read do not all count as the process's memory. */
export function openFolder(folder: string, remapChunks = true): { environment: Environment; close(): Promise<void> } {
  let environment: Environment | undefined
  try {
    mkdirSync(folder, { recursive: true })
    const path = dataFile(realpathSync(folder))
    if (openHere.has(path)) throw new Error('it is in use by this process')
    if (holdsChain(folder)) checkIsDatabase(path)
    else closeSync(openSync(path, 'a'))
    const { open } = require('lmdb') as typeof import('lmdb')
    const opened: Environment = open({ ...OPTIONS, path, remapChunks })
    environment = opened
    checkIsAlone(opened)
    checkIsWhole(opened, path)
    openHere.add(path)
    return { environment, close: () => opened.close().finally(() => openHere.delete(path)) }
  } catch (cause) {
    void environment?.close()
    throw new StoreError(`cannot open ${folder}: ${messageOf(cause)}`, { cause })
  }
}

/** LMDB reuses freed pages and never gives them back. This rewrites the file without them. */
export async function compactFolder(folder: string): Promise<void> {
  // The copy holds on to every chunk that it reads, and LMDB allows only some 256 MB of those.
  const { environment, close } = openFolder(folder, false)
  const [path, copy] = [dataFile(folder), `${dataFile(folder)}-compact`]
  try {
    rmSync(copy, { force: true })
    await environment.backup(copy, true)
    renameSync(copy, path)
  } finally {
    rmSync(copy, { force: true })
    await close()
  }
}
