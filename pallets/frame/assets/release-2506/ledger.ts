import { encode, toHex, type Type } from '../../../../core'
import type { SharedConfig } from '../config'
import { Ledger as SharedLedger } from '../ledger'
import type { AssetDetails } from '../types'
import type { AssetsContext } from './declaration'

export class Ledger<Id> extends SharedLedger<Id> {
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
