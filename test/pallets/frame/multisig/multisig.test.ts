import { u8aToHex } from '@polkadot/util'
import { blake2AsHex, createKeyMulti } from '@polkadot/util-crypto'
import { alice, bob, charlie, dave, ROOT } from '../../../..'
import { addWeights, Call, signed, subtractWeight, weight } from '../../../../core'
import { funded, names, UNIT } from '../../../support'
import { type FrequencyV2, newFrequencyV2 } from '../../../support/frequency-v2'
import { balanceOf, failure } from '../../../support/funds'
import { benchmark, infoOf, outcomeOf } from '../../../support/weights-v2'

const ENOUGH = weight(10e9, 100_000)
/** Twenty units, and a thousandth of one for each of 88 bytes and 32 an approval. */
const depositFor = (threshold: number) => 20n * UNIT + BigInt(88 + 32 * threshold) * 100_000n

let chain: FrequencyV2
beforeEach(async () => {
  chain = await newFrequencyV2()
})

const pay = (value = UNIT) => chain.tx.Balances.transferKeepAlive({ dest: dave.id, value })
const reserved = (who) => balanceOf(chain, who).reserved

/** A funded account of Alice, Bob and Charlie, and the calls for one operation of it. */
function shared(threshold: number, call: Call = pay(), members = [alice, bob, charlie]) {
  const ids = members.map(({ id }) => id)
  const multisig = u8aToHex(createKeyMulti(ids, threshold))
  chain.dispatch(ROOT, chain.tx.Balances.forceSetBalance({ who: multisig, newFree: 10n * UNIT }))
  const callHash = blake2AsHex(chain.encode(Call, call))
  const operation = () => chain.query.Multisig.Multisigs(multisig, callHash)
  const make = (name: string, who, more = {}) => {
    const otherSignatories = ids.filter((id) => id !== who.id).sort()
    const timepoint = operation()?.when
    const args = {
      threshold,
      otherSignatories,
      call,
      callHash,
      maxWeight: ENOUGH,
      timepoint,
      maybeTimepoint: timepoint,
    }
    return chain.tx.Multisig[name]({ ...args, ...more })
  }
  return {
    subject: { multisig, callHash },
    operation,
    make,
    act: (name: string, who, more?) => chain.dispatch(who.id, make(name, who, more)),
    outcome: (name: string, who, more?) => outcomeOf(chain, signed(who.id), make(name, who, more)),
    free: () => balanceOf(chain, { id: multisig }).free,
  }
}

test('the first approval opens an operation at its extrinsic, and the last makes the call', () => {
  const { subject, operation, make, act, free } = shared(3)
  expect(chain.submit(charlie, make('asMulti', charlie)).event('Multisig.NewMultisig')).toEqual({
    approving: charlie.id,
    ...subject,
  })
  const timepoint = { height: 2, index: 1 }
  expect(operation()).toEqual({
    when: timepoint,
    deposit: depositFor(3),
    depositor: charlie.id,
    approvals: [charlie.id],
  })
  expect(reserved(charlie)).toBe(depositFor(3))

  expect(act('approveAsMulti', bob).event('Multisig.MultisigApproval')).toEqual({
    approving: bob.id,
    timepoint,
    ...subject,
  })
  expect(operation()!.approvals).toEqual([bob.id, charlie.id])

  const last = act('asMulti', alice)
  expect(names(last)).toEqual(['Balances.Unreserved', 'Balances.Transfer', 'Multisig.MultisigExecuted'])
  expect(last.event('Multisig.MultisigExecuted')).toEqual({ approving: alice.id, timepoint, ...subject })
  expect([operation(), reserved(charlie), free()]).toEqual([undefined, 0n, 9n * UNIT])
})

test('approvals by hash never make the call, and any signatory can then supply it', () => {
  const { act, free } = shared(2)
  act('approveAsMulti', alice)
  act('approveAsMulti', bob)
  expect(failure(act('approveAsMulti', charlie))).toBe('Multisig.AlreadyApproved')
  expect(free()).toBe(10n * UNIT)
  act('asMulti', alice)
  expect(free()).toBe(9n * UNIT)
})

test('a signatory counts once', () => {
  const { act } = shared(2)
  act('asMulti', alice)
  expect(failure(act('asMulti', alice))).toBe('Multisig.AlreadyApproved')
  expect(failure(act('approveAsMulti', alice))).toBe('Multisig.AlreadyApproved')
})

test('an outsider, or another threshold, means another account', () => {
  const { act } = shared(2)
  act('asMulti', alice)
  expect(failure(act('asMulti', dave))).toBe('Multisig.UnexpectedTimepoint')
  expect(failure(act('asMulti', bob, { threshold: 3 }))).toBe('Multisig.UnexpectedTimepoint')
})

