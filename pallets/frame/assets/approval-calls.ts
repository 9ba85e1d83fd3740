import { type AccountId, CompactBalance, max, min, MultiAddress, U128_MAX } from '../../../core'
import { call, ensureSigned } from '../../../runtime'
import { type CallContext, signerUnlessForced } from './call-context'
import { transfer } from './transfer'

export function approvalCalls<Id>({ id, ledger, weights, isForced }: CallContext<Id>) {
  const { storage, emit, ensure, fail, lookup } = ledger.pallet
  const { currency, approvalDeposit, beforeSpend } = ledger.config

  function cancel(assetId: Id, owner: AccountId, delegate: AccountId): void {
    ledger.removeApproval(assetId, owner, delegate)
    emit('ApprovalCancelled', { assetId, owner, delegate })
  }

  return {
    approveTransfer: call(
      {
        index: 22,
        doc: 'Lets a delegate spend this much more of the caller’s funds. Each approval takes one deposit.',
        args: { id, delegate: MultiAddress, amount: CompactBalance },
        weight: () => weights.approveTransfer(),
      },
      (origin, { id: asset, delegate: address, amount }) => {
        const owner = ensureSigned(origin)
        const delegate = lookup(address)
        ledger.liveAsset(asset)
        const earlier = storage.Approvals.get(asset, owner, delegate)
        const before = earlier ?? { amount: 0n, deposit: 0n }
        const after = { amount: min(before.amount + amount, U128_MAX), deposit: max(before.deposit, approvalDeposit) }
        const rise = after.amount - before.amount
        if (rise > 0n) beforeSpend?.({ call: 'approveTransfer', origin, asset, owner, to: delegate, amount: rise })
        currency.reserve(owner, after.deposit - before.deposit)
        storage.Approvals.set(asset, owner, delegate, after)
        if (!earlier) ledger.count(asset, 'approvals', 1)
        emit('ApprovedTransfer', { assetId: asset, source: owner, delegate, amount })
      },
    ),
    cancelApproval: call(
      {
        index: 23,
        doc: 'Ends one of the caller’s approvals, and returns its deposit.',
        args: { id, delegate: MultiAddress },
        weight: () => weights.cancelApproval(),
      },
      (origin, { id: asset, delegate: address }) => {
        const owner = ensureSigned(origin)
        const delegate = lookup(address)
        ledger.liveAsset(asset)
        cancel(asset, owner, delegate)
      },
    ),
    forceCancelApproval: call(
      {
        index: 24,
        doc: 'Ends anybody’s approval, as the admin or by force.',
        args: { id, owner: MultiAddress, delegate: MultiAddress },
        weight: () => weights.forceCancelApproval(),
      },
      (origin, { id: asset, owner, delegate }) => {
        const { admin } = ledger.liveAsset(asset)
        const caller = signerUnlessForced(origin, isForced)
        ensure(caller === undefined || caller === admin, 'NoPermission')
        cancel(asset, lookup(owner), lookup(delegate))
      },
    ),
    transferApproved: call(
      {
        index: 25,
        doc: 'Spends from an approval. One that is used up ends, and its deposit is returned.',
        args: { id, owner: MultiAddress, destination: MultiAddress, amount: CompactBalance },
        weight: () => weights.transferApproved(),
      },
      (origin, { id: asset, owner: address, destination, amount }) => {
        const delegate = ensureSigned(origin)
        const owner = lookup(address)
        const to = lookup(destination)
        ledger.liveAsset(asset)
        const approval = storage.Approvals.get(asset, owner, delegate) ?? fail('Unapproved')
        ensure(amount <= approval.amount, 'Unapproved')
        transfer(ledger, { call: 'transferApproved', origin, asset, owner, to, amount })
        if (amount === approval.amount) ledger.removeApproval(asset, owner, delegate)
        else storage.Approvals.set(asset, owner, delegate, { ...approval, amount: approval.amount - amount })
      },
    ),
  }
}
