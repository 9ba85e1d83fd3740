import {
  array,
  atIndex,
  byteArray,
  CodecError,
  compact,
  enumOf,
  expected,
  mapped,
  option,
  struct,
  type Type,
  u128,
  u32,
  u64,
  u8,
  type Value,
  variants,
  type VariantShape,
} from '../../../core'
import { boxed, MAX_JUNCTIONS } from './limits'

const FIRST_NETWORKS = {
  ByGenesis: byteArray(32),
  ByFork: { blockNumber: u64, blockHash: byteArray(32) },
  Polkadot: null,
  Kusama: null,
}
const TEST_NETWORKS = { Westend: null, Rococo: null, Wococo: null }
const LAST_NETWORKS = {
  Ethereum: atIndex(7, { chainId: compact(u64) }),
  BitcoinCore: null,
  BitcoinCash: null,
  PolkadotBulletin: null,
}
const ALL_NETWORKS = { ...FIRST_NETWORKS, ...TEST_NETWORKS, ...LAST_NETWORKS }

const NetworkIdV3 = variants('xcm::v3::junction::NetworkId', ALL_NETWORKS)
/** Westend, Rococo and Wococo have names in versions 3 and 4 only. Version 5 knows them `ByGenesis`. */
export type NetworkId = Value<typeof NetworkIdV3>

export const BodyId = variants('xcm::v3::junction::BodyId', {
  Unit: null,
  Moniker: byteArray(4),
  Index: compact(u32),
  Executive: null,
  Technical: null,
  Legislative: null,
  Judicial: null,
  Defense: null,
  Administration: null,
  Treasury: null,
})
export type BodyId = Value<typeof BodyId>

const RATIO = { nom: compact(u32), denom: compact(u32) }

export const BodyPart = variants('xcm::v3::junction::BodyPart', {
  Voice: null,
  Members: { count: compact(u32) },
  Fraction: RATIO,
  AtLeastProportion: RATIO,
  MoreThanProportion: RATIO,
})
export type BodyPart = Value<typeof BodyPart>

const junctionType = (path: string, network: Type<NetworkId>) =>
  variants(path, {
    Parachain: compact(u32),
    AccountId32: { network: option(network), id: byteArray(32) },
    AccountIndex64: { network: option(network), index: compact(u64) },
    AccountKey20: { network: option(network), key: byteArray(20) },
    PalletInstance: u8,
    GeneralIndex: compact(u128),
    GeneralKey: { length: u8, data: byteArray(32) },
    OnlyChild: null,
    Plurality: { id: BodyId, part: BodyPart },
    GlobalConsensus: network,
  })

/** One step down: to a parachain, an account, a pallet and so on. */
export type Junction = Value<ReturnType<typeof junctionType>>
/** Up to eight steps down. */
export type Junctions = readonly Junction[]

/** A path from where the reader stands: some steps up, then some steps down. */
export interface Location {
  readonly parents: number
  readonly interior: Junctions
}

/** Rust has a variant for each length: `Here`, then `X1` to `X8`. Version 3 spreads the junctions over its fields. */
function junctionsType(path: string, junction: Type<Junction>, layout: 'fields' | 'array'): Type<Junctions> {
  const shapes = Array.from({ length: MAX_JUNCTIONS + 1 }, (_, index): VariantShape => {
    if (index === 0) return { name: 'Here', index, payload: null }
    const fields = index === 1 ? junction : Array<Type>(index).fill(junction)
    return { name: `X${index}`, index, payload: layout === 'array' ? boxed(array(junction, index)) : fields }
  })
  const isBare = (name: string): boolean => layout === 'fields' && name === 'X1'
  return mapped(enumOf(path, shapes), {
    to(junctions: Junctions) {
      if (!Array.isArray(junctions)) throw expected('an array of junctions', junctions)
      const type = shapes[junctions.length]?.name
      if (!type) throw new CodecError(`${junctions.length} junctions are over the limit of ${MAX_JUNCTIONS}`)
      return { type, value: isBare(type) ? junctions[0] : junctions }
    },
    from: ({ type, value = [] }) => (isBare(type) ? [value] : value) as Junctions,
  })
}

export interface LocationTypes {
  readonly NetworkId: Type<NetworkId>
  readonly Junction: Type<Junction>
  readonly Junctions: Type<Junctions>
  readonly Location: Type<Location>
}

function firstLocationTypes(): LocationTypes {
  const Junction = junctionType('xcm::v3::junction::Junction', NetworkIdV3)
  const Junctions = junctionsType('xcm::v3::junctions::Junctions', Junction, 'fields')
  const Location = struct('staging_xcm::v3::multilocation::MultiLocation', { parents: u8, interior: Junctions })
  return { NetworkId: NetworkIdV3, Junction, Junctions, Location }
}

function locationTypes(module: string, networks: Partial<typeof ALL_NETWORKS>): LocationTypes {
  const NetworkId = variants(`${module}::junction::NetworkId`, networks as typeof ALL_NETWORKS)
  const Junction = junctionType(`${module}::junction::Junction`, NetworkId)
  const Junctions = junctionsType(`${module}::junctions::Junctions`, Junction, 'array')
  const Location = struct(`${module}::location::Location`, { parents: u8, interior: Junctions })
  return { NetworkId, Junction, Junctions, Location }
}

export const LOCATIONS_V3 = firstLocationTypes()
export const LOCATIONS_V4 = locationTypes('staging_xcm::v4', ALL_NETWORKS)
export const LOCATIONS_V5 = locationTypes('staging_xcm::v5', { ...FIRST_NETWORKS, ...LAST_NETWORKS })

export const { NetworkId, Junction, Junctions, Location } = LOCATIONS_V5
