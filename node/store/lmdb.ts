/** One LMDB tree holds everything. A key's first byte says what it is. */
import { statSync } from 'node:fs'
import {
  type ChainInfo,
  type Changes,
  concatBytes,
  copyBytes,
  decode,
  encode,
  fromHex,
  type Hash,
  Header,
  messageOf,
  NO_BYTES,
  parseJson,
  State,
  stringifyJson,
  toHex,
  type Type,
  u32,
  u64,
  utf8,
} from '../../runtime'
import { Cache, DEFAULT_CACHE_BYTES, type Role } from './cache'
import type { Body, Database, Marks } from './database'
import { dataFile, type Environment, openFolder, StoreError } from './folder'
import { BodyRecord, ChangesRecord, FORMAT, MarksRecord } from './records'
import { type StateRecord, StoredTries } from './stored-trie'

/** Trie records come last, so that they can be appended. */
const TABLES = { meta: 0, edits: 1, side: 2, bestChain: 3, headers: 4, bodies: 5, states: 6, tries: 7 } as const
type Table = keyof typeof TABLES

const ENTRY_BYTES = 400

function numbered(table: Table, number: number): Uint8Array {
  const key = Buffer.allocUnsafe(7)
  key[0] = TABLES[table]
  key.writeUIntBE(number, 1, 6)
  return key
}

const hashed = (table: Table, hash: Hash): Uint8Array => concatBytes([Uint8Array.of(TABLES[table]), fromHex(hash)])
const named = (name: string): Uint8Array => Uint8Array.of(TABLES.meta, ...utf8(name))
const whole = (table: Table): { start: Uint8Array; end: Uint8Array } => ({
  start: Uint8Array.of(TABLES[table], 0),
  end: Uint8Array.of(TABLES[table] + 1),
})

const META = { format: named('format'), label: named('label'), marks: named('marks'), nextId: named('nextId') }

/** Which chain a folder holds. */
export interface Label {
  readonly info: ChainInfo
  /** What it was started from: a built-in chain's name, or the hash of a spec's genesis. */
  readonly source: string
}

export class LmdbDatabase implements Database {
  readonly cache: Cache
  readonly close: () => Promise<void>
  readonly #lmdb: Environment
  readonly #tries: StoredTries

