import type { Hash, Header, State } from '../../core'
import type { Body, ChainPosition, Database } from './database'
import { Pruned } from './errors'

/** A block's header, and the way to the rest. Reading a part that has been pruned throws `Pruned`. */
export class StoredBlock {
  readonly #database: Database

  constructor(
    readonly hash: Hash,
    readonly header: Header,
    database: Database,
  ) {
    this.#database = database
  }

  get number(): number {
    return this.header.number
  }

  /** After the block. */
  get state(): State {
    return this.#database.state(this.hash) ?? this.#absent('state')
  }

  get body(): Body {
    return this.#database.body(this.hash) ?? this.#absent('body')
  }

  get hasBody(): boolean {
    return this.#database.body(this.hash) !== undefined
  }

  #absent(part: 'state' | 'body'): never {
    const database = this.#database
    const { statesFrom, bodiesFrom } = database.position() as ChainPosition
    // A move of the head can bring back blocks whose bodies are gone, so only a chain that was never pruned has all.
    const isKept = part === 'state' ? this.number >= statesFrom : bodiesFrom === 0
    if (isKept && database.hashAt(this.number) === this.hash)
      throw database.missing(`the ${part} of block #${this.number}`)
    throw new Pruned(`the ${part} of block #${this.number} (${this.hash}) was pruned`)
  }
}
