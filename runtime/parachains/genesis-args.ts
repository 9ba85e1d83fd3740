import { bool, fromJson, struct, toJson, type Type, type Value, withJson } from '../../core'
import { HeadData, ValidationCode } from './para'

const startingPoint = { genesisHead: HeadData, validationCode: ValidationCode }
const Encoded = struct('polkadot_runtime_parachains::paras::ParaGenesisArgs', { ...startingPoint, paraKind: bool })
const InChainSpec = struct('', { ...startingPoint, parachain: bool })

/** What a para starts from. `paraKind` is true for a parachain, and chain specs call it `parachain`. */
export type ParaGenesisArgs = Value<typeof Encoded>
export const ParaGenesisArgs: Type<ParaGenesisArgs> = withJson(Encoded, {
  to: ({ paraKind, ...rest }) => toJson(InChainSpec, { ...rest, parachain: paraKind }),
  from(json) {
    const { parachain, ...rest } = fromJson(InChainSpec, json)
    return { ...rest, paraKind: parachain }
  },
})
