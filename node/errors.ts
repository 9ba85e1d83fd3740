import type { StoredBlock } from './store'

export class InvalidEdit extends Error {
  override readonly name = 'InvalidEdit'
}

export class ConflictsWithFinal extends Error {
  override readonly name = 'ConflictsWithFinal'

  constructor({ hash }: StoredBlock) {
    super(`the block ${hash} is neither the last final block nor after it`)
  }
}
