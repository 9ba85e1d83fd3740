import type { XcmPalletConfig } from './config'
import { declared } from './declaration'
import { xcmParts } from './parts'

export type * from './config'
export type * from './interfaces'
export type { TraceEntry } from './trace'

/** A relay chain calls it `XcmPallet`, and a parachain `PolkadotXcm`. */
export const XcmPallet = declared.implement((pallet, config: XcmPalletConfig) =>
  xcmParts(pallet, config, { failIncomplete: () => pallet.fail('LocalExecutionIncomplete') }),
)
