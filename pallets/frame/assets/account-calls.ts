import { type AccountId, bool, MultiAddress, type Origin } from '../../../core'
import { call, ensureSigned } from '../../../runtime'
import type { CallContext } from './call-context'
import type { AccountStatus } from './types'

const CHANGES = {
  Frozen: { role: 'freezer', event: 'Frozen' },
  Blocked: { role: 'freezer', event: 'Blocked' },
  Liquid: { role: 'admin', event: 'Thawed' },
} as const

export function accountCalls<Id>({ id, ledger, weights }: CallContext<Id>) {
  const { storage, emit, ensure, fail, lookup } = ledger.pallet
  const { currency, assetAccountDeposit: deposit, beforeSpend } = ledger.config
  const args = { id, who: MultiAddress }

  function setStatus(origin: Origin, assetId: Id, address: MultiAddress, status: AccountStatus): void {
    const { role, event } = CHANGES[status]
    ensure(ensureSigned(origin) === ledger.lastingAsset(assetId)[role], 'NoPermission')
    const who = lookup(address)
    storage.Account.set(assetId, who, { ...ledger.account(assetId, who), status })
    emit(event, { assetId, who })
  }

  function touch(assetId: Id, who: AccountId, depositor: AccountId, needsRole: boolean): void {
    ensure(!storage.Account.has(assetId, who), 'AlreadyExists')
    const { admin, freezer } = ledger.liveAsset(assetId)
    ensure(!needsRole || depositor === admin || depositor === freezer, 'NoPermission')
    currency.reserve(depositor, deposit)
    ledger.open(
      assetId,
      who,
      depositor === who
        ? { type: 'DepositHeld', value: deposit }
        : { type: 'DepositFrom', value: [depositor, deposit] },
    )
    emit('Touched', { assetId, who, depositor })
  }

  return {
    freeze: call(
      { index: 11, doc: 'Keeps an account from spending, as the freezer.', args, weight: () => weights.freeze() },
      (origin, { id: asset, who }) => setStatus(origin, asset, who, 'Frozen'),
    ),
    thaw: call(
      { index: 12, doc: 'Lets a frozen or blocked account go on, as the admin.', args, weight: () => weights.thaw() },
      (origin, { id: asset, who }) => setStatus(origin, asset, who, 'Liquid'),
    ),
    block: call(
      {
        index: 31,
        doc: 'Keeps an account from spending and receiving, as the freezer.',
        args,
        weight: () => weights.block(),
      },
      (origin, { id: asset, who }) => setStatus(origin, asset, who, 'Blocked'),
    ),
    touch: call(
      {
        index: 26,
        doc: 'Opens an empty account for the caller, with a deposit.',
        args: { id },
        weight: () => weights.touch(),
      },
      (origin, { id: asset }) => {
        const who = ensureSigned(origin)
        touch(asset, who, who, false)
      },
    ),
    touchOther: call(
      {
        index: 29,
        doc: 'Opens an empty account for anybody with the caller’s deposit, as the admin or the freezer.',
        args,
        weight: () => weights.touchOther(),
      },
      (origin, { id: asset, who }) => {
        const depositor = ensureSigned(origin)
        touch(asset, lookup(who), depositor, true)
      },
    ),
    refund: call(
      {
        index: 27,
        doc: 'Closes the caller’s account, and returns its own deposit or its consumer. Funds in it are burned.',
        args: { id, allowBurn: bool },
        weight: () => weights.refund(),
      },
      (origin, { id: asset, allowBurn }) => {
        const owner = ensureSigned(origin)
        const { reason, balance } = storage.Account.get(asset, owner) ?? fail('NoDeposit')
        ensure(reason.type === 'Consumer' || reason.type === 'DepositHeld', 'NoDeposit')
        ledger.lastingAsset(asset)
        if (balance > 0n) {
          ensure(allowBurn, 'WouldBurn')
          beforeSpend?.({ call: 'refund', origin, asset, owner, to: undefined, amount: balance })
          ledger.changeSupply(asset, -balance)
          emit('Burned', { assetId: asset, owner, balance })
        }
        ledger.close(asset, owner)
      },
    ),
    refundOther: call(
      {
        index: 30,
        doc: 'Closes an empty account that somebody else paid for, as that depositor or the admin.',
        args,
        weight: () => weights.refundOther(),
      },
      (origin, { id: asset, who: address }) => {
        const caller = ensureSigned(origin)
        const who = lookup(address)
        const { reason, status, balance } = storage.Account.get(asset, who) ?? fail('NoDeposit')
        const [depositor] = reason.type === 'DepositFrom' ? reason.value : fail('NoDeposit')
        const { admin } = ledger.liveAsset(asset)
        ensure(status === 'Liquid', 'Frozen')
        ensure(caller === depositor || caller === admin, 'NoPermission')
        ensure(balance === 0n, 'WouldBurn')
        ledger.close(asset, who)
      },
    ),
  }
}
