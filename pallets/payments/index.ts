/** The pallets of the payments chain. */
export { AccountKeychain } from './account-keychain'
export { FeeManager } from './fee-manager'
