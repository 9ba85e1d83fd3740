import { sum } from '../../../core'
import type { AssetsContext } from './declaration'

function check(holds: boolean, fault: string): void {
  if (!holds) throw new Error(fault)
}

export function checkInvariants<Id>({ storage }: AssetsContext<Id>): void {
  for (const [[id], asset] of storage.Asset.entries()) {
    const accounts = [...storage.Account.values(id)]
    const sufficients = accounts.filter(({ reason }) => reason.type === 'Sufficient')
    check(asset.accounts === accounts.length, 'an asset miscounts its accounts')
    check(asset.sufficients === sufficients.length, 'an asset miscounts its sufficient accounts')
    check(asset.approvals === [...storage.Approvals.keys(id)].length, 'an asset miscounts its approvals')
    check(sum(accounts.map(({ balance }) => balance)) <= asset.supply, 'accounts hold more of an asset than its supply')
  }
  for (const [id] of [...storage.Account.keys(), ...storage.Approvals.keys(), ...storage.Metadata.keys()]) {
    check(storage.Asset.has(id), 'an account, an approval or metadata belongs to no asset')
  }
}
