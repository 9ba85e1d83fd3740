/** What a release of FRAME decides outside its pallets. A runtime has the release of its System pallet. */
import {
  ERROR_FAMILIES,
  type ErrorFamily,
  mapped,
  OLDEST_VERSION_FIELDS,
  RuntimeVersion,
  struct,
  type Type,
  u32,
  u8,
} from '../../core'

export interface FrameRelease {
  /** Oldest first. Signed extrinsics have the oldest, and the runtime writes its inherents in the newest. */
  readonly extrinsicVersions: readonly number[]
  readonly metadataVersions: readonly number[]
  /**
   * `in turn`: each extension of a transaction in a block is prepared before the next sees it, and all of them come
   * before the pallet that vouches for an unsigned one. `validate first`: all validate the transaction before any is
   * prepared, and that pallet comes first.
   */
  readonly extensionOrder: 'in turn' | 'validate first'
  readonly errorFamilies: Readonly<Record<string, ErrorFamily>>
  /** Whether the enum of origins ends in a variant that has no values. */
  readonly hasVoidOrigin: boolean
  readonly RuntimeVersion: Type<RuntimeVersion>
  /** As a node's RPC gives it. */
  versionJson(version: RuntimeVersion): unknown
}

/** Polkadot SDK 1.13, of June 2024. */
export const FRAME_1_13: FrameRelease = {
  extrinsicVersions: [4],
  metadataVersions: [14, 15],
  extensionOrder: 'in turn',
  errorFamilies: ERROR_FAMILIES,
  hasVoidOrigin: true,
  RuntimeVersion,
  versionJson: (version) => version,
}

// prettier-ignore
const TRIE_ERRORS = [
  'InvalidStateRoot', 'IncompleteDatabase', 'ValueAtIncompleteKey', 'DecoderError', 'InvalidHash', 'DuplicateKey',
  'ExtraneousNode', 'ExtraneousValue', 'ExtraneousHashReference', 'InvalidChildReference', 'ValueMismatch',
  'IncompleteProof', 'RootMismatch', 'DecodeError',
]

/** Polkadot SDK stable2506, of July 2025. */
export const FRAME_2506: FrameRelease = {
  extrinsicVersions: [4, 5],
  metadataVersions: [14, 15, 16],
  extensionOrder: 'validate first',
  errorFamilies: {
    ...ERROR_FAMILIES,
    Trie: { index: 14, path: 'sp_runtime::proving_trie::TrieError', names: TRIE_ERRORS },
  },
  hasVoidOrigin: false,
  RuntimeVersion: mapped(
    struct('sp_version::RuntimeVersion', { ...OLDEST_VERSION_FIELDS, transactionVersion: u32, systemVersion: u8 }),
    {
      to: ({ stateVersion, ...rest }: RuntimeVersion) => ({ ...rest, systemVersion: stateVersion }),
      from: ({ systemVersion, ...rest }) => ({ ...rest, stateVersion: systemVersion }),
    },
  ),
  versionJson: (version) => ({ ...version, systemVersion: version.stateVersion }),
}
