/** An extrinsic: a length, a byte for its kind, perhaps a signer with its signature and extensions, and a call. */
import { concatBytes, equalBytes } from '../bytes'
import {
  bytes as Bytes,
  CodecError,
  encode,
  inside,
  mapped,
  MAX_ITEMS,
  Reader,
  type Scope,
  scoped,
  type Type,
  u8,
  type Variant,
} from '../codec'
import { blake2_256, hashOf, type Signer } from '../crypto'
import { type AccountId, type Hash, MultiAddress } from './account'
import { Call } from './dispatch'
import type { Signatures } from './signatures'

/** A longer payload is signed by its hash. */
const LONGEST_PLAIN_PAYLOAD = 256

/** A general one has extensions and no signer. It is for runtimes with an extension that gives it an origin. */
type ExtrinsicKind = 'Bare' | 'Signed' | 'General'
const ExtrinsicKind = scoped<ExtrinsicKind>('ExtrinsicKind')

const VERSION_BITS = 0x3f
const SIGNED_V4 = 0x84
const GENERAL_V5 = 0x45

/** The first byte of an extrinsic, in a runtime that takes these versions. */
export function extrinsicKind(versions: readonly number[]): Type<ExtrinsicKind> {
  const written = { Bare: Math.max(...versions), Signed: SIGNED_V4, General: GENERAL_V5 }
  return mapped(u8, {
    to: (kind: ExtrinsicKind) => written[kind],
    from(byte) {
      const version = byte & VERSION_BITS
      if (!versions.includes(version))
        throw new CodecError(`the extrinsic has version ${version}, not ${versions.join(' or ')}`)
      if (byte === version) return 'Bare'
      if (byte === SIGNED_V4) return 'Signed'
      if (byte === GENERAL_V5) return 'General'
      throw new CodecError(`version ${version} has no extrinsic that starts with the byte ${byte}`)
    },
  })
}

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

/** What a key signs for a transaction's payload. */
export function signable(payload: Uint8Array): Uint8Array {
  return payload.length > LONGEST_PLAIN_PAYLOAD ? blake2_256(payload) : payload
}

function signedPayload(call: Uint8Array, extra: Uint8Array, implicit: Uint8Array): Uint8Array {
  return signable(concatBytes([call, extra, implicit]))
}

function readPart<T>(reader: Reader, name: string, type: Type<T>): T {
  try {
    return type.read(reader)
  } catch (error) {
    throw inside(name, error)
  }
}

/** An extrinsic as a node holds it. What an engine learns about it lasts as long as this object does. */
export class OpaqueExtrinsic {
  #hash: Hash | undefined

  /** `bytes` begin with their length. Only a client's extrinsic needs a limit on its lists. */
  constructor(
    readonly bytes: Uint8Array,
    readonly acceptsMockSignature = false,
    readonly maxItems = Infinity,
  ) {}

  get hash(): Hash {
    return (this.#hash ??= hashOf(this.bytes))
  }
}

const decoded = new WeakMap<OpaqueExtrinsic, Extrinsic>()

/** An extrinsic as one runtime decodes it. */
export class Extrinsic extends OpaqueExtrinsic {
  readonly call: Call
  readonly signing: Signing | undefined
  /** Undefined if the extrinsic is bare. */
  readonly extra: readonly unknown[] | undefined
  readonly #extraStart: number = 0
  readonly #callStart: number
  #verified: { readonly who: AccountId; readonly implicit: Uint8Array } | undefined

  constructor(
    bytes: Uint8Array,
    private readonly scope: Scope,
    acceptsMockSignature = false,
    maxItems = MAX_ITEMS,
  ) {
    super(bytes, acceptsMockSignature, maxItems)
    const reader = new Reader(bytes, scope)
    reader.maxItems = maxItems
    const length = reader.length()
    if (length < reader.remaining) throw new CodecError(`${reader.remaining - length} bytes follow the extrinsic`)
    const kind = ExtrinsicKind.read(reader)
    if (kind === 'Signed') {
      const address = readPart(reader, 'address', MultiAddress)
      const signature = readPart(reader, 'signature', ExtrinsicSignature)
      this.#extraStart = reader.offset
      this.extra = readPart(reader, 'extensions', Extra)
      this.signing = { address, signature, extra: this.extra }
    } else if (kind === 'General') {
      readPart(reader, 'version of the extensions', u8)
      this.extra = readPart(reader, 'extensions', Extra)
    }
    this.#callStart = reader.offset
    this.call = readPart(reader, 'call', OutermostCall)
    reader.expectEnd()
  }

  /** It decodes once for each runtime: after an upgrade the same bytes may mean something else, or nothing. */
  static from(opaque: OpaqueExtrinsic, scope: Scope): Extrinsic {
    const known = opaque instanceof Extrinsic && opaque.scope === scope ? opaque : decoded.get(opaque)
    if (known?.scope === scope) return known
    const extrinsic = new Extrinsic(opaque.bytes, scope, opaque.acceptsMockSignature, opaque.maxItems)
    decoded.set(opaque, extrinsic)
    return extrinsic
  }

  static unsigned(call: Call, scope: Scope): Extrinsic {
    return Extrinsic.#of([encode(ExtrinsicKind, 'Bare', scope), encode(OutermostCall, call, scope)], scope)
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
    const head = encode(ExtrinsicKind, 'Signed', scope)
    return Extrinsic.#of([head, encode(MultiAddress, signer.id), signature, extraBytes, callBytes], scope)
  }

  static #of(parts: readonly Uint8Array[], scope: Scope): Extrinsic {
    return new Extrinsic(encode(Bytes, concatBytes(parts)), scope, false, Infinity)
  }

  decodedBy(scope: Scope): Extrinsic {
    return Extrinsic.from(this, scope)
  }

  withMockSignatures(): Extrinsic {
    return new Extrinsic(this.bytes, this.scope, true)
  }

  /** Remembers a good verdict, so that the pool's check also serves the block. */
  isSignedBy(who: AccountId, implicit: Uint8Array, signatures: Signatures): boolean {
    if (this.#verified?.who === who && equalBytes(this.#verified.implicit, implicit)) return true
    if (this.acceptsMockSignature && isMock(this.signing?.signature.value)) return true
    if (!this.signing || !signatures.verify(this.signing.signature, this.signedMessage(implicit), who)) return false
    this.noteVerified(who, implicit)
    return true
  }

  signedMessage(implicit: Uint8Array): Uint8Array {
    const extra = this.bytes.subarray(this.#extraStart, this.#callStart)
    return signedPayload(this.bytes.subarray(this.#callStart), extra, implicit)
  }

  /** For a signature over `signedMessage(implicit)` that was found good. */
  noteVerified(who: AccountId, implicit: Uint8Array): void {
    this.#verified = { who, implicit }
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
