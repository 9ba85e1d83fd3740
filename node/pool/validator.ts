import type { ValidTransaction } from '../../runtime'
import {
  type AccountId,
  type Call,
  enterNextBlock,
  type Extrinsic,
  type Hash,
  Overlay,
  type Runtime,
  sign,
  type Signer,
  type SigningChoices,
  type State,
  type TransactionSource,
  validate,
  type Variant,
} from '../../runtime'

/** An overlay remembers every key that it has read, so one is not used for ever. */
const USES_OF_AN_OVERLAY = 10_000

/** Judges and signs transactions for the block after one head. */
export class Validator {
  #overlay: Overlay | undefined
  #uses = 0

  constructor(
    readonly runtime: Runtime,
    private readonly state: State,
    private readonly hash: Hash,
    readonly number: number,
  ) {}

  validate(extrinsic: Extrinsic, source: TransactionSource): ValidTransaction {
    return this.inNextBlock(() => validate(this.runtime, extrinsic, source))
  }

  sign(signer: Signer<Variant>, call: Call, choices: SigningChoices): Extrinsic {
    return this.inNextBlock(() => sign(this.runtime, signer, call, choices))
  }

  nonce(who: AccountId): number {
    return this.inNextBlock(() => this.runtime.system.accounts.get(who).nonce)
  }

  inNextBlock<T>(work: () => T): T {
    const { runtime } = this
    if (!this.#overlay || this.#uses++ % USES_OF_AN_OVERLAY === USES_OF_AN_OVERLAY - 1) {
      const overlay = new Overlay(this.state)
      runtime.run(overlay, () => enterNextBlock(runtime, this.hash))
      this.#overlay = overlay
    }
    return runtime.run(this.#overlay, () => runtime.transaction(work, () => false))
  }
}
