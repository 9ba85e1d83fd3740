import {
  AccountId,
  AccountInfo,
  blake2_128Concat,
  BlockNumber,
  bool,
  bytes,
  compact,
  Digest,
  DispatchError,
  DispatchInfo,
  EMPTY_ACCOUNT_DATA,
  EventRecord,
  Hash,
  map,
  NO_BYTES,
  Phase,
  struct,
  text,
  tuple,
  twox64Concat,
  type Type,
  u32,
  value,
  vec,
  Weight,
  ZERO_HASH,
  ZERO_WEIGHT,
} from '../../../core'
import { type Context, type Declaration, event, perClass } from '../../../runtime'

const UpgradeInfo = struct('frame_system::LastRuntimeUpgradeInfo', { specVersion: compact(u32), specName: text })
const Authorization = struct('frame_system::CodeUpgradeAuthorization', { codeHash: Hash, checkVersion: bool })

/** `dispatchInfo` is what the events of an extrinsic say of its call. */
export const sharedDeclaration = <Info extends Type>(dispatchInfo: Info) =>
  ({
    doc: 'Accounts, events and the bookkeeping of blocks.',
    module: 'frame_system::pallet',
    storage: {
      Account: map(blake2_128Concat(AccountId), AccountInfo, {
        default: { nonce: 0, consumers: 0, providers: 0, sufficients: 0, data: EMPTY_ACCOUNT_DATA },
        doc: 'Each account’s nonce, reference counts and balance.',
      }),
      ExtrinsicCount: value(u32, { doc: 'How many extrinsics the block has, once they are all applied.' }),
      InherentsApplied: value(bool, { default: false, doc: 'Whether the open block is past its inherents.' }),
      BlockWeight: value(perClass(Weight), {
        default: { normal: ZERO_WEIGHT, operational: ZERO_WEIGHT, mandatory: ZERO_WEIGHT },
        doc: 'The weight that the block has used, by class.',
      }),
      AllExtrinsicsLen: value(u32, { doc: 'The bytes that the open block’s extrinsics take.' }),
      BlockHash: map(twox64Concat(BlockNumber), Hash, { default: ZERO_HASH, doc: 'Recent blocks’ hashes, by number.' }),
      ExtrinsicData: map(twox64Concat(u32), bytes, {
        default: NO_BYTES,
        doc: 'The open block’s extrinsics, by index.',
      }),
      Number: value(BlockNumber, { default: 0, doc: 'This block’s number.' }),
      ParentHash: value(Hash, { default: ZERO_HASH, doc: 'The hash of the block before this one.' }),
      Digest: value(Digest, { default: { logs: [] }, doc: 'The logs that go into this block’s header.' }),
      Events: value(vec(EventRecord), { default: [], doc: 'This block’s events.' }),
      EventCount: value(u32, { default: 0, doc: 'How many events this block has.' }),
      EventTopics: map(blake2_128Concat(Hash), vec(tuple(BlockNumber, u32)), {
        default: [],
        doc: 'For each topic, the block and position of its events in this block.',
      }),
      LastRuntimeUpgrade: value(UpgradeInfo, { doc: 'The runtime that storage was last migrated to.' }),
      UpgradedToU32RefCount: value(bool, { default: false, doc: 'Whether reference counts are 32 bits wide.' }),
      UpgradedToTripleRefCount: value(bool, { default: false, doc: 'Whether accounts have three reference counts.' }),
      ExecutionPhase: value(Phase, { doc: 'How far the open block has come.' }),
      AuthorizedUpgrade: value(Authorization, { doc: 'The code that anybody may install.' }),
    },
    events: {
      ExtrinsicSuccess: event('An extrinsic’s call succeeded.', { dispatchInfo }),
      ExtrinsicFailed: event('An extrinsic’s call failed.', { dispatchError: DispatchError, dispatchInfo }),
      CodeUpdated: event('The next block runs new code.'),
      NewAccount: event('An account came to exist.', { account: AccountId }),
      KilledAccount: event('An account ceased to exist.', { account: AccountId }),
      Remarked: event('Somebody made the remark with this hash.', { sender: AccountId, hash: Hash }),
      UpgradeAuthorized: event('Anybody may now install this code.', { codeHash: Hash, checkVersion: bool }),
    },
    errors: {
      InvalidSpecName: 'The new code is another chain’s: its spec name differs.',
      SpecVersionNeedsToIncrease: 'The new code’s spec version is no higher than the current one.',
      FailedToExtractRuntimeVersion: 'The new code has no version that can be read.',
      NonDefaultComposite: 'The account still holds data.',
      NonZeroRefCount: 'Something still refers to the account.',
      CallFiltered: 'This origin may not make this call.',
      MultiBlockMigrationsOngoing: 'The code cannot change while a migration runs.',
      NothingAuthorized: 'No upgrade is waiting.',
      Unauthorized: 'This is not the code that was allowed.',
    },
  }) as const satisfies Declaration

export type SystemContext = Context<ReturnType<typeof sharedDeclaration<typeof DispatchInfo>>>
