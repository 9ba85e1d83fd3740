import { errorOf, weight, ZERO_HASH, ZERO_WEIGHT } from '../../../../core'
import { HERE, outcomeError } from '../../../../runtime/xcm'
import { AT_BOB, CLEAR_ORIGIN, type Fixture, HUB, names, newXcm, op, PARA, TOO_FAR, US } from './support'

let t: Fixture
beforeEach(async () => void (t = await newXcm()))

const RESULT = op('ExecutionResult', [1, op('Trap', 2n)])
const ask = (more = {}) => t.use((xcm) => xcm.newQuery({ responder: PARA, timeout: 50, ...more })).result
const response = (more = {}) =>
  op('QueryResponse', { queryId: 0n, response: RESULT, maxWeight: weight(500), querier: HERE, ...more })
const take = (queryId = 0n) => t.use((xcm) => xcm.takeResponse(queryId))
const callTo = (name, more = {}) => t.chain.tx.Probe[name]({ queryId: 0n, response: op('Null'), ...more })

test('a response waits until it is taken, once', () => {
  expect([ask(), ask()]).toEqual([0n, 1n])
  expect(take().result).toEqual({ type: 'Pending', timeout: 50 })
  expect(t.receive(PARA, response()).events).toEqual([['ResponseReady', { queryId: 0n, response: RESULT }]])
  expect(t.receive(PARA, response()).events).toEqual([['UnexpectedResponse', { origin: PARA, queryId: 0n }]])
  expect(take()).toEqual({
    result: { type: 'Ready', response: RESULT, at: 1 },
    events: [['ResponseTaken', { queryId: 0n }]],
  })
  expect(take().result).toEqual({ type: 'NotFound' })
})

test('a subscription is no query to take', () => {
  t.use((xcm) => xcm.wrapVersion(US, []))
  t.nextBlock()
  expect(take().result).toEqual({ type: 'UnexpectedVersion' })
})

test('a response from the wrong place, or to the wrong querier, leaves the query waiting', () => {
  ask({ querier: AT_BOB })
  expect(t.receive(HUB, response({ querier: AT_BOB })).events).toEqual([
    ['InvalidResponder', { origin: HUB, queryId: 0n, expectedLocation: PARA }],
  ])
  for (const querier of [HERE, undefined]) {
    expect(t.receive(PARA, response({ querier })).events).toEqual([
      ['InvalidQuerier', { origin: PARA, queryId: 0n, expectedQuerier: AT_BOB, maybeActualQuerier: querier }],
    ])
  }
  expect(names(t.receive(PARA, response({ querier: AT_BOB })).events)).toEqual(['ResponseReady'])
})

test('the barrier lets only an awaited response in for free', () => {
  const refusal = (origin, more?) =>
    t.use(({ executor }) =>
      outcomeError(executor.execute({ origin, message: [response(more)], id: ZERO_HASH }).outcome),
    ).result?.error.type
  ask()
  expect([refusal(US), refusal(PARA, { queryId: 1n }), refusal(PARA, { querier: undefined })]).toEqual(
    Array(3).fill('Barrier'),
  )
  expect([refusal(PARA), refusal(PARA)]).toEqual([undefined, 'Barrier'])
})

test('a notification is called with the response, from the responder', () => {
  ask()
  ask({ notify: callTo('hear') })
  expect(t.receive(PARA, response({ queryId: 1n })).events).toEqual([
    ['Heard', { from: PARA, queryId: 1n, response: RESULT }],
    ['Notified', { queryId: 1n, palletIndex: 40, callIndex: 0 }],
  ])
  expect(t.storage.Queries(1n)).toBeUndefined()
})

test.each([
  ['NotifyOverweight', () => callTo('hear'), 499, false],
  ['NotifyDispatchError', () => callTo('refuse'), 500, false],
  ['NotifyDecodeFailed', () => callTo('wantMore', { more: 0n }), 500, true],
  ['Notified', () => t.chain.tx.Probe.wantLess({ queryId: 0n }), 500, false],
])('a notification can end in %s', (event, notify, limit, isKept) => {
  ask({ notify: notify() })
  const { error, events } = t.receive(PARA, response({ maxWeight: weight(limit) }))
  expect([error, names(events), t.storage.Queries(0n) !== undefined]).toEqual([undefined, [event], isKept])
})

test('a message can be made to report its outcome, with room for the notification', () => {
  const reporting = (more) =>
    t.use((xcm) => xcm.reportOutcome([CLEAR_ORIGIN], { responder: PARA, timeout: 9, ...more })).result
  const expected = (queryId, maxWeight) => ({
    queryId,
    message: [op('SetAppendix', [op('ReportError', { destination: US, queryId, maxWeight })]), CLEAR_ORIGIN],
  })
  expect(reporting({})).toEqual(expected(0n, ZERO_WEIGHT))
  expect(reporting({ notify: callTo('hear') })).toEqual(expected(1n, weight(500)))
  expect(errorOf(() => reporting({ responder: TOO_FAR }))).toBe('PolkadotXcm.DestinationNotInvertible')
})
