import { Balance, u32 } from '../../../core'
import { constant } from '../../../runtime'
import { multisigCalls } from './calls'
import type { MultisigConfig } from './config'
import { declared } from './declaration'
import { Operations } from './operations'
import { WEIGHTS } from './weights'

export const Multisig = declared.implement((pallet, config: MultisigConfig) => ({
  calls: multisigCalls(pallet, pallet.weigh(config.weights ?? WEIGHTS), new Operations(pallet, config)),
  constants: {
    DepositBase: constant(Balance, config.deposit.base, 'The deposit for an open operation, before its threshold.'),
    DepositFactor: constant(Balance, config.deposit.factor, 'The further deposit for each approval that it needs.'),
    MaxSignatories: constant(u32, config.maxSignatories, 'The most signatories that can share an account.'),
  },
}))
