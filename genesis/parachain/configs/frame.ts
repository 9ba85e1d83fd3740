import { SLOW_ADJUSTMENT } from '../../../pallets/frame/transaction-payment'
import {
  BLOCK_LENGTH,
  BLOCK_TIME,
  BLOCK_WEIGHTS,
  EXISTENTIAL_DEPOSIT,
  FEE_PER_BYTE,
  HOURS,
  weightToFee,
} from '../constants'
import type { ConfigsOf } from '../layout'

export const frame: ConfigsOf<'System' | 'Timestamp' | 'Balances' | 'TransactionPayment' | 'Session' | 'Aura'> = {
  System: (pallets) => ({
    blockWeights: BLOCK_WEIGHTS,
    blockLength: BLOCK_LENGTH,
    onSetCode: (code) => pallets.ParachainSystem.scheduleUpgrade(code),
  }),

  Timestamp: () => ({ minimumPeriod: 0n }),

  Balances: () => ({ existentialDeposit: EXISTENTIAL_DEPOSIT }),

  TransactionPayment: ({ Balances }) => ({
    currency: Balances.fungible,
    weightToFee,
    feePerByte: FEE_PER_BYTE,
    adjustment: SLOW_ADJUSTMENT,
  }),

  Session: ({ Aura }) => ({ period: 6 * HOURS, handlers: [Aura.onNewSession] }),

  Aura: (pallets) => ({
    slotDuration: BigInt(BLOCK_TIME),
    allowMultipleBlocksPerSlot: true,
    validators: () => pallets.Session.validators(),
  }),
}
