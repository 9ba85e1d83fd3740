/** A runtime as its author writes it: which pallets at which index, with which config. */
import type { AddressLookup, ChainInfo, FieldValues, RuntimeVersion, Signatures, Simplify } from '../../core'
import type { Declaration, Extension, Genesis, Parts, RpcMethod, RuntimeApi, RuntimeServices } from '../kit'

export interface AnyPallet {
  readonly name: string
  readonly declaration: Declaration
  create(context: never, config: never): Parts
}

export interface Inclusion {
  /** Parts of the pallet that this runtime leaves out. */
  readonly without?: readonly (keyof Parts)[]
}

/** Each pallet's index, by its name in the runtime. */
export type Layout = Readonly<Record<string, readonly [index: number, pallet: AnyPallet, inclusion?: Inclusion]>>

export type PartsIn<L extends Layout, Name extends keyof L> = ReturnType<L[Name][1]['create']>
export type DeclarationIn<L extends Layout, Name extends keyof L> = L[Name][1]['declaration']
type ConfigIn<L extends Layout, Name extends keyof L> = Parameters<L[Name][1]['create']>[1]

/** What each pallet provides. A pallet is set up when it is first read from here. */
export type Provided<L extends Layout> = {
  readonly [Name in keyof L]: PartsIn<L, Name> extends { readonly provides: infer Interfaces } ? Interfaces : undefined
}

type Configure<L extends Layout, Name extends keyof L> = (pallets: Provided<L>) => ConfigIn<L, Name>

type NeedingNoConfig<L extends Layout> = {
  [Name in keyof L]: undefined extends ConfigIn<L, Name> ? Name : never
}[keyof L]

export type Configs<L extends Layout> = Simplify<
  { readonly [Name in Exclude<keyof L, NeedingNoConfig<L>>]: Configure<L, Name> } & {
    readonly [Name in NeedingNoConfig<L>]?: Configure<L, Name>
  }
>

/** For each pallet, the fields of its genesis config that differ from their defaults. */
export type GenesisConfig<L extends Layout = Layout> = string extends keyof L
  ? Readonly<Record<string, object | undefined>>
  : {
      readonly [Name in keyof L]?: PartsIn<L, Name> extends { readonly genesis: Genesis<infer F> }
        ? Partial<FieldValues<F>>
        : never
    }

export type DeclaredVersion = Pick<RuntimeVersion, 'specName' | 'specVersion'> & Partial<Omit<RuntimeVersion, 'apis'>>

export interface Settings<L extends Layout> {
  /** Names the runtime inside `:code`. The spec name unless given. */
  readonly name?: string
  /** The Rust crate that the metadata's own types are named after. The impl name and `_runtime` unless given. */
  readonly crate?: string
  readonly version: DeclaredVersion
  readonly pallets: Configs<L>
  /** `MultiSignature` unless given here or by a pallet. */
  readonly signatures?: Signatures
  /** Of a transaction's sender, and of the addresses in calls. It reads no storage. Only ids unless given. */
  readonly lookup?: AddressLookup
  /** Unless given, System's standard ones and then those that the other pallets bring, such as the fee. */
  extensions?(pallets: Provided<L>): readonly Extension[]
  /** Runtime APIs and RPC methods that belong to no one pallet. */
  runtimeApis?(pallets: Provided<L>, runtime: RuntimeServices): Readonly<Record<string, RuntimeApi>>
  rpc?(pallets: Provided<L>, runtime: RuntimeServices): Readonly<Record<string, RpcMethod>>
  /** Older releases of FRAME leave the runtime APIs out of their metadata, and clients act on that. */
  readonly apisInMetadata?: boolean
  /** Milliseconds. 6000 unless given. */
  readonly blockTime?: number
  /** The development chain. */
  readonly chain?: Partial<ChainInfo>
  genesis?(): GenesisConfig<L>
}

export interface RuntimeDefinition<L extends Layout = Layout> {
  readonly name: string
  readonly layout: L
  readonly settings: UntypedSettings
}

/** `Settings` as the code that runs any runtime sees them. */
export interface UntypedSettings extends Omit<Settings<Layout>, 'pallets'> {
  readonly pallets: Readonly<Record<string, ((pallets: Provided<Layout>) => unknown) | undefined>>
}

export interface RuntimeLayout<L extends Layout> {
  configure(settings: Settings<L>): RuntimeDefinition<L>
}

/** In two steps, so that the configs are typed from the pallets. */
export function defineRuntime<const L extends Layout>(layout: L): RuntimeLayout<L> {
  return {
    configure: (settings) => ({
      name: settings.name ?? settings.version?.specName,
      layout,
      settings: settings as unknown as UntypedSettings,
    }),
  }
}
