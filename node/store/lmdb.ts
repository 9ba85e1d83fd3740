/** One LMDB tree holds everything. A key's first byte says what it is. */
import {
  type ChainInfo,
  type Changes,
  CodecError,
  decode,
  encode,
  fromHex,
  Hash,
  hashOf,
  Header,
  mapValues,
  messageOf,
  NO_BYTES,
  parseJson,
  type Preimages,
  State,
  stringifyJson,
  toHex,
  type Type,
  u32,
  u64,
  utf8,
} from '../../core'
import { Cache, DEFAULT_CACHE_BYTES, type Role } from './cache'
import type { Beginning, Body, ChainPosition, Database } from './database'
import { type Damaged, Pruned, StoreError } from './errors'
import { RecordFile } from './record-file'
import {
  BeginningRecord,
  BodyRecord,
  ChangesRecord,
  EditsRecord,
  FORMAT,
  PositionRecord,
  type RestorePoint,
  RestorePointRecord,
} from './records'
import { type StateRecord, StoredTries } from './stored-trie'

/** Trie records come last, so that they can be appended. */
const TABLES = { meta: 0, edits: 1, side: 2, bestChain: 3, headers: 4, bodies: 5, states: 6, tries: 7 } as const
type Table = keyof typeof TABLES

const ENTRY_BYTES = 400

function numbered(table: Table, number: number): Buffer {
  const key = Buffer.allocUnsafe(7)
  key[0] = TABLES[table]
  key.writeUIntBE(number, 1, 6)
  return key
}

const hashed = (table: Table, hash: Hash): Buffer => Buffer.from(`0${TABLES[table]}${hash.slice(2)}`, 'hex')
const named = (name: string): Buffer => Buffer.of(TABLES.meta, ...utf8(name))

const META = {
  format: named('format'),
  label: named('label'),
  position: named('marks'),
  beginning: named('beginning'),
  nextId: named('nextId'),
  restorePoint: named('restorePoint'),
}

/** Which chain a folder holds. */
export interface Label {
  readonly info: ChainInfo
  /** What it was started from: a built-in chain's name, or the hash of a spec's genesis. */
  readonly source: string
}

export class LmdbDatabase implements Database {
  readonly cache: Cache
  readonly #file: RecordFile
  readonly #tries: StoredTries
  #hasRemovedTries = false

