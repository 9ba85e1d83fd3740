import { AccountId, Balance, bool, bytes, errorOf, toAddress, tuple, type Type, u8, vec } from '../../../core'
import { type Genesis, genesis } from '../../../runtime'
import type { Fungibles } from './interfaces'
import type { Ledger } from './ledger'
import { newAsset } from './types'

type Rows<Row> = Type<readonly Readonly<Row>[]>

export type AssetsGenesis<Id> = Genesis<{
  assets: Rows<[id: Id, owner: AccountId, isSufficient: boolean, minBalance: bigint]>
  metadata: Rows<[id: Id, name: Uint8Array, symbol: Uint8Array, decimals: number]>
  accounts: Rows<[id: Id, who: AccountId, balance: bigint]>
}>

export function assetsGenesis<Id>(assetId: Type<Id>, ledger: Ledger<Id>, fungibles: Fungibles<Id>): AssetsGenesis<Id> {
  const { storage } = ledger.pallet
  const { stringLimit } = ledger.config
  const fields = {
    assets: vec(tuple(assetId, AccountId, bool, Balance)),
    metadata: vec(tuple(assetId, bytes, bytes, u8)),
    accounts: vec(tuple(assetId, AccountId, Balance)),
  }
  return genesis(fields, { assets: [], metadata: [], accounts: [] }, ({ assets, metadata, accounts }) => {
    for (const [row, [id, owner, isSufficient, minBalance]] of assets.entries()) {
      if (storage.Asset.has(id)) throw new Error(`assets[${row}] repeats an id`)
      if (minBalance === 0n) throw new Error(`assets[${row}] has a minimum balance of 0`)
      storage.Asset.set(id, newAsset(owner, minBalance, isSufficient))
    }
    for (const [row, [id, name, symbol, decimals]] of metadata.entries()) {
      if (!storage.Asset.has(id)) throw new Error(`metadata[${row}] is of an asset that is not listed`)
      if (Math.max(name.length, symbol.length) > stringLimit) {
        throw new Error(`metadata[${row}] has a name or a symbol of more than ${stringLimit} bytes`)
      }
      storage.Metadata.set(id, { deposit: 0n, name, symbol, decimals, isFrozen: false })
    }
    for (const [row, [id, who, balance]] of accounts.entries()) {
      const error = errorOf(() => fungibles.mint(id, who, balance))
      if (error) throw new Error(`accounts[${row}] cannot be given to ${toAddress(who)}: ${error}`)
    }
  })
}
