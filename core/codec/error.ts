import { describe } from '../support'

const SHOWN_STEPS = 8

/** Bytes or a value that do not fit a type. The message says where in the value. */
export class CodecError extends Error {
  override readonly name = 'CodecError'
  readonly #steps: (string | number)[] = []

  constructor(readonly reason: string) {
    super(reason)
  }

  /** Notes that the fault lies inside the field, variant or item `step`. */
  inside(step: string | number): this {
    this.#steps.unshift(step)
    const shown = this.#steps.slice(0, SHOWN_STEPS).join('.')
    this.message = `${shown}${this.#steps.length > SHOWN_STEPS ? '…' : ''}: ${this.reason}`
    return this
  }
}

export function inside(step: string | number, error: unknown): unknown {
  return error instanceof CodecError ? error.inside(step) : error
}

export function expected(what: string, got: unknown): CodecError {
  return new CodecError(`expected ${what}, got ${describe(got)}`)
}
