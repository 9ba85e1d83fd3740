import { alice, bob, type Chain, charlie, createChain, payments, ROOT } from '../..'
import { type AccountId, type Call, utf8 } from '../../core'
import type { PaymentsLayout } from '../../genesis/payments/layout'
import { succeeded } from './receipts'

export type Payments = Chain<PaymentsLayout>

export const DOLLAR = 1_000_000n
export const [ALPHA, BETA] = [1, 2]

/** With one block, so that it has a time. */
export async function newPayments(options?: Parameters<typeof createChain<PaymentsLayout>>[1]): Promise<Payments> {
  const chain = await createChain(payments, options)
  chain.produceBlock()
  return chain
}

export const balance = (chain: Payments, token: number, who: AccountId) =>
  chain.query.Assets.Account(token, who)?.balance ?? 0n

export const remark = (chain: Payments): Call => chain.tx.System.remark({ remark: new Uint8Array() })

export const transfer = (chain: Payments, id: number, target: AccountId, amount: bigint): Call =>
  chain.tx.Assets.transfer({ id, target, amount })

/** A batch that stops at its first call, so that it announces the weight of ten transfers and uses that of one. */
export const overpaying = (chain: Payments, kind: 'batch' | 'batchAll' = 'batch'): Call =>
  chain.tx.Utility[kind]({ calls: Array(10).fill(transfer(chain, 99, bob.id, 1n)) })

const AUTHORS = [alice.id, bob.id, charlie.id]

/** Builds empty blocks until the next is this validator's. */
export function awaitTurn(chain: Payments, validator: AccountId): void {
  while (AUTHORS[Number((chain.query.Aura.CurrentSlot() + 1n) % 3n)] !== validator) chain.produceBlock()
}

/** A further asset of Alice's, of which she holds a million dollars. */
export function addToken(chain: Payments, id: number, { symbol = 'cUSD', decimals = 6, ...more } = {}) {
  const { Assets } = chain.tx
  succeeded(
    chain.dispatch(ROOT, Assets.forceCreate({ id, owner: alice.id, isSufficient: true, minBalance: 1n, ...more })),
  )
  succeeded(
    chain.dispatch(
      ROOT,
      Assets.forceSetMetadata({ id, name: utf8(symbol), symbol: utf8(symbol), decimals, isFrozen: false }),
    ),
  )
  succeeded(chain.dispatch(alice.id, Assets.mint({ id, beneficiary: alice.id, amount: 1_000_000n * DOLLAR })))
}

/** Alice provides the liquidity. */
export function addPool(chain: Payments, userToken: number, validatorToken: number, amount = 1000n * DOLLAR) {
  return succeeded(
    chain.dispatch(alice.id, chain.tx.FeeManager.mint({ userToken, validatorToken, amount, to: alice.id })),
  )
}