test.each([
  ['fails', () => pay(11n * UNIT), 'Token.FundsUnavailable'],
  ['is filtered', () => chain.tx.Utility.batch({ calls: [] }), 'System.CallFiltered'],
])('a call that %s still closes its operation', (_, call, result) => {
  const { act, operation } = shared(2, call())
  act('asMulti', alice)
  const last = act('asMulti', bob)
  expect([last.error, last.event('Multisig.MultisigExecuted').result]).toEqual([undefined, result])
  expect([operation(), reserved(alice)]).toEqual([undefined, 0n])
})

test.each(['asMulti', 'approveAsMulti'])('%s names the timepoint exactly when the operation is open', (name) => {
  const { act, operation } = shared(3)
  expect(failure(act(name, alice, { maybeTimepoint: { height: 1, index: 1 } }))).toBe('Multisig.UnexpectedTimepoint')
  act(name, alice)
  const { height, index } = operation()!.when
  expect(failure(act(name, bob, { maybeTimepoint: undefined }))).toBe('Multisig.NoTimepoint')
  for (const maybeTimepoint of [
    { height: height + 1, index },
    { height, index: index + 1 },
  ]) {
    expect(failure(act(name, bob, { maybeTimepoint }))).toBe('Multisig.WrongTimepoint')
  }
})

test('only the last approval must allow for the call’s weight, in time and in proof', () => {
  const { act } = shared(2)
  const needed = infoOf(pay()).weight
  expect(act('asMulti', alice, { maxWeight: weight(0) }).error).toBeUndefined()
  for (const lack of [weight(1), weight(0, 1)]) {
    expect(failure(act('asMulti', bob, { maxWeight: subtractWeight(needed, lack) }))).toBe('Multisig.MaxWeightTooLow')
  }
  expect(act('asMulti', bob, { maxWeight: needed }).error).toBeUndefined()
})

test('whoever opens an operation must afford its deposit', () => {
  const poor = funded(chain, 'Poor', UNIT)
  expect(failure(shared(2, pay(), [poor, bob]).act('asMulti', poor))).toBe('Balances.InsufficientBalance')
})

describe.each(['asMultiThreshold1', 'asMulti', 'approveAsMulti', 'cancelAsMulti', 'pokeDeposit'])('%s', (name) => {
  const strangers = (count) => Array.from({ length: count }, (_, index) => `0x${index.toString(16).padStart(64, '0')}`)

  test('checks its origin and its signatories', () => {
    const { act, make } = shared(2)
    const timepoint = { height: 0, index: 0 }
    const errorWith = (otherSignatories) => act(name, alice, { otherSignatories, timepoint }).error
    expect(failure(chain.dispatch(ROOT, make(name, alice, { timepoint, threshold: 0 })))).toBe('BadOrigin')
    expect(errorWith([])).toBe('Multisig.TooFewSignatories')
    expect(errorWith(strangers(100))).toBe('Multisig.TooManySignatories')
    expect(errorWith(strangers(99))).not.toBe('Multisig.TooManySignatories')
    expect(errorWith([charlie.id, bob.id])).toBe('Multisig.SignatoriesOutOfOrder')
    expect(errorWith([bob.id, bob.id])).toBe('Multisig.SignatoriesOutOfOrder')
    expect(errorWith([alice.id, bob.id])).toBe('Multisig.SenderInSignatories')
    if (name === 'asMultiThreshold1') return
    expect(act(name, alice, { threshold: 1, otherSignatories: [], timepoint }).error).toBe('Multisig.MinimumThreshold')
  })
})

test('only whoever opened an operation can cancel it', () => {
  const { subject, act, operation } = shared(3)
  const wrong = { timepoint: { height: 0, index: 0 } }
  expect(failure(act('cancelAsMulti', alice, wrong))).toBe('Multisig.NotFound')
  act('approveAsMulti', alice)
  act('approveAsMulti', bob)
  expect(failure(act('cancelAsMulti', bob, wrong))).toBe('Multisig.WrongTimepoint')
  expect(failure(act('cancelAsMulti', bob))).toBe('Multisig.NotOwner')
  const timepoint = operation()!.when
  expect(act('cancelAsMulti', alice).event('Multisig.MultisigCancelled')).toEqual({
    cancelling: alice.id,
    timepoint,
    ...subject,
  })
  expect([operation(), reserved(alice)]).toEqual([undefined, 0n])
})

