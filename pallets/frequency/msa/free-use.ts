/**
 * A free call that fails would cost its sender nothing, so its conditions are checked before it gets into the pool or
 * a block. The calls rely on that: from a key with no MSA, which takes sudo or a proxy, they succeed and do nothing.
 */
import { AccountId, type Call, encode, invalid, text, toHex, tuple, type Validity } from '../../../core'
import { type CallOf, carriesNothing, type Extension } from '../../../runtime'
import type { CommonConfig } from './config'
import type { revocationCalls } from './delegation-calls'
import type { keyCalls } from './key-calls'
import type { Registries } from './registries'
import type { MsaId } from './types'

export type CheckedCall = CallOf<ReturnType<typeof keyCalls> & ReturnType<typeof revocationCalls>>

/** The codes of `Invalid.Custom`. */
const REFUSALS = {
  InvalidDelegation: 0,
  InvalidMsaKey: 1,
  InvalidRegisteredProviderCannotBeRetired: 2,
  InvalidMoreThanOneKeyExists: 3,
  InvalidSelfRemoval: 4,
  NotKeyOwner: 5,
  InvalidNonZeroProviderDelegations: 6,
  HandleNotRetired: 7,
  MsaOwnershipInvalidSignature: 8,
  InsufficientBalanceToWithdraw: 9,
  IneligibleOrigin: 10,
  InvalidMsaHoldingTokenCannotBeRetired: 11,
}

export function admitIf(condition: boolean, otherwise: keyof typeof REFUSALS): void {
  if (!condition) invalid(REFUSALS[otherwise])
}

const Tag = tuple(text, AccountId)

/** The pool holds one transaction a tag, so a key has one free call of each kind waiting. */
export function oneAtATime(kind: string, who: AccountId): Validity {
  return { provides: [toHex(encode(Tag, [kind, who]))] }
}

export function checkFreeExtrinsicUse(
  { keys, providers, delegations }: Registries,
  { hasHandle }: CommonConfig,
  own: (call: Call) => CheckedCall | undefined,
): Extension {
  const msaOf = (key: AccountId): MsaId => keys.msaOf(key) ?? invalid(REFUSALS.InvalidMsaKey)

  function checkRevocation(delegatorId: MsaId, providerId: MsaId): void {
    admitIf(delegations.holds({ delegatorId, providerId }), 'InvalidDelegation')
  }

  function checkDeletion(who: AccountId, key: AccountId): void {
    admitIf(who !== key, 'InvalidSelfRemoval')
    admitIf(msaOf(who) === msaOf(key), 'NotKeyOwner')
  }

  function checkRetirement(msaId: MsaId): void {
    admitIf(!providers.isRegistered(msaId), 'InvalidRegisteredProviderCannotBeRetired')
    admitIf(!hasHandle?.(msaId), 'HandleNotRetired')
    admitIf(keys.count(msaId) === 1, 'InvalidMoreThanOneKeyExists')
    admitIf(!delegations.anyHolds(msaId), 'InvalidNonZeroProviderDelegations')
  }

  return {
    name: 'CheckFreeExtrinsicUse',
    explicit: carriesNothing('pallet_msa::CheckFreeExtrinsicUse'),
    validate({ who, call: candidate }) {
      const call = own(candidate)
      switch (call?.name) {
        case 'revokeDelegationByDelegator':
          checkRevocation(msaOf(who), call.args.providerMsaId)
          return oneAtATime('DelegatorDelegationRevocation', who)
        case 'revokeDelegationByProvider':
          checkRevocation(call.args.delegator, msaOf(who))
          return oneAtATime('ProviderDelegationRevocation', who)
        case 'deleteMsaPublicKey':
          checkDeletion(who, call.args.publicKeyToDelete)
          return oneAtATime('KeyRevocation', who)
        case 'retireMsa':
          checkRetirement(msaOf(who))
          return oneAtATime('MSARetirement', who)
        default:
          return undefined
      }
    },
  }
}
