/** Assets as of Polkadot SDK stable2506. */
import { bool, MultiAddress, option, type Type, typeParameter } from '../../../../core'
import { type BenchmarksLike, call, ensureSigned, genesis } from '../../../../runtime'
import type { AssetsConfig as EarlierConfig } from '../config'
import { assetsParts } from '../parts'
import { declaredFor } from './declaration'
import { Ledger } from './ledger'
import { WEIGHTS } from './weights'

/** No other pallet can lock these assets, or refuse a spend of them. */
export interface AssetsConfig<Id> extends Omit<EarlierConfig<Id>, 'frozenBalance' | 'beforeSpend'> {
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

export const assetsPallet = <Id>(idType: Type<Id>, argumentType: Type<Id> = idType) =>
  declaredFor(typeParameter(idType)).implement((pallet, config: AssetsConfig<Id>) => {
    const table = config.weights ?? WEIGHTS
    const earlier = assetsParts(new Ledger<Id>(pallet, { ...config, weights: table }, idType), idType, argumentType)
    const { fungibles } = earlier.provides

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
      ...earlier,
      calls: { ...earlier.calls, transferAll },
      genesis: genesis(
        { ...earlier.genesis.fields, nextAssetId: typeParameter(option(idType)) },
        { ...earlier.genesis.defaults, nextAssetId: undefined },
        (initial) => {
          earlier.genesis.build(initial)
          pallet.storage.NextAssetId.set(initial.nextAssetId)
        },
      ),
    }
  })
