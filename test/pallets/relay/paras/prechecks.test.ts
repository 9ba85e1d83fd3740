import { bnToU8a, u8aConcat } from '@polkadot/util'
import { alice, keyPair } from '../../../..'
import { NONE } from '../../../../core'
import { devValidator } from '../../../../genesis/relay/validators'
import { validationCodeHash } from '../../../../runtime/parachains'
import { refusal } from '../../../support'
import { eventsOf, newRelay, nextSession, produceUpTo, type Relay, wasm, wasmHash } from '../../../support/relay'
import { CHAIN, NEW, NOT_WASM, onboard, trust } from './support'

const VALIDATORS = ['Alice', 'Bob', 'Charlie', 'Dave']

let chain: Relay
let Paras: Relay['query']['Paras']

async function start(configuration = {}) {
  const genesis = { Session: { keys: VALIDATORS.map(devValidator) } }
  chain = await newRelay({ parachains: [CHAIN], configuration, genesis })
  Paras = chain.query.Paras
}
beforeEach(() => start())

describe('with no ballots', () => {
  test('known code is accepted at once', () => {
    expect(eventsOf(onboard(chain, NEW, wasm(0)), 'Paras')).toEqual([
      ['PvfCheckStarted', [wasmHash(0), NEW]],
      ['PvfCheckAccepted', [wasmHash(0), NEW]],
    ])
  })

  test('new code is accepted as the next block ends, for every para that waits for it', () => {
    onboard(chain, NEW, wasm(1))
    const blank = [false, false, false, false]
    const causes = [{ type: 'Onboarding', value: NEW }]
    expect(Paras.PvfActiveVoteMap(wasmHash(1))).toEqual({
      votesAccept: blank,
      votesReject: blank,
      age: 0,
      createdAt: 1,
      causes,
    })
    expect([Paras.PvfActiveVoteList(), Paras.ActionsQueue(2)]).toEqual([[wasmHash(1)], []])
    onboard(chain, 1000, wasm(1))
    expect([Paras.PvfActiveVoteList(), Paras.ActionsQueue(2)]).toEqual([[], [1000, NEW]])
    expect(Paras.CodeByHashRefs(wasmHash(1))).toBe(2)
  })

  test('code that is no Wasm is rejected, and leaves nothing of its para', () => {
    onboard(chain, NEW, NOT_WASM)
    expect(eventsOf(chain.produceBlock(), 'Paras')).toEqual([['PvfCheckRejected', [validationCodeHash(NOT_WASM), NEW]]])
    expect(
      chain
        .changes(0)
        .filter(({ item }) => item?.startsWith('Paras.'))
        .map(({ new: value }) => value),
    ).toEqual([[]])
  })

  test('root’s trust ends an open vote', () => {
    onboard(chain, NEW, wasm(1))
    expect(eventsOf(trust(chain, 1), 'Paras')).toEqual([['PvfCheckAccepted', [wasmHash(1), NEW]]])
    expect([Paras.PvfActiveVoteMap.entries(), Paras.CodeByHashRefs(wasmHash(1))]).toEqual([[], 1])
  })

  test('a session that passes during the vote counts towards the onboarding', () => {
    produceUpTo(chain, 9)
    onboard(chain, NEW, wasm(1))
    expect(Paras.PvfActiveVoteMap(wasmHash(1))!.age).toBe(1)
    nextSession(chain)
    expect(Paras.ParaLifecycles(NEW)).toBe('Parachain')
  })

  test('a vote that outlives its sessions is lost', async () => {
    await start({ pvfVotingTtl: 1 })
    produceUpTo(chain, 9)
    onboard(chain, NEW, wasm(1))
    expect([Paras.ParaLifecycles(NEW), Paras.CodeByHash(wasmHash(1))]).toEqual([undefined, undefined])
  })
})

