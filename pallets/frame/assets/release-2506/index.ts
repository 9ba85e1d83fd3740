/** Assets as of Polkadot SDK stable2506. */
import { assetsParts } from '..'
import {
  bool,
  encode,
  MultiAddress,
  option,
  toHex,
  type Type,
  typeParameter,
  type TypeParameter,
  value,
} from '../../../../core'
import { type BenchmarksLike, call, type ContextOf, definePallet, ensureSigned, genesis } from '../../../../runtime'
import type { SharedConfig } from '../config'
import { sharedDeclaration } from '../declaration'
import { Ledger as SharedLedger } from '../ledger'
import type { AssetDetails } from '../types'
import { WEIGHTS } from './weights'

const declaredFor = <Id>(assetId: TypeParameter<Id>) => {
  const shared = sharedDeclaration(assetId)
  return definePallet('Assets', {
    ...shared,
    storage: {
      ...shared.storage,
      NextAssetId: value(assetId, { doc: 'If set, the only id that a new asset may have.' }),
    },
    errors: {
      ...shared.errors,
      BadAssetId: 'The id is not the one in `NextAssetId`.',
      ContainsFreezes: 'Another pallet has frozen some of the funds.',
      ContainsHolds: 'Another pallet holds some of the funds.',
    },
  })
}

type AssetsContext<Id> = ContextOf<ReturnType<typeof declaredFor<Id>>>

class Ledger<Id> extends SharedLedger<Id> {
  constructor(
    override readonly pallet: AssetsContext<Id>,
    config: SharedConfig<Id>,
    private readonly idType: Type<Id>,
  ) {
    super(pallet, config)
  }

  override token(id: Id): AssetDetails {
    const asset = super.token(id)
    this.pallet.ensure(asset.status !== 'Destroying', 'Token.UnknownAsset')
    return asset
  }

  override ensureCanCreate(id: Id, minBalance: bigint): void {
    super.ensureCanCreate(id, minBalance)
    const next = this.pallet.storage.NextAssetId.get()
    const encoded = (value: Id): string => toHex(encode(this.idType, value))
    this.pallet.ensure(next === undefined || encoded(next) === encoded(id), 'BadAssetId')
  }
}

export interface AssetsConfig<Id> extends SharedConfig<Id> {
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

export const assetsPallet = <Id>(idType: Type<Id>, argumentType: Type<Id> = idType) =>
  declaredFor(typeParameter(idType)).implement((pallet, config: AssetsConfig<Id>) => {
    const table = config.weights ?? WEIGHTS
    const shared = assetsParts(new Ledger<Id>(pallet, config, idType), table, idType, argumentType)
    const { fungibles } = shared.provides

    const transferAll = call(
      {
        index: 32,
        doc: 'Sends all that the caller can spend, or all but the minimum balance.',
        args: { id: typeParameter(argumentType), dest: MultiAddress, keepAlive: bool },
        weight: pallet.weigh(table).transferAll,
      },
      (origin, { id, dest, keepAlive }) => {
        const owner = ensureSigned(origin)
        const preservation = keepAlive ? 'Preserve' : 'Expendable'
        fungibles.transfer(id, owner, pallet.lookup(dest), fungibles.reducible(id, owner, preservation), preservation)
      },
    )

    return {
      ...shared,
      calls: { ...shared.calls, transferAll },
      genesis: genesis(
        { ...shared.genesis.fields, nextAssetId: typeParameter(option(idType)) },
        { ...shared.genesis.defaults, nextAssetId: undefined },
        (initial) => {
          shared.genesis.build(initial)
          pallet.storage.NextAssetId.set(initial.nextAssetId)
        },
      ),
    }
  })
