export type { ChainMatchers } from './matcher-types'
export { matchers } from './matchers'
export { mockRuntime } from './mock-runtime'
export {
  signDelegation,
  signHandleClaim,
  signItemActions,
  signKeyAddition,
  signPageDeletion,
  signPageUpsert,
} from './payloads'