describe('a ballot', () => {
  function ballot(validatorIndex: number, change = {}, signer = keyPair(`//${VALIDATORS[validatorIndex]}`)) {
    const stmt = { accept: true, subject: wasmHash(1), sessionIndex: 1, validatorIndex, ...change }
    const numbers = [stmt.sessionIndex, validatorIndex].map((number) => bnToU8a(number, { bitLength: 32 }))
    const { value: signature } = signer.sign(u8aConcat('VCPC', [Number(stmt.accept)], stmt.subject, ...numbers))
    return chain.tx.Paras.includePvfCheckStatement({ stmt, signature })
  }

  /** Keeps the vote open for the next block, so that only ballots decide it. */
  function cast(call) {
    chain.edit(({ storage }) =>
      storage.Paras.PvfActiveVoteMap.mutate(wasmHash(1), (vote) => void (vote!.createdAt = chain.head.number + 1)),
    )
    return chain.submitUnsigned(call)
  }

  beforeEach(() => {
    nextSession(chain)
    onboard(chain, NEW, wasm(1))
  })

  test('accepts the code with more than two thirds, and only the deciding one is charged in full', () => {
    const receipts = [ballot(0), ballot(1, { accept: false }), ballot(2), ballot(3)].map(cast)
    expect(receipts.map((receipt) => eventsOf(receipt, 'Paras'))).toEqual([
      [],
      [],
      [],
      [['PvfCheckAccepted', [wasmHash(1), NEW]]],
    ])
    const [first, , , last] = receipts.map(
      (receipt) => receipt.event('System.ExtrinsicSuccess').dispatchInfo.weight.refTime,
    )
    expect(first).toBeLessThan(last)
    expect(Paras.ActionsQueue(3)).toEqual([NEW])
  })

  test('rejects the code as soon as that majority is out of reach', () => {
    cast(ballot(3, { accept: false }))
    expect(Paras.PvfActiveVoteMap(wasmHash(1))!.votesReject).toEqual([false, false, false, true])
    expect(eventsOf(cast(ballot(0, { accept: false })), 'Paras')).toEqual([['PvfCheckRejected', [wasmHash(1), NEW]]])
    expect(Paras.ParaLifecycles(NEW)).toBeUndefined()
  })

  test('is forgotten when the session changes', () => {
    cast(ballot(0))
    chain.edit(({ storage }) =>
      storage.Paras.PvfActiveVoteMap.mutate(wasmHash(1), (vote) => void (vote!.createdAt = 20)),
    )
    nextSession(chain)
    expect(Paras.PvfActiveVoteMap(wasmHash(1))).toMatchObject({ age: 1, votesAccept: [false, false, false, false] })
  })

  test.each([
    ['PvfCheckStatementStale', 'Stale', () => ballot(1, { sessionIndex: 0 })],
    ['PvfCheckStatementFuture', 'Future', () => ballot(1, { sessionIndex: 2 })],
    ['PvfCheckValidatorIndexOutOfBounds', 'Custom(1)', () => ballot(4, {}, alice)],
    ['PvfCheckInvalidSignature', 'BadProof', () => ballot(1, {}, alice)],
    ['PvfCheckSubjectInvalid', 'Custom(2)', () => ballot(1, { subject: wasmHash(0) })],
    ['PvfCheckDoubleVote', 'Custom(3)', () => ballot(0, { accept: false })],
  ])('that fails with %s is refused by the pool as %s', (error, reason, faulty) => {
    cast(ballot(0))
    expect(refusal(() => chain.submitUnsigned(faulty()))).toBe(`Invalid.${reason}`)
    expect(chain.dispatch(NONE, faulty()).error).toBe(`Paras.${error}`)
  })

  test('is the one call that comes unsigned, and never comes signed', () => {
    expect(refusal(() => chain.submitUnsigned(chain.tx.Paras.forceQueueAction({ para: NEW })))).toBe('Invalid.Call')
    expect(chain.dispatch(alice.id, ballot(0)).error).toBe('BadOrigin')
  })
})
