/** Pages that an older release wrote would be misread, so the chain takes no transaction until they are migrated. */
import { invalid } from '../../../../core'
import { carriesNothing, type Extension } from '../../../../runtime'
import { declared, type StatefulStorageContext } from './declaration'

/** The code of `Invalid.Custom`. */
const INVALID_STORAGE_VERSION = 0

export interface MigrationGuard {
  /** For the chain's call filter, which also sees the calls that no signed transaction makes. */
  isMigrated(): boolean
  readonly blockDuringMigration: Extension
}

export function migrationGuard({ storedVersion, price }: StatefulStorageContext): MigrationGuard {
  const isMigrated = (): boolean => storedVersion() === declared.declaration.storageVersion
  return {
    isMigrated,
    blockDuringMigration: {
      name: 'BlockDuringMigration',
      explicit: carriesNothing('pallet_stateful_storage::BlockDuringMigration'),
      weight: () => price({ reads: 1 }),
      validate: () => (isMigrated() ? undefined : invalid(INVALID_STORAGE_VERSION)),
    },
  }
}
