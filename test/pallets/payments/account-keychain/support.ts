import { dave, p256Key } from '../../../..'
import { ALPHA, DOLLAR, type Payments } from '../../../support/payments'
import { succeeded } from '../../../support/receipts'

export const DAY = 86_400n
export const NEVER = 2n ** 64n - 1n

export const REFUSED = {
  unknown: 'Invalid.Custom(0)',
  revoked: 'Invalid.Custom(1)',
  expired: 'Invalid.Custom(2)',
  wrongType: 'Invalid.Custom(3)',
  overLimit: 'Invalid.Custom(4)',
}

export const key = p256Key('//Key')

export const now = (chain: Payments) => chain.query.Timestamp.Now() / 1000n

/** The next block has this time, in seconds. */
export const nextBlockAt = (chain: Payments, time: bigint) => chain.timeTravel(Number(time - 6n) * 1000)

export const limited = (...limits: [token: number, amount: bigint, period?: bigint][]) => ({
  enforceLimits: true,
  limits: limits.map(([token, amount, period = 0n]) => ({ token, amount, period })),
})

/** Enough for any fee, and for small transfers of the default token. */
export const TEN_DOLLARS = limited([ALPHA, 10n * DOLLAR])

export const scoped = (...allowedCalls) => ({ allowAnyCalls: false, allowedCalls })

/** `target` is a pallet's name or an asset, and `rules` has the recipients of each selector. */
export const scope = (target: string | number, rules = {}) => ({
  target: typeof target === 'string' ? { pallet: target, asset: undefined } : { pallet: 'Assets', asset: target },
  selectorRules: Object.entries(rules).map(([selector, recipients]) => ({ selector, recipients })),
})

export const authorization = (chain: Payments, restrictions = {}, { keyId, signatureType } = key) =>
  chain.tx.AccountKeychain.authorizeKey({
    keyId,
    signatureType,
    config: { expiry: NEVER, enforceLimits: false, limits: [], allowAnyCalls: true, allowedCalls: [], ...restrictions },
  })

/** Returns the key's signer for the account. */
export function authorize(chain: Payments, restrictions = {}, accessKey = key, owner = dave) {
  succeeded(chain.submit(owner, authorization(chain, restrictions, accessKey)))
  return accessKey.signerFor(owner.id)
}

export const remaining = (chain: Payments, token: number, account = dave.id) =>
  chain.apis.AccountKeychainApi.getRemainingLimit({ account, keyId: key.keyId, token })
