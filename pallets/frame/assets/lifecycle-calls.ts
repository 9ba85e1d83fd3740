import { Balance, bool, CompactBalance, MultiAddress } from '../../../core'
import { badOrigin, call, ensureOrigin, ensureSigned, signerOf } from '../../../runtime'
import { type CallContext, signerUnlessForced } from './call-context'
import { type AssetDetails, newAsset } from './types'

/** Reads no further than it must: an asset can have far more entries than one call removes. */
function first<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = []
  for (const item of items) if (taken.push(item) >= count) break
  return taken
}

export function lifecycleCalls<Id>({ id, ledger, weights, isForced }: CallContext<Id>) {
  const { storage, emit, ensure, lookup } = ledger.pallet
  const { currency, assetDeposit, removeItemsLimit, createOrigin = signerOf, onCreated, onDestroyed } = ledger.config

  function create(assetId: Id, asset: AssetDetails): void {
    ledger.ensureCanCreate(assetId, asset.minBalance)
    currency.reserve(asset.owner, asset.deposit)
    storage.Asset.set(assetId, asset)
    ensure(onCreated?.(assetId, asset.owner) ?? true, 'CallbackFailed')
  }

  function doomedAsset(assetId: Id): AssetDetails {
    const asset = ledger.asset(assetId)
    ensure(asset.status === 'Destroying', 'IncorrectStatus')
    return asset
  }

  return {
    create: call(
      {
        index: 0,
        doc: 'Makes an asset that the caller owns and pays a deposit for. `admin` gets the other roles.',
        args: { id, admin: MultiAddress, minBalance: Balance },
        weight: () => weights.create(),
      },
      (origin, { id: assetId, admin: address, minBalance }) => {
        const creator = createOrigin(origin, assetId) ?? badOrigin()
        const admin = lookup(address)
        create(assetId, { ...newAsset(admin, minBalance, false), owner: creator, deposit: assetDeposit })
        emit('Created', { assetId, creator, owner: admin })
      },
    ),
    forceCreate: call(
      {
        index: 1,
        doc: 'Makes an asset with no deposit. A sufficient one can be held by accounts that have nothing else.',
        args: { id, owner: MultiAddress, isSufficient: bool, minBalance: CompactBalance },
        weight: () => weights.forceCreate(),
      },
      (origin, { id: assetId, owner: address, isSufficient, minBalance }) => {
        ensureOrigin(origin, isForced)
        const owner = lookup(address)
        create(assetId, newAsset(owner, minBalance, isSufficient))
        emit('ForceCreated', { assetId, owner })
      },
    ),
    startDestroy: call(
      {
        index: 2,
        doc: 'Dooms an asset, as its owner or by force. It cannot be undone.',
        args: { id },
        weight: () => weights.startDestroy(),
      },
      (origin, { id: assetId }) => {
        const caller = signerUnlessForced(origin, isForced)
        const { owner } = ledger.asset(assetId)
        ensure(caller === undefined || caller === owner, 'NoPermission')
        ledger.update(assetId, { status: 'Destroying' })
        emit('DestructionStarted', { assetId })
      },
    ),
    destroyAccounts: call(
      {
        index: 3,
        doc: 'Removes up to `RemoveItemsLimit` accounts of a doomed asset, and returns their deposits.',
        args: { id },
        weight: () => weights.destroyAccounts(removeItemsLimit),
      },
      (origin, { id: assetId }) => {
        ensureSigned(origin)
        doomedAsset(assetId)
        const doomed = first(storage.Account.keys(assetId), removeItemsLimit)
        for (const [, who] of doomed) ledger.close(assetId, who)
        emit('AccountsDestroyed', {
          assetId,
          accountsDestroyed: doomed.length,
          accountsRemaining: ledger.asset(assetId).accounts,
        })
        return { actualWeight: weights.destroyAccounts(doomed.length) }
      },
    ),
    destroyApprovals: call(
      {
        index: 4,
        doc: 'Removes up to `RemoveItemsLimit` approvals of a doomed asset, and returns their deposits.',
        args: { id },
        weight: () => weights.destroyApprovals(removeItemsLimit),
      },
      (origin, { id: assetId }) => {
        ensureSigned(origin)
        doomedAsset(assetId)
        const doomed = first(storage.Approvals.keys(assetId), removeItemsLimit)
        for (const [, owner, delegate] of doomed) ledger.removeApproval(assetId, owner, delegate)
        emit('ApprovalsDestroyed', {
          assetId,
          approvalsDestroyed: doomed.length,
          approvalsRemaining: ledger.asset(assetId).approvals,
        })
        return { actualWeight: weights.destroyApprovals(doomed.length) }
      },
    ),
    finishDestroy: call(
      {
        index: 5,
        doc: 'Removes a doomed asset that has no accounts or approvals left, and returns its owner’s deposits.',
        args: { id },
        weight: () => weights.finishDestroy(),
      },
      (origin, { id: assetId }) => {
        ensureSigned(origin)
        const { accounts, approvals, owner, deposit } = doomedAsset(assetId)
        ensure(accounts === 0 && approvals === 0, 'InUse')
        ensure(onDestroyed?.(assetId) ?? true, 'CallbackFailed')
        currency.unreserve(owner, deposit + storage.Metadata.take(assetId).deposit)
        storage.Asset.remove(assetId)
        emit('Destroyed', { assetId })
      },
    ),
  }
}