  constructor(
    readonly folder: string,
    cacheBytes = DEFAULT_CACHE_BYTES,
    /** Where the nodes of the first block's state are, if the file is not to hold a copy of them. */
    upstream?: Preimages,
  ) {
    const file = (this.#file = new RecordFile(folder))
    this.cache = new Cache(cacheBytes)
    this.#tries = new StoredTries(
      {
        read: (id, parse) => this.#read(numbered('tries', id), parse) ?? this.#noTrieRecord(id),
        append: (id, bytes) => file.set(numbered('tries', id), bytes, true),
        remove: (id) => ((this.#hasRemovedTries = true), file.set(numbered('tries', id), undefined)),
      },
      this.cache,
      upstream,
    )
  }

  readonly close = (): Promise<void> => this.#file.close()

  /** Undefined in a new folder. Throws if this release cannot read the folder. */
  label(): Label | undefined {
    const format = this.#get(META.format, u32)
    if (format === undefined && this.#file.isEmpty) return undefined
    if (format === undefined)
      throw new StoreError(`${this.folder} holds a database that is not Palletry’s, or is damaged`)
    if (format > FORMAT) {
      throw new StoreError(
        `${this.folder} has format ${format}, and this release reads up to ${FORMAT}: use a newer Palletry`,
      )
    }
    const label = this.#read(META.label, (bytes) => parseJson(new TextDecoder().decode(bytes)) as Label)
    if (!label || !this.position()) throw this.missing('the record of its name or its head')
    return label
  }

  setLabel(label: Label): void {
    this.#set(META.format, u32, FORMAT)
    this.#file.set(META.label, utf8(stringifyJson(label)))
  }

  transaction<T>(work: () => T): T {
    try {
      return this.#file.transaction(work)
    } catch (error) {
      this.cache.clear()
      throw error
    }
  }

  missing(what: string): Damaged {
    return this.damaged(`${what} is missing`)
  }

  damaged(fault: string): Damaged {
    return this.#file.damaged(fault)
  }

  /** Where the chain stood before an import that has not ended. */
  restorePoint(): RestorePoint | undefined {
    return this.#get(META.restorePoint, RestorePointRecord)
  }

  setRestorePoint(point: RestorePoint | undefined): void {
    this.transaction(() => this.#file.set(META.restorePoint, point && encode(RestorePointRecord, point)))
  }

  position(): ChainPosition | undefined {
    return this.#get(META.position, PositionRecord)
  }

  setPosition(position: ChainPosition): void {
    this.#set(META.position, PositionRecord, position)
  }

  beginning(): Beginning | undefined {
    return this.#get(META.beginning, BeginningRecord)
  }

  setBeginning(beginning: Beginning): void {
    this.#set(META.beginning, BeginningRecord, beginning)
  }

  header(hash: Hash): Header | undefined {
    return this.#cached('header', 'headers', hash, (bytes) => {
      if (hashOf(bytes) !== hash) throw new CodecError('it does not have its hash')
      return decode(Header, bytes)
    })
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
    return this.#get(numbered('bestChain', number), Hash)
  }

  setHashAt(number: number, hash: Hash | undefined): void {
    this.#file.set(numbered('bestChain', number), hash && fromHex(hash))
  }

  sideBlocks(): Iterable<Hash> {
    return Array.from(this.#file.keys(TABLES.side), (key) => toHex(key.subarray(1)))
  }

  sideEdits(hash: Hash): readonly Changes[] | undefined {
    return this.#read(hashed('side', hash), (bytes) => (bytes.length > 0 ? decode(EditsRecord, bytes) : []))
  }

  setSide(hash: Hash, edits: readonly Changes[] | undefined): void {
    this.#file.set(hashed('side', hash), edits && (edits.length > 0 ? encode(EditsRecord, edits) : NO_BYTES))
  }

  edits(): Changes[] {
    return Array.from(this.#file.keys(TABLES.edits), (key) => this.#get(key, ChangesRecord) as Changes)
  }

  addEdit(position: number, changes: Changes): void {
    this.#set(numbered('edits', position), ChangesRecord, changes)
  }

  clearEdits(count: number): void {
    for (let position = 0; position < count; position++) this.#file.set(numbered('edits', position), undefined)
  }

  /** Reads every record. */
  stats(): { fileBytes: number; tables: Record<string, { count: number; bytes: number }> } {
    const tables = mapValues(TABLES, (firstByte) => {
      const total = { count: 0, bytes: 0 }
      for (const key of this.#file.keys(firstByte)) {
        total.count++
        total.bytes += key.length + (this.#file.get(key)?.length ?? 0)
      }
      return total
    })
    return { fileBytes: this.#file.size, tables }
  }

  /** Reads every trie node and value that the block's state has and its parent's has not, or else all of them. */
  checkState(hash: Hash, isOldest: boolean): void {
    const { state, firstId } = this.#stateRecord(hash) as StateRecord
    this.#tries.check(state, isOldest ? 0 : firstId)
  }

  #stateRecord(hash: Hash): StateRecord | undefined {
    return this.#cached('stateRoot', 'states', hash, (bytes) => this.#tries.decodeState(bytes))
  }

  #noTrieRecord(id: number): never {
    if (this.#hasRemovedTries) throw new Pruned('the state was pruned while it was being read')
    throw this.missing(`the trie record ${id}`)
  }

  #read<T>(key: Buffer, parse: (bytes: Uint8Array) => T): T | undefined {
    const bytes = this.#file.get(key)
    try {
      return bytes && parse(bytes)
    } catch (cause) {
      throw this.#file.damaged(`the record ${toHex(key)} cannot be right (${messageOf(cause)})`, cause)
    }
  }

  #get<T>(key: Buffer, type: Type<T>): T | undefined {
    return this.#read(key, (bytes) => decode(type, bytes))
  }

  #set<T>(key: Buffer, type: Type<T>, value: T): void {
    this.#file.set(key, encode(type, value))
  }

  #cached<T>(role: Role, table: Table, hash: Hash, parse: (bytes: Uint8Array) => T): T | undefined {
    const keep = (bytes: Uint8Array): T =>
      this.cache.set(table + hash, role, ENTRY_BYTES + 2 * bytes.length, parse(bytes))
    return this.cache.get<T>(table + hash) ?? this.#read(hashed(table, hash), keep)
  }

  #put(role: Role, table: Table, hash: Hash, value: unknown, bytes: Uint8Array): void {
    this.#file.set(hashed(table, hash), bytes)
    this.cache.set(table + hash, role, ENTRY_BYTES + 2 * bytes.length, value)
  }

  /** The header stays on disk, and would only fill the cache. */
  #prune(table: Table, hash: Hash): void {
    this.#remove(table, hash)
    this.cache.delete(`headers${hash}`)
  }

  #remove(table: Table, hash: Hash): void {
    this.#file.set(hashed(table, hash), undefined)
    this.cache.delete(table + hash)
  }
}
