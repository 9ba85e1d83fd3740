import { StateUnavailable } from '../../core'

export class StoreError extends StateUnavailable {
  override readonly name: string = 'StoreError'
}

export class Damaged extends StoreError {
  override readonly name = 'Damaged'

  constructor(
    file: string,
    readonly fault: string,
    options?: ErrorOptions,
  ) {
    const advice = 'Restore it from a copy, or save what export-blocks can still read, and then run purge-chain'
    super(`${file} is damaged: ${fault}. ${advice}`, options)
  }
}

export class Pruned extends StateUnavailable {
  override readonly name = 'Pruned'
}
