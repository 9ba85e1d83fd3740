import type { Hash, Header, State } from '../../runtime'
import { type Body, type Database, Pruned } from './database'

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
    return this.#database.state(this.hash) ?? this.#pruned('state')
  }

  get body(): Body {
    return this.#database.body(this.hash) ?? this.#pruned('body')
  }

  get hasBody(): boolean {
    return this.#database.body(this.hash) !== undefined
  }

  #pruned(part: string): never {
    throw new Pruned(`the ${part} of block #${this.number} (${this.hash}) was pruned`)
  }
}
