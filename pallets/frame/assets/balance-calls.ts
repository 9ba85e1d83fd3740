import { CompactBalance, min, MultiAddress } from '../../../core'
import { call, ensureSigned } from '../../../runtime'
import type { CallContext } from './call-context'
import { transfer } from './transfer'

export function balanceCalls<Id>({ id, ledger, weights }: CallContext<Id>) {
  const { emit, ensure, lookup } = ledger.pallet

  const ownTransfer = (name: 'transfer' | 'transferKeepAlive', index: number, doc: string) =>
    call(
      { index, doc, args: { id, target: MultiAddress, amount: CompactBalance }, weight: () => weights[name]() },
      (origin, { id: asset, target, amount }) =>
        transfer(ledger, { call: name, origin, asset, owner: ensureSigned(origin), to: lookup(target), amount }),
    )

  // As in FRAME, an amount of zero passes before the caller's role is looked at.
  return {
    mint: call(
      {
        index: 6,
        doc: 'Adds to the supply, as the issuer.',
        args: { id, beneficiary: MultiAddress, amount: CompactBalance },
        weight: () => weights.mint(),
      },
      (origin, { id: assetId, beneficiary, amount }) => {
        const caller = ensureSigned(origin)
        const owner = lookup(beneficiary)
        if (amount > 0n) {
          ledger.ensureCanIssue(assetId, amount)
          ledger.ensureCanCredit(assetId, owner, amount)
          ensure(caller === ledger.liveAsset(assetId).issuer, 'NoPermission')
        }
        ledger.credit(assetId, owner, amount)
        ledger.changeSupply(assetId, amount)
        emit('Issued', { assetId, owner, amount })
      },
    ),
    burn: call(
      {
        index: 7,
        doc: 'Burns up to `amount` from an account, and any dust that would stay, as the admin.',
        args: { id, who: MultiAddress, amount: CompactBalance },
        weight: () => weights.burn(),
      },
      (origin, { id: assetId, who, amount }) => {
        const caller = ensureSigned(origin)
        const owner = lookup(who)
        const { admin } = ledger.lastingAsset(assetId)
        const available = amount > 0n ? min(amount, ledger.reducible(assetId, owner, false)) : 0n
        ensure(amount === 0n || caller === admin, 'NoPermission')
        const balance = ledger.withDust(assetId, owner, available)
        ledger.debit(assetId, owner, balance)
        ledger.changeSupply(assetId, -balance)
        emit('Burned', { assetId, owner, balance })
      },
    ),
    transfer: ownTransfer(
      'transfer',
      8,
      'Sends the caller’s funds, and the rest too if it is under the minimum balance.',
    ),
    transferKeepAlive: ownTransfer('transferKeepAlive', 9, 'Sends the caller’s funds, if the minimum balance stays.'),
    forceTransfer: call(
      {
        index: 10,
        doc: 'Sends anybody’s funds, as the admin.',
        args: { id, source: MultiAddress, dest: MultiAddress, amount: CompactBalance },
        weight: () => weights.forceTransfer(),
      },
      (origin, { id: asset, source, dest, amount }) => {
        const admin = ensureSigned(origin)
        transfer(
          ledger,
          { call: 'forceTransfer', origin, asset, owner: lookup(source), to: lookup(dest), amount },
          admin,
        )
      },
    ),
  }
}
