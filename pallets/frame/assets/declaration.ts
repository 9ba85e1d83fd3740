import {
  AccountId,
  Balance,
  blake2_128Concat,
  bool,
  bytes,
  doubleMap,
  map,
  nMap,
  type TypeParameter,
  u32,
  u8,
} from '../../../core'
import { type Context, type Declaration, event } from '../../../runtime'
import { Approval, AssetAccount, AssetDetails, AssetMetadata, NO_METADATA } from './types'

const byAccount = blake2_128Concat(AccountId)

export const sharedDeclaration = <Id>(assetId: TypeParameter<Id>) =>
  ({
    doc: 'Fungible assets beside the native token, each run by its own team.',
    storageVersion: 1,
    storage: {
      Asset: map(blake2_128Concat(assetId), AssetDetails, { doc: 'The team, supply and state of each asset.' }),
      Account: doubleMap(blake2_128Concat(assetId), byAccount, AssetAccount, {
        doc: 'What each account holds of each asset.',
      }),
      Approvals: nMap([blake2_128Concat(assetId), byAccount, byAccount], Approval, {
        doc: 'What may be spent for somebody else, by asset, owner and delegate.',
      }),
      Metadata: map(blake2_128Concat(assetId), AssetMetadata, {
        default: NO_METADATA,
        doc: 'How clients show each asset.',
      }),
    },
    events: {
      Created: event('An account made an asset. `owner` is its first admin.', {
        assetId,
        creator: AccountId,
        owner: AccountId,
      }),
      Issued: event('Funds were minted.', { assetId, owner: AccountId, amount: Balance }),
      Transferred: event('Funds moved between accounts.', { assetId, from: AccountId, to: AccountId, amount: Balance }),
      Burned: event('Funds were taken out of the supply.', { assetId, owner: AccountId, balance: Balance }),
      TeamChanged: event('The roles were handed out anew.', {
        assetId,
        issuer: AccountId,
        admin: AccountId,
        freezer: AccountId,
      }),
      OwnerChanged: event('The asset has a new owner.', { assetId, owner: AccountId }),
      Frozen: event('An account can no longer spend.', { assetId, who: AccountId }),
      Thawed: event('An account can spend and receive again.', { assetId, who: AccountId }),
      AssetFrozen: event('The asset can no longer move.', { assetId }),
      AssetThawed: event('The asset can move again.', { assetId }),
      AccountsDestroyed: event('Accounts of a doomed asset were removed.', {
        assetId,
        accountsDestroyed: u32,
        accountsRemaining: u32,
      }),
      ApprovalsDestroyed: event('Approvals of a doomed asset were removed.', {
        assetId,
        approvalsDestroyed: u32,
        approvalsRemaining: u32,
      }),
      DestructionStarted: event('The asset is doomed, and anybody may clear it away.', { assetId }),
      Destroyed: event('The asset is gone.', { assetId }),
      ForceCreated: event('An asset was made without a deposit.', { assetId, owner: AccountId }),
      MetadataSet: event('The asset has new metadata.', {
        assetId,
        name: bytes,
        symbol: bytes,
        decimals: u8,
        isFrozen: bool,
      }),
      MetadataCleared: event('The asset no longer has metadata.', { assetId }),
      ApprovedTransfer: event('A delegate may spend this much more.', {
        assetId,
        source: AccountId,
        delegate: AccountId,
        amount: Balance,
      }),
      ApprovalCancelled: event('A delegate may spend no more.', { assetId, owner: AccountId, delegate: AccountId }),
      TransferredApproved: event('Never emitted, as in FRAME: a delegate’s transfer shows as `Transferred`.', {
        assetId,
        owner: AccountId,
        delegate: AccountId,
        destination: AccountId,
        amount: Balance,
      }),
      AssetStatusChanged: event('The team and settings were replaced by force.', { assetId }),
      AssetMinBalanceChanged: event('The asset has a new minimum balance.', { assetId, newMinBalance: Balance }),
      Touched: event('An empty account was opened with a deposit.', { assetId, who: AccountId, depositor: AccountId }),
      Blocked: event('An account can neither spend nor receive.', { assetId, who: AccountId }),
      Deposited: event('Another pallet paid funds in, such as the refund of a fee.', {
        assetId,
        who: AccountId,
        amount: Balance,
      }),
      Withdrawn: event('Another pallet took funds out, such as a fee.', { assetId, who: AccountId, amount: Balance }),
    },
    errors: {
      BalanceLow: 'The account cannot spare that much.',
      NoAccount: 'The account holds none of the asset.',
      NoPermission: 'The caller lacks the role, or the setting is locked.',
      Unknown: 'There is no such asset, metadata or approval.',
      Frozen: 'The account is frozen or blocked.',
      InUse: 'The id is taken, or the asset still has accounts or approvals.',
      BadWitness: 'No longer used.',
      MinBalanceZero: 'The minimum balance must be at least 1.',
      UnavailableConsumer: 'The account cannot take on another consumer.',
      BadMetadata: 'The name or the symbol is too long.',
      Unapproved: 'The caller is not approved for that much.',
      WouldDie: 'No longer used.',
      AlreadyExists: 'The account is already open.',
      NoDeposit: 'The account has no deposit that this call returns.',
      WouldBurn: 'The account still has funds.',
      LiveAsset: 'No longer used.',
      AssetNotLive: 'The asset is frozen or being destroyed.',
      IncorrectStatus: 'The asset is being destroyed, or must be for this call.',
      NotFrozen: 'The asset is not frozen.',
      CallbackFailed: 'The runtime refused to let the asset be made or removed.',
    },
  }) as const satisfies Declaration

export type AssetsContext<Id> = Context<ReturnType<typeof sharedDeclaration<Id>>>
