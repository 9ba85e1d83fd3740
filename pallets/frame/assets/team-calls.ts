import { Balance, bool, CompactBalance, MultiAddress } from '../../../core'
import { call, ensureOrigin, ensureSigned } from '../../../runtime'
import type { CallContext } from './call-context'

export function teamCalls<Id>({ id, ledger, weights, isForced }: CallContext<Id>) {
  const { storage, emit, ensure, lookup } = ledger.pallet
  const roles = { issuer: MultiAddress, admin: MultiAddress, freezer: MultiAddress }
  const teamOf = ({ issuer, admin, freezer }: Record<keyof typeof roles, MultiAddress>) => ({
    issuer: lookup(issuer),
    admin: lookup(admin),
    freezer: lookup(freezer),
  })

  return {
    freezeAsset: call(
      {
        index: 13,
        doc: 'Stops every movement of an asset, as the freezer.',
        args: { id },
        weight: () => weights.freezeAsset(),
      },
      (origin, { id: assetId }) => {
        ensure(ensureSigned(origin) === ledger.liveAsset(assetId).freezer, 'NoPermission')
        ledger.update(assetId, { status: 'Frozen' })
        emit('AssetFrozen', { assetId })
      },
    ),
    thawAsset: call(
      {
        index: 14,
        doc: 'Lets a frozen asset move again, as the admin.',
        args: { id },
        weight: () => weights.thawAsset(),
      },
      (origin, { id: assetId }) => {
        const caller = ensureSigned(origin)
        const { admin, status } = ledger.asset(assetId)
        ensure(caller === admin, 'NoPermission')
        ensure(status === 'Frozen', 'NotFrozen')
        ledger.update(assetId, { status: 'Live' })
        emit('AssetThawed', { assetId })
      },
    ),
    transferOwnership: call(
      {
        index: 15,
        doc: 'Gives the caller’s asset away, with the deposits for it and its metadata.',
        args: { id, owner: MultiAddress },
        weight: () => weights.transferOwnership(),
      },
      (origin, { id: assetId, owner: address }) => {
        const caller = ensureSigned(origin)
        const owner = lookup(address)
        const asset = ledger.liveAsset(assetId)
        ensure(caller === asset.owner, 'NoPermission')
        if (owner === caller) return
        ledger.config.currency.repatriate(
          caller,
          owner,
          asset.deposit + storage.Metadata.get(assetId).deposit,
          'Reserved',
        )
        ledger.update(assetId, { owner })
        emit('OwnerChanged', { assetId, owner })
      },
    ),
    setTeam: call(
      { index: 16, doc: 'Hands out the roles, as the owner.', args: { id, ...roles }, weight: () => weights.setTeam() },
      (origin, args) => {
        const caller = ensureSigned(origin)
        const team = teamOf(args)
        ensure(caller === ledger.liveAsset(args.id).owner, 'NoPermission')
        ledger.update(args.id, team)
        emit('TeamChanged', { assetId: args.id, ...team })
      },
    ),
    forceAssetStatus: call(
      {
        index: 21,
        doc: 'Replaces an asset’s team and settings by force. Accounts and deposits stay as they are.',
        args: { id, owner: MultiAddress, ...roles, minBalance: CompactBalance, isSufficient: bool, isFrozen: bool },
        weight: () => weights.forceAssetStatus(),
      },
      (origin, args) => {
        const { id: assetId, owner, minBalance, isSufficient, isFrozen } = args
        ensureOrigin(origin, isForced)
        ensure(ledger.asset(assetId).status !== 'Destroying', 'AssetNotLive')
        const status = isFrozen ? 'Frozen' : 'Live'
        ledger.update(assetId, { owner: lookup(owner), ...teamOf(args), minBalance, isSufficient, status })
        emit('AssetStatusChanged', { assetId })
      },
    ),
    setMinBalance: call(
      {
        index: 28,
        doc: 'Lowers the minimum balance, or raises it while nobody holds the asset, as the owner. Not of a sufficient asset.',
        args: { id, minBalance: Balance },
        weight: () => weights.setMinBalance(),
      },
      (origin, { id: assetId, minBalance }) => {
        const caller = ensureSigned(origin)
        const asset = ledger.asset(assetId)
        ensure(caller === asset.owner && !asset.isSufficient, 'NoPermission')
        ensure(minBalance < asset.minBalance || asset.accounts === 0, 'NoPermission')
        ledger.update(assetId, { minBalance })
        emit('AssetMinBalanceChanged', { assetId, newMinBalance: minBalance })
      },
    ),
  }
}
