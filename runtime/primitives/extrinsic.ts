/** Version 4 extrinsics: a length, a version byte, perhaps a signer with its signature and extensions, and a call. */
import { concatBytes, equalBytes, NO_BYTES } from '../bytes'
import {
  bytes as Bytes,
  CodecError,
  encode,
  inside,
  Reader,
  type Scope,
  scoped,
  type Type,
  type Variant,
} from '../codec'
import { blake2_256, hashOf, type Signer } from '../crypto'
import { type AccountId, type Hash, MultiAddress } from './account'
import { Call } from './dispatch'
import type { Signatures } from './signatures'

export const EXTRINSIC_VERSION = 4
const SIGNED_BIT = 0x80
/** A longer payload is signed by its hash. */
const LONGEST_PLAIN_PAYLOAD = 256

/** The explicit value of each of the runtime's extensions, in order. */
export const Extra = scoped<readonly unknown[]>('SignedExtra')

export const ExtrinsicSignature = scoped<Variant>('ExtrinsicSignature')

export interface Signing {
  readonly address: MultiAddress
  readonly signature: Variant
  readonly extra: readonly unknown[]
}

/** The outermost call is in no box, so it is no level of nesting. */
const OutermostCall: Type<Call> = {
  shape: Call.shape,
  write(writer, call) {
    writer.ascend()
    Call.write(writer, call)
    writer.descend()
  },
  read(reader) {
    reader.ascend()
    const call = Call.read(reader)
    reader.descend()
    return call
  },
}

/** Chopsticks' stand-in for the signature of any key. */
const MOCK_SIGNATURE = /^0xdeadbeef(cd){60,}$/

export function mockSigner(id: AccountId): Signer {
  return { id, sign: () => ({ type: 'Sr25519', value: `0xdeadbeef${'cd'.repeat(60)}` }) }
}

function isMock(signature: unknown): boolean {
  return typeof signature === 'string' && MOCK_SIGNATURE.test(signature)
}

function signedPayload(call: Uint8Array, extra: Uint8Array, implicit: Uint8Array): Uint8Array {
  const payload = concatBytes([call, extra, implicit])
  return payload.length > LONGEST_PLAIN_PAYLOAD ? blake2_256(payload) : payload
}

function readPart<T>(reader: Reader, name: string, type: Type<T>): T {
  try {
    return type.read(reader)
  } catch (error) {
    throw inside(name, error)
  }
}

/** An extrinsic as one runtime decodes it. */
export class Extrinsic {
  readonly call: Call
  readonly signing: Signing | undefined
  readonly #extraStart: number = 0
  readonly #callStart: number
  #hash: Hash | undefined
  #verified: { readonly who: AccountId; readonly implicit: Uint8Array } | undefined

  /** `bytes` begin with their length. */
  constructor(
    readonly bytes: Uint8Array,
    private readonly scope: Scope,
    private readonly acceptsMock = false,
  ) {
    const reader = new Reader(bytes, scope)
    const length = reader.length()
    if (length < reader.remaining) throw new CodecError(`${reader.remaining - length} bytes follow the extrinsic`)
    const first = reader.byte()
    if ((first & ~SIGNED_BIT) !== EXTRINSIC_VERSION) {
      throw new CodecError(`the extrinsic has version ${first & ~SIGNED_BIT}, not ${EXTRINSIC_VERSION}`)
    }
    if (first & SIGNED_BIT) {
      const address = readPart(reader, 'address', MultiAddress)
      const signature = readPart(reader, 'signature', ExtrinsicSignature)
      this.#extraStart = reader.offset
      this.signing = { address, signature, extra: readPart(reader, 'extensions', Extra) }
    }
    this.#callStart = reader.offset
    this.call = readPart(reader, 'call', OutermostCall)
    reader.expectEnd()
  }

  static unsigned(call: Call, scope: Scope): Extrinsic {
    return Extrinsic.#of([Uint8Array.of(EXTRINSIC_VERSION), encode(OutermostCall, call, scope)], scope)
  }

  static signed(
    signer: Signer<Variant>,
    call: Call,
    extra: readonly unknown[],
    implicit: Uint8Array,
    scope: Scope,
  ): Extrinsic {
    const [callBytes, extraBytes] = [encode(OutermostCall, call, scope), encode(Extra, extra, scope)]
    const signature = encode(ExtrinsicSignature, signer.sign(signedPayload(callBytes, extraBytes, implicit)), scope)
    const head = Uint8Array.of(SIGNED_BIT | EXTRINSIC_VERSION)
    return Extrinsic.#of([head, encode(MultiAddress, signer.id), signature, extraBytes, callBytes], scope)
  }

  static #of(parts: readonly Uint8Array[], scope: Scope): Extrinsic {
    return new Extrinsic(encode(Bytes, concatBytes(parts)), scope)
  }

  get hash(): Hash {
    return (this.#hash ??= hashOf(this.bytes))
  }

  /** After an upgrade the same bytes may mean something else, or nothing. */
  decodedBy(scope: Scope): Extrinsic {
    return scope === this.scope ? this : new Extrinsic(this.bytes, scope, this.acceptsMock)
  }

  withMockSignatures(): Extrinsic {
    return new Extrinsic(this.bytes, this.scope, true)
  }

  /** Remembers a good verdict, so that the pool's check also serves the block. */
  isSignedBy(who: AccountId, implicit: Uint8Array, signatures: Signatures): boolean {
    if (this.#verified?.who === who && equalBytes(this.#verified.implicit, implicit)) return true
    if (this.acceptsMock && isMock(this.signing?.signature.value)) return true
    const extra = this.signing ? this.bytes.subarray(this.#extraStart, this.#callStart) : NO_BYTES
    const payload = signedPayload(this.bytes.subarray(this.#callStart), extra, implicit)
    if (!this.signing || !signatures.verify(this.signing.signature, payload, who)) return false
    this.#verified = { who, implicit }
    return true
  }
}

export const UncheckedExtrinsic: Type<Extrinsic> = {
  shape: {
    kind: 'newtype',
    name: {
      path: 'sp_runtime::generic::unchecked_extrinsic::UncheckedExtrinsic',
      params: { Address: MultiAddress, Call, Signature: ExtrinsicSignature, Extra },
    },
    inner: Bytes,
  },
  write: (writer, extrinsic) => writer.bytes(extrinsic.bytes),
  read: (reader) => new Extrinsic(encode(Bytes, Bytes.read(reader)), reader.scope),
}
