import { deposit } from '../../constants'
import type { ConfigsOf } from '../layout'

export const multisig: ConfigsOf<'Multisig'> = {
  Multisig: ({ Balances }) => ({
    reserves: Balances.reserves,
    deposit: { base: deposit(1, 88), factor: deposit(0, 32) },
    maxSignatories: 100,
  }),
}
