/** The checks that tie a signature to one chain, one runtime and a span of blocks. */
import {
  byteArray,
  enumeration,
  Era,
  eraBirth,
  Hash,
  invalid,
  mortalEra,
  newtype,
  option,
  struct,
  u32,
  U64_MAX,
  unknownValidity,
  ZERO_HASH,
} from '../../../core'
import { carriesNothing, extension, type Extension } from '../../../runtime'
import type { SystemContext } from './declaration'

const MODULE = 'frame_system::extensions'

/** Anybody can sign for the account that is all zeros. */
const checkNonZeroSender = extension({
  name: 'CheckNonZeroSender',
  explicit: carriesNothing(`${MODULE}::check_non_zero_sender::CheckNonZeroSender`),
  validate: ({ who }) => (who === ZERO_HASH ? invalid('BadSigner') : undefined),
})

/** Like a runtime that was built without its metadata's hash, it takes only transactions that do not ask for it. */
const checkMetadataHash = extension({
  name: 'CheckMetadataHash',
  explicit: {
    type: struct('frame_metadata_hash_extension::CheckMetadataHash', {
      mode: enumeration('frame_metadata_hash_extension::Mode', ['Disabled', 'Enabled']),
    }),
    choose: () => ({ mode: 'Disabled' }) as const,
  },
  implicit: {
    type: option(byteArray(32)),
    get: ({ mode }) => (mode === 'Enabled' ? unknownValidity('CannotLookup') : undefined),
  },
})

function checkMortality({ storage }: SystemContext): Extension {
  return extension({
    name: 'CheckMortality',
    explicit: {
      type: newtype(`${MODULE}::check_mortality::CheckMortality`, Era),
      choose: ({ mortality }) => (mortality === undefined ? undefined : mortalEra(mortality, storage.Number.get() - 1)),
    },
    implicit: {
      type: Hash,
      get: (era) => storage.BlockHash.find(eraBirth(era, storage.Number.get())) ?? invalid('AncientBirthBlock'),
    },
    validate(_transaction, era) {
      const now = storage.Number.get()
      return { longevity: (era ? BigInt(eraBirth(era, now) + era.period) : U64_MAX) - BigInt(now) }
    },
  })
}

type CheckName = `check${'NonZeroSender' | 'SpecVersion' | 'TxVersion' | 'Genesis' | 'Mortality' | 'MetadataHash'}`

export function signingChecks(pallet: SystemContext): Record<CheckName, Extension> {
  return {
    checkNonZeroSender,
    checkSpecVersion: extension({
      name: 'CheckSpecVersion',
      explicit: carriesNothing(`${MODULE}::check_spec_version::CheckSpecVersion`),
      implicit: { type: u32, get: () => pallet.runtime.version.specVersion },
    }),
    checkTxVersion: extension({
      name: 'CheckTxVersion',
      explicit: carriesNothing(`${MODULE}::check_tx_version::CheckTxVersion`),
      implicit: { type: u32, get: () => pallet.runtime.version.transactionVersion },
    }),
    checkGenesis: extension({
      name: 'CheckGenesis',
      explicit: carriesNothing(`${MODULE}::check_genesis::CheckGenesis`),
      implicit: { type: Hash, get: () => pallet.storage.BlockHash.get(0) },
    }),
    checkMortality: checkMortality(pallet),
    checkMetadataHash,
  }
}