  constructor(
    readonly folder: string,
    cacheBytes = DEFAULT_CACHE_BYTES,
  ) {
    const { environment: lmdb, close } = openFolder(folder)
    this.#lmdb = lmdb
    this.close = close
    this.cache = new Cache(cacheBytes)
    this.#tries = new StoredTries(
      {
        get: (id) => this.#bytes(numbered('tries', id)),
        append: (id, bytes) => lmdb.putSync(numbered('tries', id), bytes, { append: true }),
        remove: (id) => lmdb.removeSync(numbered('tries', id)),
      },
      this.cache,
    )
  }

  /** Undefined in a new folder. Throws if this release cannot read the folder. */
  label(): Label | undefined {
    const format = this.#get(META.format, u32)
    if (format === undefined && this.#lmdb.getKeysCount({ limit: 1 }) === 0) return undefined
    if (format === undefined) throw new StoreError(`${this.folder} holds a database that is not Palletry’s`)
    if (format > FORMAT) {
      throw new StoreError(
        `${this.folder} has format ${format}, and this release reads up to ${FORMAT}: use a newer Palletry`,
      )
    }
    return parseJson(new TextDecoder().decode(this.#bytes(META.label))) as Label
  }

  setLabel(label: Label): void {
    this.#set(META.format, u32, FORMAT)
    this.#lmdb.putSync(META.label, utf8(stringifyJson(label)))
  }

  transaction<T>(work: () => T): T {
    try {
      return this.#lmdb.transactionSync(work)
    } catch (cause) {
      this.cache.clear()
      // The library's errors carry the system's number.
      if (typeof (cause as { code?: unknown }).code !== 'number') throw cause
      throw new StoreError(`cannot write to ${this.folder}, whose disk may be full: ${messageOf(cause)}`, { cause })
    }
  }

  marks(): Marks | undefined {
    return this.#get(META.marks, MarksRecord)
  }

  setMarks(marks: Marks): void {
    this.#set(META.marks, MarksRecord, marks)
  }

  header(hash: Hash): Header | undefined {
    return this.#cached('header', 'headers', hash, (bytes) => decode(Header, bytes))
  }

  body(hash: Hash): Body | undefined {
    return this.#cached('body', 'bodies', hash, (bytes) => decode(BodyRecord, bytes))
  }

  state(hash: Hash): State | undefined {
    return this.#stateRecord(hash)?.state
  }

  addBlock(hash: Hash, header: Header, state: State): void {
    const firstId = Number(this.#get(META.nextId, u64) ?? 1)
    const record = this.#tries.save(state, this.state(header.parentHash) ?? State.empty, firstId)
    this.#set(META.nextId, u64, BigInt(record.endId))
    this.#put('stateRoot', 'states', hash, record, this.#tries.encodeState(record))
    this.#put('header', 'headers', hash, header, encode(Header, header))
  }

  setBody(hash: Hash, body: Body | undefined): void {
    if (body) this.#put('body', 'bodies', hash, body, encode(BodyRecord, body))
    else this.#prune('bodies', hash)
  }

  removeBlock(hash: Hash): void {
    const { firstId, endId } = this.#stateRecord(hash) as StateRecord
    for (let id = firstId; id < endId; id++) this.#tries.remove(id)
    for (const table of ['headers', 'bodies', 'states'] as const) this.#remove(table, hash)
  }

  pruneState(hash: Hash, child: Hash): void {
    for (const id of (this.#stateRecord(child) as StateRecord).stale) this.#tries.remove(id)
    this.#prune('states', hash)
  }

  hashAt(number: number): Hash | undefined {
    const bytes = this.#bytes(numbered('bestChain', number))
    return bytes && toHex(bytes)
  }

  setHashAt(number: number, hash: Hash | undefined): void {
    if (hash) this.#lmdb.putSync(numbered('bestChain', number), fromHex(hash))
    else this.#lmdb.removeSync(numbered('bestChain', number))
  }

  sideBlocks(): Iterable<Hash> {
    return Array.from(this.#lmdb.getKeys(whole('side')), (key) => toHex(key.subarray(1)))
  }

  setSide(hash: Hash, isSide: boolean): void {
    if (isSide) this.#lmdb.putSync(hashed('side', hash), NO_BYTES)
    else this.#lmdb.removeSync(hashed('side', hash))
  }

  edits(): Changes[] {
    return Array.from(this.#lmdb.getRange(whole('edits')), ({ value }) => decode(ChangesRecord, value))
  }

  addEdit(position: number, changes: Changes): void {
    this.#set(numbered('edits', position), ChangesRecord, changes)
  }

  clearEdits(): void {
    for (let position = 0; this.#lmdb.removeSync(numbered('edits', position)); position++);
  }

  /** Reads every record. */
  stats(): { fileBytes: number; tables: Record<string, { count: number; bytes: number }> } {
    const tables = Object.keys(TABLES).map((table) => {
      const total = { count: 0, bytes: 0 }
      for (const { key, value } of this.#lmdb.getRange(whole(table as Table))) {
        total.count++
        total.bytes += key.length + value.length
      }
      return [table, total] as const
    })
    return { fileBytes: statSync(dataFile(this.folder)).size, tables: Object.fromEntries(tables) }
  }

  #stateRecord(hash: Hash): StateRecord | undefined {
    return this.#cached('stateRoot', 'states', hash, (bytes) => this.#tries.decodeState(bytes))
  }

  #bytes(key: Uint8Array): Uint8Array | undefined {
    // The library's buffer is only good until the next read.
    const shared = this.#lmdb.getBinaryFast(key)
    return shared && copyBytes(shared, 0, shared.length)
  }

  #get<T>(key: Uint8Array, type: Type<T>): T | undefined {
    const bytes = this.#bytes(key)
    return bytes && decode(type, bytes)
  }

  #set<T>(key: Uint8Array, type: Type<T>, value: T): void {
    this.#lmdb.putSync(key, encode(type, value))
  }

  #cached<T>(role: Role, table: Table, hash: Hash, read: (bytes: Uint8Array) => T): T | undefined {
    const cached = this.cache.get<T>(table + hash)
    if (cached) return cached
    const bytes = this.#bytes(hashed(table, hash))
    return bytes && this.cache.set(table + hash, role, ENTRY_BYTES + 2 * bytes.length, read(bytes))
  }

  #put(role: Role, table: Table, hash: Hash, value: unknown, bytes: Uint8Array): void {
    this.#lmdb.putSync(hashed(table, hash), bytes)
    this.cache.set(table + hash, role, ENTRY_BYTES + 2 * bytes.length, value)
  }

  /** The header stays on disk, and would only fill the cache. */
  #prune(table: Table, hash: Hash): void {
    this.#remove(table, hash)
    this.cache.delete(`headers${hash}`)
  }

  #remove(table: Table, hash: Hash): void {
    this.#lmdb.removeSync(hashed(table, hash))
    this.cache.delete(table + hash)
  }
}
