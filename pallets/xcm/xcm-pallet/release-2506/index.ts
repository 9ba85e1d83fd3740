/** The XCM pallet as of Polkadot SDK stable2506. */
import { xcmParts } from '..'
import { type Type, typeParameter, u32 } from '../../../../core'
import { constant } from '../../../../runtime'
import { Junctions, XCM_VERSION } from '../../../../runtime/xcm'
import { MAX_LOCKERS } from '../declaration'
import { aliasApis } from './alias-apis'
import { aliasCalls } from './alias-calls'
import type { XcmPalletConfig } from './config'
import { declaredFor } from './declaration'
import { trustApis } from './trust'

export { type AliasDeposit, Disabled, NO_ALIASES, type XcmPalletConfig } from './config'

/** The pallet for a chain whose `aliasDeposit` gives tickets of this type. */
export const xcmPallet = <Ticket>(ticketType: Type<Ticket>) =>
  declaredFor(typeParameter(ticketType)).implement((pallet, config: XcmPalletConfig<Ticket>) => {
    const { storage, fail } = pallet
    const shared = xcmParts(pallet, config, {
      weights: config.weights,
      failIncomplete: ({ index, error }) => fail(`LocalExecutionIncompleteWithError(${index}, ${error.type})`),
      onExecuted({ message }) {
        if (storage.ShouldRecordXcm.get()) storage.RecordedXcm.set(message)
      },
    })
    const { executor } = shared.provides

    return {
      ...shared,
      calls: { ...shared.calls, ...aliasCalls<Ticket>(pallet, config) },
      constants: {
        UniversalLocation: {
          ...constant(Junctions, () => executor.config.universalLocation(), 'Where this chain is among all networks.'),
          isStored: true,
        },
        AdvertisedXcmVersion: constant(u32, config.advertisedVersion ?? XCM_VERSION, 'What subscribers are told.'),
        MaxLockers: constant(u32, config.locking ? MAX_LOCKERS : 0, 'How many locations may lock one account.'),
        MaxRemoteLockConsumers: constant(u32, 0, 'How many pallets may rely on one lock of another chain.'),
      },
      runtimeApis: { ...shared.runtimeApis, ...trustApis(executor), ...aliasApis<Ticket>(pallet) },
    }
  })
