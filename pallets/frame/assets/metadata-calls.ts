import { type AccountId, bool, bytes, u8 } from '../../../core'
import { call, ensureOrigin, ensureSigned } from '../../../runtime'
import type { CallContext } from './call-context'
import type { AssetMetadata } from './types'

export function metadataCalls<Id>({ id, ledger, weights, isForced }: CallContext<Id>) {
  const { storage, emit, ensure, fail } = ledger.pallet
  const { currency, stringLimit, metadataDepositBase, metadataDepositPerByte } = ledger.config
  const args = { id, name: bytes, symbol: bytes, decimals: u8 }

  function ensureShort(name: Uint8Array, symbol: Uint8Array): void {
    ensure(name.length <= stringLimit && symbol.length <= stringLimit, 'BadMetadata')
  }

  function store(assetId: Id, deposit: bigint, metadata: Omit<AssetMetadata, 'deposit'>): void {
    storage.Metadata.set(assetId, { deposit, ...metadata })
    emit('MetadataSet', { assetId, ...metadata })
  }

  function clear(assetId: Id, owner: AccountId): void {
    const { deposit } = storage.Metadata.find(assetId) ?? fail('Unknown')
    storage.Metadata.remove(assetId)
    currency.unreserve(owner, deposit)
    emit('MetadataCleared', { assetId })
  }

  return {
    setMetadata: call(
      {
        index: 17,
        doc: 'Describes an asset, as its owner, for a deposit that grows with the text.',
        args,
        weight: ({ name, symbol }) => weights.setMetadata(name.length, symbol.length),
      },
      (origin, { id: assetId, name, symbol, decimals }) => {
        const caller = ensureSigned(origin)
        ensureShort(name, symbol)
        const earlier = storage.Metadata.get(assetId)
        ensure(caller === ledger.liveAsset(assetId).owner && !earlier.isFrozen, 'NoPermission')
        const deposit = metadataDepositBase + metadataDepositPerByte * BigInt(name.length + symbol.length)
        if (deposit > earlier.deposit) currency.reserve(caller, deposit - earlier.deposit)
        else currency.unreserve(caller, earlier.deposit - deposit)
        store(assetId, deposit, { name, symbol, decimals, isFrozen: false })
      },
    ),
    clearMetadata: call(
      {
        index: 18,
        doc: 'Removes an asset’s metadata and returns the deposit, as its owner.',
        args: { id },
        weight: () => weights.clearMetadata(),
      },
      (origin, { id: assetId }) => {
        const caller = ensureSigned(origin)
        ensure(caller === ledger.liveAsset(assetId).owner, 'NoPermission')
        clear(assetId, caller)
      },
    ),
    forceSetMetadata: call(
      {
        index: 19,
        doc: 'Describes an asset by force, and may keep its owner from changing that. The deposit stays as it is.',
        args: { ...args, isFrozen: bool },
        weight: ({ name, symbol }) => weights.forceSetMetadata(name.length, symbol.length),
      },
      (origin, { id: assetId, name, symbol, decimals, isFrozen }) => {
        ensureOrigin(origin, isForced)
        ensureShort(name, symbol)
        ensure(storage.Asset.has(assetId), 'Unknown')
        store(assetId, storage.Metadata.get(assetId).deposit, { name, symbol, decimals, isFrozen })
      },
    ),
    forceClearMetadata: call(
      {
        index: 20,
        doc: 'Removes an asset’s metadata by force, and returns the deposit to its owner.',
        args: { id },
        weight: () => weights.forceClearMetadata(),
      },
      (origin, { id: assetId }) => {
        ensureOrigin(origin, isForced)
        clear(assetId, ledger.asset(assetId).owner)
      },
    ),
  }
}
