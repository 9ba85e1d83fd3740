import { Balance, type Type, typeParameter, u32 } from '../../../core'
import { constant, isRoot, refusingNegatives } from '../../../runtime'
import { accountCalls } from './account-calls'
import { approvalCalls } from './approval-calls'
import { balanceCalls } from './balance-calls'
import type { CallContext } from './call-context'
import type { AssetsBenchmarks } from './config'
import { assetsApis } from './endpoints'
import { AssetBalances } from './fungibles'
import { assetsGenesis } from './genesis'
import type { Fungibles } from './interfaces'
import { checkInvariants } from './invariants'
import type { Ledger } from './ledger'
import { lifecycleCalls } from './lifecycle-calls'
import { metadataCalls } from './metadata-calls'
import { teamCalls } from './team-calls'

export type * from './interfaces'

/** Its type is inferred, since the typed API is made from it. */
export const assetsParts = <Id>(
  ledger: Ledger<Id>,
  table: AssetsBenchmarks,
  idType: Type<Id>,
  argumentType: Type<Id>,
) => {
  const { pallet, config } = ledger
  const fungibles: Fungibles<Id> = new AssetBalances(ledger)
  const context: CallContext<Id> = {
    id: typeParameter(argumentType),
    ledger,
    weights: pallet.weigh(table),
    isForced: config.forceOrigin ?? isRoot,
  }

  return {
    calls: {
      ...lifecycleCalls(context),
      ...balanceCalls(context),
      ...accountCalls(context),
      ...teamCalls(context),
      ...metadataCalls(context),
      ...approvalCalls(context),
    },
    constants: {
      RemoveItemsLimit: constant(u32, config.removeItemsLimit, 'How many entries one step of a destruction removes.'),
      AssetDeposit: constant(Balance, config.assetDeposit, 'What is reserved for an asset.'),
      AssetAccountDeposit: constant(Balance, config.assetAccountDeposit, 'What is reserved for a touched account.'),
      MetadataDepositBase: constant(Balance, config.metadataDepositBase, 'What is reserved for any metadata.'),
      MetadataDepositPerByte: constant(Balance, config.metadataDepositPerByte, 'What each byte of its text adds.'),
      ApprovalDeposit: constant(Balance, config.approvalDeposit, 'What is reserved for an approval.'),
      StringLimit: constant(u32, config.stringLimit, 'The most bytes in a name or a symbol.'),
    },
    genesis: assetsGenesis(idType, ledger, fungibles),
    hooks: { tryState: () => checkInvariants<Id>(pallet) },
    runtimeApis: assetsApis(idType, pallet),
    provides: { fungibles: refusingNegatives('fungibles', fungibles) },
  }
}
