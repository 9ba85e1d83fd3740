import { checkNonce } from '../../frequency-common/check-nonce'
import type { ConfigsOf } from '../layout'

export const passkey: ConfigsOf<'Passkey'> = {
  Passkey: (pallets) => ({
    allows: ({ pallet }) => pallet === 'Balances' || pallet === 'Capacity',
    checks: { ...pallets.System.extensions, checkNonce: checkNonce(pallets) },
    payment: pallets.TransactionPayment,
    currency: pallets.Balances.fungible,
  }),
}
