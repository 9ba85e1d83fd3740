/** The pallets of the payments chain. */
import { deferredPallet } from '../deferred'

export const AccountKeychain: typeof import('../../pallets/account-keychain').AccountKeychain = deferredPallet(
  () => require('../../pallets/account-keychain').AccountKeychain,
)
export const FeeManager: typeof import('../../pallets/fee-manager').FeeManager = deferredPallet(
  () => require('../../pallets/fee-manager').FeeManager,
)
