/** Assets as of Polkadot SDK stable2506. */
import { assetsParts } from '..'
import { bool, MultiAddress, option, type Type, typeParameter } from '../../../../core'
import { type BenchmarksLike, call, ensureSigned, genesis } from '../../../../runtime'
import type { SharedConfig } from '../config'
import { declaredFor } from './declaration'
import { Ledger } from './ledger'
import { WEIGHTS } from './weights'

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
