export {
  signDelegation,
  signHandleClaim,
  signItemActions,
  signKeyAddition,
  signPageDeletion,
  signPageUpsert,
} from '../testing/payloads'
