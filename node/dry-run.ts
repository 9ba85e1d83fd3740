/** Trying a transaction without keeping it. */
import {
  type AccountId,
  type Call,
  type ChainDescription,
  decodeEvents,
  type Difference,
  type Event,
  eventsKey,
  mockSigner,
  OpaqueExtrinsic,
  type Outcome,
  type Signer,
  type SigningChoices,
  stateDifferences,
  type Validator,
  type Variant,
} from '../core'
import { Draft } from './execution'
import type { History } from './history'
import type { StoredBlock } from './store'

export interface DryRun {
  /** Of the runtime that ran it. */
  readonly description: ChainDescription
  readonly outcome: Outcome
  readonly events: readonly Event[]
  readonly differences: readonly Difference[]
}

/** Applies a transaction as the first of a block after `parent`. Throws `TransactionRefused`. */
export function dryRun(history: History, parent: StoredBlock, extrinsic: OpaqueExtrinsic): DryRun {
  const draft = new Draft(history, parent)
  const { description } = draft.engine
  const before = draft.stateSoFar()
  const { outcome, events } = draft.block.apply(extrinsic)
  const after = draft.stateSoFar()
  return {
    description,
    outcome,
    events: decodeEvents(description, after.top.get(eventsKey())).slice(...events),
    differences: [...stateDifferences(before, after)],
  }
}

export function signWith(
  validator: Validator,
  signer: Signer<Variant>,
  call: Call,
  choices: SigningChoices,
): OpaqueExtrinsic {
  if (!validator.sign) throw new TypeError('this chain’s engine cannot make transactions')
  return validator.sign(signer, call, choices)
}

/** A transaction for a dry run. An account with no key gets a mock signature. */
export function impersonate(
  history: History,
  parent: StoredBlock,
  sender: AccountId | Signer<Variant>,
  call: Call,
  choices?: Partial<SigningChoices>,
): OpaqueExtrinsic {
  const state = history.stateOf(parent)
  const validator = history.engineAt(state).validator(state, parent.hash)
  const signer = typeof sender === 'string' ? mockSigner(sender) : sender
  return new OpaqueExtrinsic(
    signWith(validator, signer, call, { nonce: validator.nonce(signer.id), ...choices }).bytes,
    true,
  )
}
