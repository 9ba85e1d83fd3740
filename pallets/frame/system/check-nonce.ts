import { type AccountId, compact, invalid, newtype, nonceTag, u32 } from '../../../core'
import { type Accounts, extension, type Extension, type SignedTransaction } from '../../../runtime'

/** Where chains differ: how they treat a sender whose account does not exist. */
export interface NonceRules {
  /** The Rust type of the extension. */
  readonly path: string
  /** Whether its transactions are taken at all. */
  admits(who: AccountId): boolean
  /** Whether its nonce is stored. */
  counts(transaction: SignedTransaction): boolean
}

/** FRAME's rule: nobody would pay for storing the nonce of an account that does not exist. */
export function existingAccountsOnly(accounts: Accounts): NonceRules {
  return {
    path: 'frame_system::extensions::check_nonce::CheckNonce',
    admits: (who) => accounts.get(who).providers > 0 || accounts.get(who).sufficients > 0,
    counts: () => true,
  }
}

/** Gives each account's transactions one order, and lets each run once. */
export function checkNonce(accounts: Accounts, rules: NonceRules): Extension {
  function currentNonce(who: AccountId, nonce: number): number {
    if (!rules.admits(who)) invalid('Payment')
    const current = accounts.get(who).nonce
    return nonce < current ? invalid('Stale') : current
  }

  return extension({
    name: 'CheckNonce',
    explicit: { type: newtype(rules.path, compact(u32)), choose: ({ nonce }) => nonce },
    validate: ({ who }, nonce) => ({
      requires: nonce > currentNonce(who, nonce) ? [nonceTag(who, nonce - 1)] : [],
      provides: [nonceTag(who, nonce)],
    }),
    prepare(transaction, nonce) {
      if (nonce > currentNonce(transaction.who, nonce)) invalid('Future')
      if (rules.counts(transaction)) accounts.incrementNonce(transaction.who)
    },
  })
}
