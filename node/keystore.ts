import { randomBytes } from 'node:crypto'
import {
  type Hex,
  type KeyPair,
  keyPair,
  lazy,
  memoized,
  type SchemeName,
  type SessionKey,
  SIGNATURE_TYPES,
  toHex,
} from '../core'

const MAX_KEYS = 10_000

export const PUBLIC_KEY_BYTES: Readonly<Record<SchemeName, number>> = { sr25519: 32, ed25519: 32, ecdsa: 33 }

export class KeystoreFull extends Error {
  override readonly name = 'KeystoreFull'
}

/** Undefined unless the secret URI gives this public key. The usual scheme comes first: the others load slowly. */
function pairOf(uri: string, publicKey: Hex): KeyPair | undefined {
  for (const scheme of Object.keys(SIGNATURE_TYPES) as SchemeName[]) {
    const pair = keyPair(uri, scheme)
    if (pair.publicKey === publicKey) return pair
  }
  return undefined
}

/** A node's session keys, in memory. */
export class Keystore {
  /** By key type and public key. */
  readonly #keys: Map<string, () => KeyPair | undefined>
  readonly #ownKeys = memoized(64, (scheme: SchemeName) => this.ownUris.map((uri) => keyPair(uri, scheme)))

  /** It holds the keys of `ownUris` for every purpose, as a Substrate node with `--dev` holds those of `//Alice`. */
  constructor(
    private readonly ownUris: readonly string[] = ['//Alice'],
    keys: Iterable<[string, () => KeyPair | undefined]> = [],
  ) {
    this.#keys = new Map(keys)
  }

  fork(): Keystore {
    return new Keystore(this.ownUris, this.#keys)
  }

  /** As in Substrate, a secret that does not fit the key only shows when the key has to sign. */
  insert(keyType: string, uri: string, publicKey: Hex): void {
    if (this.#keys.size >= MAX_KEYS) throw new KeystoreFull(`The key store is full: it holds ${MAX_KEYS} keys`)
    const derive = (): KeyPair | undefined => {
      try {
        return pairOf(uri, publicKey)
      } catch {
        return undefined
      }
    }
    this.#keys.set(keyType + publicKey, lazy(derive))
  }

  generate({ keyType, scheme }: SessionKey): Hex {
    const seed = toHex(randomBytes(32))
    const { publicKey } = keyPair(seed, scheme)
    this.insert(keyType, seed, publicKey)
    return publicKey
  }

  /** `layout` is the runtime's session keys. */
  has(keyType: string, publicKey: Hex, layout: readonly SessionKey[]): boolean {
    const purpose = layout.find((each) => each.keyType === keyType)
    return (
      this.#keys.has(keyType + publicKey) || (purpose !== undefined && this.signer(purpose, publicKey) !== undefined)
    )
  }

  signer({ keyType, scheme }: SessionKey, publicKey: Hex): KeyPair | undefined {
    return this.#ownKeys(scheme).find((pair) => pair.publicKey === publicKey) ?? this.#keys.get(keyType + publicKey)?.()
  }
}
