/** The folder of a stored chain: opening it for one process alone, and deleting or shrinking its files. */
import type { RootDatabase } from 'lmdb'
import { closeSync, existsSync, mkdirSync, openSync, readSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf } from '../../runtime'

export type Environment = RootDatabase<Uint8Array, Uint8Array>

export class StoreError extends Error {
  override readonly name = 'StoreError'
}

const LMDB_MAGIC = Buffer.from('dec0efbe', 'hex')
const HEADER_BYTES = 64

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

/** Reading past the end of a mapped file would end the process too. */
function checkIsWhole(environment: Environment, path: string): void {
  const { lastPageNumber, pageSize } = environment.getStats() as { lastPageNumber: number; pageSize: number }
  if (statSync(path).size < (lastPageNumber + 1) * pageSize) throw new Error('chain.mdb is cut short')
}

/** LMDB lists the processes that read it, and finds dead ones by their file locks. So no lock is ever left behind. */
function checkIsAlone(environment: Environment): void {
  environment.get(Uint8Array.of(0xff))
  environment.readerCheck()
  const readers = [...environment.readerList().matchAll(/^\s*(\d+)\s/gm)].map(([, pid]) => Number(pid))
  const other = readers.find((pid) => pid !== process.pid)
  if (other !== undefined) throw new Error(`it is in use by process ${other}`)
}

export function openFolder(folder: string): { environment: Environment; close(): Promise<void> } {
  let environment: Environment | undefined
  try {
    mkdirSync(folder, { recursive: true })
    const path = dataFile(realpathSync(folder))
    if (openHere.has(path)) throw new Error('it is in use by this process')
    if (holdsChain(folder)) checkIsDatabase(path)
    else closeSync(openSync(path, 'a'))
    const { open } = require('lmdb') as typeof import('lmdb')
    const opened: Environment = open({
      path,
      noSubdir: true,
      encoding: 'binary',
      keyEncoding: 'binary',
      overlappingSync: false,
    })
    environment = opened
    checkIsWhole(opened, path)
    checkIsAlone(opened)
    openHere.add(path)
    return { environment, close: () => opened.close().finally(() => openHere.delete(path)) }
  } catch (cause) {
    void environment?.close()
    throw new StoreError(`cannot open ${folder}: ${messageOf(cause)}`, { cause })
  }
}
