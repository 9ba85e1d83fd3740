import { AccountId, concatBytes, encode, type Hash, hashOf, u16, utf8, vec } from '../../../core'
import type { MultisigConfig } from './config'
import type { MultisigContext, Operation, Timepoint } from './declaration'

const Signatories = vec(AccountId)

/** One signatory's view of a shared account. */
export interface Group {
  readonly threshold: number
  readonly otherSignatories: readonly AccountId[]
}

/** A signatory, and the operation that it means. */
export interface Participant {
  readonly who: AccountId
  readonly threshold: number
  readonly multisig: AccountId
  readonly callHash: Hash
}

/** The operations that collect approvals, and their deposits. */
export class Operations {
  constructor(
    private readonly pallet: MultisigContext,
    private readonly config: MultisigConfig,
  ) {}

  now(): Timepoint {
    const { system } = this.pallet
    return { height: system.blockNumber(), index: system.extrinsicIndex() ?? 0 }
  }

  sharedAccount(who: AccountId, { threshold, otherSignatories: others }: Group): AccountId {
    const { ensure } = this.pallet
    ensure(others.length > 0, 'TooFewSignatories')
    ensure(others.length < this.config.maxSignatories, 'TooManySignatories')
    let previous = ''
    for (const other of others) {
      ensure(previous < other, 'SignatoriesOutOfOrder')
      ensure(other !== who, 'SenderInSignatories')
      previous = other
    }
    const all = [...others, who].sort()
    return hashOf(concatBytes([utf8('modlpy/utilisuba'), encode(Signatories, all), encode(u16, threshold)]))
  }

  participant(who: AccountId, group: Group, callHash: Hash): Participant {
    this.pallet.ensure(group.threshold >= 2, 'MinimumThreshold')
    return { who, threshold: group.threshold, multisig: this.sharedAccount(who, group), callHash }
  }

  /** Undefined if the operation is not open. `timepoint` must say the same. */
  find({ multisig, callHash }: Participant, timepoint: Timepoint | undefined): Operation | undefined {
    const { storage, ensure, fail } = this.pallet
    const operation = storage.Multisigs.get(multisig, callHash)
    if (operation) this.#ensureOpenedAt(operation, timepoint ?? fail('NoTimepoint'))
    else ensure(!timepoint, 'UnexpectedTimepoint')
    return operation
  }

  open({ who, threshold, multisig, callHash }: Participant): void {
    const deposit = this.#deposit(threshold)
    this.config.reserves.reserve(who, deposit)
    this.pallet.storage.Multisigs.set(multisig, callHash, {
      when: this.now(),
      deposit,
      depositor: who,
      approvals: [who],
    })
    this.pallet.emit('NewMultisig', { approving: who, multisig, callHash })
  }

  approve({ who, threshold, multisig, callHash }: Participant, operation: Operation): void {
    const { storage, emit, ensure } = this.pallet
    const { approvals, when } = operation
    ensure(approvals.length < threshold && !approvals.includes(who), 'AlreadyApproved')
    storage.Multisigs.set(multisig, callHash, { ...operation, approvals: [...approvals, who].sort() })
    emit('MultisigApproval', { approving: who, timepoint: when, multisig, callHash })
  }

  close({ multisig, callHash }: Participant, { depositor, deposit }: Operation): void {
    this.pallet.storage.Multisigs.remove(multisig, callHash)
    this.config.reserves.unreserve(depositor, deposit)
  }

  cancel(participant: Participant, timepoint: Timepoint): void {
    const { storage, emit, ensure, fail } = this.pallet
    const { who, multisig, callHash } = participant
    const operation = storage.Multisigs.get(multisig, callHash) ?? fail('NotFound')
    this.#ensureOpenedAt(operation, timepoint)
    ensure(operation.depositor === who, 'NotOwner')
    this.close(participant, operation)
    emit('MultisigCancelled', { cancelling: who, timepoint, multisig, callHash })
  }

  /** Returns whether the deposit changed. */
  reprice({ who, threshold, multisig, callHash }: Participant): boolean {
    const { storage, emit, ensure, fail } = this.pallet
    const operation = storage.Multisigs.get(multisig, callHash) ?? fail('NotFound')
    ensure(operation.depositor === who, 'NotOwner')
    const oldDeposit = operation.deposit
    const newDeposit = this.#deposit(threshold)
    if (newDeposit === oldDeposit) return false
    if (newDeposit > oldDeposit) this.config.reserves.reserve(who, newDeposit - oldDeposit)
    else this.config.reserves.unreserve(who, oldDeposit - newDeposit)
    storage.Multisigs.set(multisig, callHash, { ...operation, deposit: newDeposit })
    emit('DepositPoked', { who, callHash, oldDeposit, newDeposit })
    return true
  }

  #ensureOpenedAt({ when }: Operation, { height, index }: Timepoint): void {
    this.pallet.ensure(when.height === height && when.index === index, 'WrongTimepoint')
  }

  #deposit(threshold: number): bigint {
    const { base, factor } = this.config.deposit
    return base + factor * BigInt(threshold)
  }
}
