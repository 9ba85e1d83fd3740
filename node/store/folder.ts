/** The folder of a stored chain: opening it for one process alone, and deleting or shrinking its files. */
import type { RootDatabase } from 'lmdb'
import { spawnSync } from 'node:child_process'
import {
  closeSync,
  copyFileSync,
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
import { isRecord, messageOf } from '../../core'
import { Damaged, StoreError } from './errors'

export type Environment = RootDatabase<Uint8Array, Uint8Array>

const LMDB_MAGIC = Buffer.from('dec0efbe', 'hex')
const HEADER_BYTES = 64
export const CUT_SHORT = 'it is cut short'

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
  if (!header.includes(LMDB_MAGIC) || statSync(path).size < 8192) throw new Damaged(path, 'it is no database')
}

/** The write, which is never committed, reads the list of free pages. */
const READ_EVERYTHING = `
  const [library, options] = process.argv.slice(1)
  const { open, ABORT } = require(library)
  const database = open(JSON.parse(options))
  let count = 0
  for (const { value } of database.getRange({ start: Uint8Array.of(0) })) value.at(-1), count++
  database.transactionSync(() => (database.putSync(Uint8Array.of(255), Buffer.alloc(2 ** 20)), ABORT))
  process.exit(count === database.getStats().entryCount ? 0 : 1)
`

/** LMDB trusts its pages, and a broken one can end the process. So another process reads them, while this one has the folder open. Throws `Damaged`. */
export function readThrough(folder: string, fault = 'some of its pages cannot be read'): void {
  const path = dataFile(folder)
  const args = ['--eval', READ_EVERYTHING, require.resolve('lmdb'), JSON.stringify({ ...OPTIONS, path })]
  if (spawnSync(process.execPath, args, { stdio: 'ignore' }).status !== 0) throw new Damaged(path, fault)
}

function pagesOf(environment: Environment): { length: number; pageSize: number } {
  const { lastPageNumber, pageSize } = environment.getStats() as { lastPageNumber: number; pageSize: number }
  return { length: (lastPageNumber + 1) * pageSize, pageSize }
}

/** A whole file can be short by whole pages, as LMDB does not write those that it frees at once. */
function checkIsWhole(environment: Environment, folder: string): void {
  const path = dataFile(folder)
  const [{ length, pageSize }, { size }] = [pagesOf(environment), statSync(path)]
  if (size >= length) return
  if (size % pageSize !== 0) throw new Damaged(path, CUT_SHORT)
  readThrough(folder, CUT_SHORT)
  truncateSync(path, length)
}

/** A write that a full disk cut off may leave part of a page, which would look like damage. */
export function dropPartialPage(environment: Environment, folder: string): void {
  const [{ pageSize }, { size }] = [pagesOf(environment), statSync(dataFile(folder))]
  if (size % pageSize !== 0) truncateSync(dataFile(folder), size - (size % pageSize))
}

/**
 * LMDB lists the processes that read it, and finds dead ones by their file locks, so no lock is ever left behind.
 * Looking at the list and joining it happen under the writer's lock, so that of two processes exactly one wins.
 */
function claim(environment: Environment): void {
  const { ABORT } = require('lmdb') as typeof import('lmdb')
  environment.transactionSync(() => {
    environment.readerCheck()
    const [, other] = /^\s*(\d+)\s/m.exec(environment.readerList()) ?? []
    if (other !== undefined) throw new Error(`it is in use by process ${other}`)
    environment.useReadTransaction().done()
    return ABORT
  })
}

export interface OpenFolder {
  readonly environment: Environment
  close(): Promise<void>
}

/** Mapped in chunks, the pages that were once read do not all count as the process's memory. */
export function openFolder(folder: string, mapping: 'chunks' | 'whole' = 'chunks'): OpenFolder {
  let environment: Environment | undefined
  try {
    mkdirSync(folder, { recursive: true })
    const path = dataFile(realpathSync(folder))
    if (openHere.has(path)) throw new Error('it is in use by this process')
    if (holdsChain(folder)) checkIsDatabase(dataFile(folder))
    else closeSync(openSync(path, 'a'))
    const { open } = require('lmdb') as typeof import('lmdb')
    const opened: Environment = open({ ...OPTIONS, path, remapChunks: mapping === 'chunks' })
    environment = opened
    claim(opened)
    checkIsWhole(opened, folder)
    openHere.add(path)
    return { environment, close: () => (openHere.delete(path), opened.close()) }
  } catch (cause) {
    void environment?.close()
    if (cause instanceof StoreError) throw cause
    if (isDamage(cause)) throw new Damaged(dataFile(folder), messageOf(cause), { cause })
    throw new StoreError(`cannot open ${folder}: ${messageOf(cause)}`, { cause })
  }
}

/** LMDB's codes for a page that is missing or wrong, and for a transaction that has met one. */
const DAMAGE_CODES: readonly unknown[] = [-30797, -30796, -30794, -30793, -30787, -30782, -30779, -30778]

export function isDamage(cause: unknown): boolean {
  return isRecord(cause) && DAMAGE_CODES.includes(cause.code)
}

/** Throws if a node or a command has the folder open. A file that cannot be opened is in nobody's use. */
export async function ensureIsUnused(folder: string): Promise<void> {
  try {
    await openFolder(folder).close()
  } catch (error) {
    if (!(error instanceof Damaged)) throw error
  }
}

/** LMDB reuses freed pages and never gives them back. This rewrites the file without them. */
export async function compactFolder(folder: string): Promise<void> {
  // The copy holds on to every chunk that it reads, and LMDB allows only some 256 MB of those.
  const { environment, close } = openFolder(folder, 'whole')
  const [path, copy] = [dataFile(folder), `${dataFile(folder)}-compact`]
  try {
    readThrough(folder)
    rmSync(copy, { force: true })
    await environment.backup(copy, true).catch((cause: unknown) => {
      throw new StoreError(`cannot write ${copy}: ${messageOf(cause)}`, { cause })
    })
    renameSync(copy, path)
  } finally {
    rmSync(copy, { force: true })
    await close()
  }
}

/** Copies a file that is cut short, with zeros for what is missing, so that the rest of it can be read. */
export async function copyPadded(folder: string, destination: string): Promise<void> {
  const path = dataFile(destination)
  copyFileSync(dataFile(folder), path)
  const environment: Environment = (require('lmdb') as typeof import('lmdb')).open({ ...OPTIONS, path })
  const { length } = pagesOf(environment)
  await environment.close()
  truncateSync(path, length)
}
