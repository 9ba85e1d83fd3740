/** EIP-712: how Ethereum's wallets hash structured data, so that they can show it to the person who signs. */
import { concatBytes, fromHex, type Hex, utf8 } from '../bytes'
import { ethereumAddress } from './ethereum'
import { keccak256 } from './hash'

export interface TypedData<T> {
  /** As Solidity spells the type. */
  readonly name: string
  /** The signatures of the structs in it, at any depth. */
  readonly structs: readonly string[]
  /** The 32 bytes that stand for a value inside a struct or an array. */
  readonly encode: (value: T) => Uint8Array
}

type Members = Readonly<Record<string, TypedData<never>>>
type MemberValues<M extends Members> = { readonly [Name in keyof M]: Parameters<M[Name]['encode']>[0] }

function word(digits: string): Uint8Array {
  return fromHex(`0x${digits.padStart(64, '0')}`)
}

function plain<T>(name: string, encode: (value: T) => Uint8Array): TypedData<T> {
  return { name, structs: [], encode }
}

const hashContent = (value: Uint8Array | Hex): Uint8Array =>
  keccak256(typeof value === 'string' ? fromHex(value) : value)

function struct<M extends Members>(name: string, members: M): TypedData<MemberValues<M>> {
  const entries = Object.entries(members)
  const own = `${name}(${entries.map(([member, type]) => `${type.name} ${member}`).join(',')})`
  const structs = [own, ...[...new Set(entries.flatMap(([, type]) => type.structs))].sort()]
  return {
    name,
    structs,
    encode(value) {
      const words = entries.map(([member, type]) => type.encode(value[member] as never))
      return keccak256(concatBytes([keccak256(utf8(structs.join(''))), ...words]))
    },
  }
}

export const eip712 = {
  uint: (bits: number) => plain(`uint${bits}`, (value: number | bigint) => word(value.toString(16))),
  bytes: plain('bytes', hashContent),
  /** Text, or its UTF-8. */
  string: plain('string', (value: string | Uint8Array) => keccak256(typeof value === 'string' ? utf8(value) : value)),
  address: plain('address', (address: Hex) => word(address.slice(2))),
  /** An account as its address, which is zero unless it is an Ethereum key's. */
  account: plain('address', (account: Hex) => word(ethereumAddress(account)?.slice(2) ?? '')),
  array: <T>(item: TypedData<T>): TypedData<readonly T[]> => ({
    name: `${item.name}[]`,
    structs: item.structs,
    encode: (items) => keccak256(concatBytes(items.map(item.encode))),
  }),
  struct,
  /** For a value whose shape is not the one that wallets are shown. */
  mapped: <Inner, Outer>(inner: TypedData<Inner>, to: (value: Outer) => NoInfer<Inner>): TypedData<Outer> => ({
    ...inner,
    encode: (value) => inner.encode(to(value)),
  }),
}

const Domain = struct('EIP712Domain', {
  name: eip712.string,
  version: eip712.string,
  chainId: eip712.uint(256),
  verifyingContract: eip712.address,
})

/** Keeps a signature for one application from counting in another. */
export type TypedDomain = Parameters<typeof Domain.encode>[0]

/** The bytes whose Keccak hash a wallet signs. */
export function typedMessage<T>(domain: TypedDomain, type: TypedData<T>, value: NoInfer<T>): Uint8Array {
  return concatBytes([Uint8Array.of(0x19, 0x01), Domain.encode(domain), type.encode(value)])
}
