import { AccountId } from '../../../core'
import { call, ensureSigned, type Weights } from '../../../runtime'
import type { FeeManagerConfig } from './config'
import { type FeeManagerContext, Token } from './declaration'
import type { Vault } from './vault'
import type { WEIGHTS } from './weights'

export function feeCalls(
  { storage, emit, ensure }: FeeManagerContext,
  config: FeeManagerConfig,
  vault: Vault,
  weights: Weights<typeof WEIGHTS>,
) {
  return {
    setUserToken: call(
      {
        index: 0,
        doc: 'Chooses the token of the caller’s fees, from this transaction on if that token can pay for it.',
        args: { token: Token },
        weight: weights.setUserToken,
      },
      (origin, { token }) => {
        const user = ensureSigned(origin)
        vault.ensureUsd(token)
        if (storage.UserTokens.get(user) === token) return
        storage.UserTokens.set(user, token)
        emit('UserTokenSet', { user, token })
      },
    ),
    setValidatorToken: call(
      {
        index: 1,
        doc: 'Chooses the token that the caller’s blocks earn. It fails in one of those blocks.',
        args: { token: Token },
        weight: weights.setValidatorToken,
      },
      (origin, { token }) => {
        const validator = ensureSigned(origin)
        ensure(vault.isToken(token), 'InvalidToken')
        ensure(validator !== config.author(), 'CannotChangeWithinBlock')
        vault.ensureUsd(token)
        storage.ValidatorTokens.set(validator, token)
        emit('ValidatorTokenSet', { validator, token })
      },
    ),
    distributeFees: call(
      {
        index: 2,
        doc: 'Pays a validator what it has earned of a token. Anybody may ask.',
        args: { validator: AccountId, token: Token },
        weight: weights.distributeFees,
      },
      (origin, { validator, token }) => {
        ensureSigned(origin)
        const amount = storage.CollectedFees.take(validator, token)
        if (amount === 0n) return
        vault.pay(token, validator, amount)
        emit('FeesDistributed', { validator, token, amount })
      },
    ),
  }
}
