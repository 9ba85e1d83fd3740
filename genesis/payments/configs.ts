import { type Call, textOf } from '../../core'
import type { Fungibles } from '../../pallets/frame/assets'
import type { Configs } from '../../runtime'
import { ALPHA_USD, BLOCK_TIME, DECIMALS, FEE_PER_BYTE, SESSION_LENGTH, UNIT, weightToFee } from './constants'
import type { PaymentsLayout } from './layout'

/** Each lets somebody act later, outside the key's transaction, or takes a power from the account. */
const HANDOVERS = new Set(['Sudo.setKey', 'Sudo.removeKey', 'Assets.setTeam', 'Assets.transferOwnership'])
const ACTING_AS_PROXY = new Set(['proxy', 'proxyAnnounced'])

const CHANGES_OF_SUPPLY = new Set(['mint', 'burn', 'startDestroy'])

function needsMainKey({ pallet, name }: Call): boolean {
  return pallet === 'Proxy' ? !ACTING_AS_PROXY.has(name) : HANDOVERS.has(`${pallet}.${name}`)
}

function escapesLimits({ pallet, name }: Call): boolean {
  return pallet === 'Balances' || (pallet === 'Assets' && CHANGES_OF_SUPPLY.has(name))
}

/** Anybody can call an asset a dollar, but only root can make it sufficient. */
function isUsd(assets: Fungibles, token: number): boolean {
  const { symbol, decimals } = assets.metadata(token)
  return assets.isSufficient(token) && decimals === DECIMALS && (textOf(symbol) ?? '').includes('USD')
}

export const configs: Configs<PaymentsLayout> = {
  Timestamp: () => ({ minimumPeriod: BigInt(BLOCK_TIME / 2) }),

  Session: ({ Aura }) => ({ period: SESSION_LENGTH, handlers: [Aura.onNewSession] }),

  Aura: (pallets) => ({ slotDuration: BigInt(BLOCK_TIME), validators: () => pallets.Session.validators() }),

  Balances: () => ({ existentialDeposit: UNIT / 100n }),

  Assets: (pallets) => ({
    currency: pallets.Balances.reserves,
    assetDeposit: 10n * UNIT,
    assetAccountDeposit: UNIT / 100n,
    metadataDepositBase: UNIT,
    metadataDepositPerByte: UNIT / 100n,
    // So that an account with nothing but stablecoins can approve.
    approvalDeposit: 0n,
    stringLimit: 50,
    removeItemsLimit: 500,
    beforeSpend: (spend) => pallets.AccountKeychain.limits.beforeSpend(spend),
  }),

  TransactionPayment: ({ FeeManager }) => ({ collector: FeeManager.collector, weightToFee, feePerByte: FEE_PER_BYTE }),

  FeeManager: ({ Assets, Aura, AccountKeychain }) => ({
    fungibles: Assets.fungibles,
    defaultToken: ALPHA_USD,
    isUsd: (token) => isUsd(Assets.fungibles, token),
    author: Aura.author,
    validators: Aura.validators,
    limits: AccountKeychain.limits,
  }),

  AccountKeychain: ({ Timestamp, Assets }) => ({
    time: Timestamp,
    assetCalls: Assets.calls,
    needsMainKey,
    escapesLimits,
  }),

  Proxy: ({ Balances }) => ({
    reserves: Balances.reserves,
    unrestricted: 'Any',
    allows: () => true,
    covers: () => true,
    proxyDeposit: { base: UNIT, factor: UNIT / 10n },
    announcementDeposit: { base: UNIT, factor: UNIT / 10n },
    maxProxies: 32,
    maxPending: 32,
  }),
}
