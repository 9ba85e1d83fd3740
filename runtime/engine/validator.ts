import {
  type AccountId,
  type Call,
  Extrinsic,
  type Hash,
  type Hex,
  type OpaqueExtrinsic,
  Overlay,
  type SignatureClaim,
  type Signer,
  type SigningChoices,
  STANDARD_SIGNATURES,
  type State,
  type TransactionSource,
  UNIFIED_SIGNATURES,
  type Validator,
  type ValidTransaction,
  type Variant,
} from '../../core'
import type { Runtime } from '../assembly'
import { enterNextBlock, sign, signatureClaim, validate } from '../executive'

/** An overlay remembers every key that it has read, so one is not used for ever. */
const USES_OF_AN_OVERLAY = 10_000

export class RuntimeValidator implements Validator {
  #overlay: Overlay | undefined
  #uses = 0

  constructor(
    private readonly runtime: Runtime,
    private readonly state: State,
    private readonly parentHash: Hash,
  ) {}

  validate(opaque: OpaqueExtrinsic, source: TransactionSource): ValidTransaction {
    const extrinsic = Extrinsic.from(opaque, this.runtime.scope)
    return this.#inNextBlock(() => validate(this.runtime, extrinsic, source))
  }

  sign(signer: Signer<Variant>, call: Call, choices: SigningChoices): Extrinsic {
    return this.#inNextBlock(() => sign(this.runtime, signer, call, choices))
  }

  nonce(who: AccountId): number {
    return this.#inNextBlock(() => this.runtime.system.accounts.get(who).nonce)
  }

  signatureOf(opaque: OpaqueExtrinsic): SignatureClaim | undefined {
    const { runtime } = this
    if (runtime.signatures !== STANDARD_SIGNATURES && runtime.signatures !== UNIFIED_SIGNATURES) return undefined
    const extrinsic = Extrinsic.from(opaque, runtime.scope)
    const { signing } = extrinsic
    if (signing?.signature.type !== 'Sr25519') return undefined
    const { who, implicit } = this.#inNextBlock(() => signatureClaim(runtime, signing))
    const [signature, message] = [signing.signature.value as Hex, extrinsic.signedMessage(implicit)]
    return { signature, message, who, accept: () => extrinsic.noteVerified(who, implicit) }
  }

  #inNextBlock<T>(work: () => T): T {
    const { runtime } = this
    if (!this.#overlay || this.#uses++ % USES_OF_AN_OVERLAY === USES_OF_AN_OVERLAY - 1) {
      const overlay = new Overlay(this.state)
      runtime.run(overlay, () => enterNextBlock(runtime, this.parentHash))
      this.#overlay = overlay
    }
    return runtime.run(this.#overlay, () => runtime.transaction(work, () => false))
  }
}
