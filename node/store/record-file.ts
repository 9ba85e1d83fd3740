/**
 * The records of a folder's LMDB file, by key, with errors that say what is wrong with the file or the disk.
 *
 * Where the file is mapped in chunks, LMDB keeps each chunk that a transaction touches, and fails at 4,096. So a
 * transaction's writes are gathered first, and one that could touch so many maps the whole file while it lasts.
 */
import { statSync } from 'node:fs'
import { copyBytes, isRecord, messageOf } from '../../core'
import { Damaged, StoreError } from './errors'
import { dataFile, dropPartialPage, isDamage, type OpenFolder, openFolder } from './folder'

/** Each can touch a chunk for every level of the tree, and one for its value. */
const ACCESSES_PER_TRANSACTION = 500
/** A smaller file has too few chunks to matter. */
const LARGE_FILE_BYTES = 64 * 1024 * 1024

interface Write {
  readonly key: Buffer
  /** Undefined removes the record. */
  readonly value: Uint8Array | undefined
  /** Whether the key comes after all others, which spares the search. */
  readonly append: boolean
}

export class RecordFile {
  #open: OpenFolder
  /** Of the open transaction, by key. */
  #writes: Map<string, Write> | undefined
  #reads = 0

  constructor(readonly folder: string) {
    this.#open = openFolder(folder)
  }

  get size(): number {
    return statSync(dataFile(this.folder)).size
  }

  close(): Promise<void> {
    return this.#open.close()
  }

  damaged(fault: string, cause?: unknown): Damaged {
    return new Damaged(dataFile(this.folder), fault, { cause })
  }

  get(key: Buffer): Uint8Array | undefined {
    const written = this.#writes?.get(key.toString('latin1'))
    if (written) return written.value
    const { environment } = this.#open
    try {
      if (++this.#reads % ACCESSES_PER_TRANSACTION === 0) environment.resetReadTxn()
      // The library's buffer is only good until the next read.
      const shared = environment.getBinaryFast(key)
      return shared && copyBytes(shared, 0, shared.length)
    } catch (cause) {
      throw this.#failure('read', cause)
    }
  }

  /** The committed keys that start with this byte, in order. */
  *keys(firstByte: number): Generator<Buffer> {
    const range = { end: Uint8Array.of(firstByte + 1), limit: ACCESSES_PER_TRANSACTION }
    for (let start = Buffer.of(firstByte, 0); ;) {
      let keys: Buffer[]
      try {
        this.#open.environment.resetReadTxn()
        keys = Array.from(this.#open.environment.getKeys({ ...range, start }), (key) => Buffer.from(key))
      } catch (cause) {
        throw this.#failure('read', cause)
      }
      yield* keys
      if (keys.length < range.limit) return
      start = Buffer.concat([keys.at(-1) as Buffer, Buffer.of(0)])
    }
  }

  get isEmpty(): boolean {
    return (this.#open.environment.getStats() as { entryCount: number }).entryCount === 0
  }

  /** Only in a transaction. Undefined removes the record. */
  set(key: Buffer, value: Uint8Array | undefined, append = false): void {
    ;(this.#writes as Map<string, Write>).set(key.toString('latin1'), { key, value, append })
  }

  /** Keeps all of the writes or, if it throws, none. One inside another is a part of that. */
  transaction<T>(work: () => T): T {
    if (this.#writes) return work()
    const writes = (this.#writes = new Map<string, Write>())
    try {
      const result = work()
      this.#commit([...writes.values()])
      return result
    } finally {
      this.#writes = undefined
    }
  }

  #commit(writes: readonly Write[]): void {
    const scattered = writes.reduce((count, { append }) => count + Number(!append), 0)
    const needsWholeFile = scattered > ACCESSES_PER_TRANSACTION && this.size > LARGE_FILE_BYTES
    if (needsWholeFile) this.#reopen('whole')
    const { environment } = this.#open
    try {
      environment.transactionSync(() => {
        for (const { key, value, append } of writes) {
          if (!value) environment.removeSync(key)
          else if (append) environment.putSync(key, value, { append })
          else environment.putSync(key, value)
        }
      })
    } catch (cause) {
      if (!isDamage(cause)) dropPartialPage(environment, this.folder)
      throw this.#failure('write to', cause)
    } finally {
      if (needsWholeFile) this.#reopen('chunks')
    }
  }

  #reopen(mapping: 'chunks' | 'whole'): void {
    // With no transaction under way, the library closes at once.
    void this.#open.close()
    this.#open = openFolder(this.folder, mapping)
  }

  #failure(doing: 'read' | 'write to', cause: unknown): StoreError {
    if (isDamage(cause)) return this.damaged(messageOf(cause), cause)
    // The system's codes are positive, and LMDB's own are negative.
    const isOfDisk = doing === 'write to' && isRecord(cause) && Number(cause.code) > 0
    const message = `cannot ${doing} ${this.folder}${isOfDisk ? ', whose disk may be full' : ''}: ${messageOf(cause)}`
    return new StoreError(message, { cause })
  }
}
