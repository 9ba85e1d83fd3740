import { AccountId, Balance, sum, tuple, type Type, typeParameter, u32, vec } from '../../../core'
import { apiMethod, constant, ensureInvariant, isRoot, refusingNegatives } from '../../../runtime'
import { accountCalls } from './account-calls'
import { approvalCalls } from './approval-calls'
import { balanceCalls } from './balance-calls'
import type { CallContext } from './call-context'
import type { AssetsContext } from './declaration'
import { AssetBalances } from './fungibles'
import { assetsGenesis } from './genesis'
import type { Fungibles } from './interfaces'
import type { Ledger } from './ledger'
import { lifecycleCalls } from './lifecycle-calls'
import { metadataCalls } from './metadata-calls'
import { teamCalls } from './team-calls'
import type { AssetsBenchmarks } from './weights'

export type * from './interfaces'

function assetsApis<Id>(assetId: Type<Id>, { storage }: AssetsContext<Id>) {
  return {
    AssetsApi: {
      version: 1,
      doc: 'What accounts hold.',
      methods: {
        accountBalances: apiMethod(
          {
            doc: 'Each asset that the account is open for, with its balance.',
            args: { account: AccountId },
            returns: vec(tuple(assetId, Balance)),
          },
          ({ account }) =>
            [...storage.Asset.keys()].flatMap(([id]) => {
              const held = storage.Account.get(id, account)
              return held ? [[id, held.balance] as const] : []
            }),
        ),
      },
    },
  }
}

function checkInvariants<Id>({ storage }: AssetsContext<Id>): void {
  for (const [[id], asset] of storage.Asset.entries()) {
    const accounts = [...storage.Account.values(id)]
    const sufficients = accounts.filter(({ reason }) => reason.type === 'Sufficient')
    ensureInvariant(asset.accounts === accounts.length, 'an asset miscounts its accounts')
    ensureInvariant(asset.sufficients === sufficients.length, 'an asset miscounts its sufficient accounts')
    ensureInvariant(asset.approvals === [...storage.Approvals.keys(id)].length, 'an asset miscounts its approvals')
    ensureInvariant(
      sum(accounts.map(({ balance }) => balance)) <= asset.supply,
      'accounts hold more of an asset than its supply',
    )
  }
  for (const [id] of [...storage.Account.keys(), ...storage.Approvals.keys(), ...storage.Metadata.keys()]) {
    ensureInvariant(storage.Asset.has(id), 'an account, an approval or metadata belongs to no asset')
  }
}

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