describe('poking a deposit', () => {
  test('is for its owner, who pays if nothing changes', () => {
    const { act, outcome } = shared(2)
    expect(failure(act('pokeDeposit', alice))).toBe('Multisig.NotFound')
    act('asMulti', alice)
    expect(failure(act('pokeDeposit', bob))).toBe('Multisig.NotOwner')
    expect(act('pokeDeposit', alice).events).toEqual([])
    expect(outcome('pokeDeposit', alice)).toEqual({ paysFee: 'Yes' })
  })

  test.each([UNIT, 50n * UNIT])('of %d sets it to today’s price for nothing', (oldDeposit) => {
    const { subject, act, make, operation } = shared(2)
    const { multisig, callHash } = subject
    act('asMulti', alice)
    const old = { ...operation()!, deposit: oldDeposit }
    chain.edit(({ storage, pallets }) => {
      storage.Multisig.Multisigs.set(multisig, callHash, old)
      pallets.Balances.reserves.unreserve(alice.id, depositFor(2))
      pallets.Balances.reserves.reserve(alice.id, oldDeposit)
    })
    const receipt = chain.submit(alice, make('pokeDeposit', alice))
    const newDeposit = depositFor(2)
    expect(receipt.event('Multisig.DepositPoked')).toEqual({ who: alice.id, callHash, oldDeposit, newDeposit })
    expect(receipt.event('TransactionPayment.TransactionFeePaid').actualFee).toBe(0n)
    expect([operation()!.deposit, reserved(alice)]).toEqual([newDeposit, newDeposit])
  })
})

describe('with a threshold of one', () => {
  test('any signatory makes the call at once', () => {
    const { subject, make, free } = shared(1)
    const executed = chain.submit(bob, make('asMultiThreshold1', bob)).event('Multisig.MultisigExecuted')
    expect(executed).toEqual({ approving: bob.id, timepoint: { height: 2, index: 1 }, ...subject })
    expect([free(), reserved(bob)]).toEqual([9n * UNIT, 0n])
  })

  test('the call’s error is the extrinsic’s', () => {
    expect(failure(shared(1, pay(11n * UNIT)).act('asMultiThreshold1', bob))).toBe('Token.FundsUnavailable')
  })

  test('the call’s class carries over, and its being free does not', () => {
    const setCode = chain.tx.System.setCode({ code: new Uint8Array() })
    expect(infoOf(shared(1, setCode).make('asMultiThreshold1', bob)).class).toBe('Operational')
    const bytes = Uint8Array.of(1)
    chain.dispatch(ROOT, chain.tx.Preimage.requestPreimage({ hash: blake2AsHex(bytes) }))
    expect(shared(1, chain.tx.Preimage.notePreimage({ bytes })).outcome('asMultiThreshold1', bob)).toEqual({})
  })
})

describe('weights', () => {
  const create = (bytes) => benchmark(36_908_957 + 2 * 137_534 + 1950 * bytes, 7306, 1, 1)
  const approve = (bytes) => benchmark(21_500_279 + 2 * 123_341 + 1961 * bytes, 7306, 1, 1)
  const complete = (bytes) => benchmark(38_804_907 + 2 * 178_828 + 2046 * bytes, 7306, 2, 2)
  const lengthOf = (call) => chain.encode(Call, call).length

  test('each call announces its heaviest path', () => {
    const { make } = shared(2)
    const announced = (name) => infoOf(make(name, alice)).weight
    const bytes = lengthOf(pay())
    expect(announced('asMultiThreshold1')).toEqual(
      addWeights(benchmark(22_287_312 + 1953 * bytes, 0, 1, 1), infoOf(pay()).weight),
    )
    expect(announced('asMulti')).toEqual(addWeights(complete(bytes), ENOUGH))
    expect(announced('approveAsMulti')).toEqual(addWeights(benchmark(34_843_240 + 2 * 145_180, 7306, 1, 1), ENOUGH))
  })

  test('an approval gives back what it did not use, but the last only if its call does', () => {
    const { outcome } = shared(3)
    expect(outcome('asMulti', alice)).toEqual({ actualWeight: create(lengthOf(pay())) })
    expect(outcome('approveAsMulti', bob)).toEqual({ actualWeight: approve(0) })
    expect(outcome('asMulti', charlie)).toEqual({})
  })

  test('a call that reports its weight is counted by that', () => {
    const batch = chain.tx.Utility.batch({ calls: [pay(), pay()] })
    const used = outcomeOf(chain, signed(alice.id), batch).actualWeight
    const { outcome } = shared(2, batch)
    outcome('approveAsMulti', alice)
    expect(outcome('asMulti', bob)).toEqual({ actualWeight: addWeights(complete(lengthOf(batch)), used) })
    expect(shared(1, batch).outcome('asMultiThreshold1', bob)).toEqual({
      actualWeight: addWeights(benchmark(22_287_312 + 1953 * lengthOf(batch)), used),
    })
  })
})
