import type { Extension } from '../../runtime'
import type { Pallets } from './layout'

/** Keys with no tokens can use Frequency's free calls, and that must not create their accounts. */
export function checkNonce({ System }: Pick<Pallets, 'System'>): Extension {
  return System.checkNonceWith({
    path: 'common_runtime::extensions::check_nonce::CheckNonce',
    admits: () => true,
    counts({ who, info }) {
      const { providers, consumers, sufficients } = System.accounts.get(who)
      return info.paysFee === 'Yes' || providers + consumers + sufficients > 0
    },
  })
}
