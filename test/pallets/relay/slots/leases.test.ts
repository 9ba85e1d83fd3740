import { alice, bob, ROOT } from '../../../..'
import {
  asRoot,
  eventsOf,
  GENESIS_HEAD,
  newRelay,
  nextSession,
  produceUpTo,
  type Relay,
  relayWith,
  reserved,
  UNIT,
  wasm,
} from '../../../support/relay'

const [PARA, CHAIN, NEW] = [2000, 2001, 2002]
const PERIOD = 30
const shortLeases = relayWith('Slots', { leasePeriod: PERIOD })

let chain: Relay
beforeEach(
  async () => void (chain = await newRelay({ parathreads: [PARA], parachains: [CHAIN], runtime: shortLeases })),
)

const forceLease = (leaser, units, periodBegin, periodCount, para = PARA) =>
  chain.tx.Slots.forceLease({ para, leaser: leaser.id, amount: BigInt(units) * UNIT, periodBegin, periodCount })
const lease = (...terms: Parameters<typeof forceLease>) => chain.dispatch(ROOT, forceLease(...terms))
const startPeriod = (index) => produceUpTo(chain, index * PERIOD)
const lifecycle = (id = PARA) => chain.query.Paras.ParaLifecycles(id)
const deposits = () => [alice, bob].map((who) => Number(reserved(chain, who) / UNIT))

test('a para is a parachain for the periods that are leased, two sessions behind', () => {
  expect(eventsOf(lease(alice, 5, 1, 2), 'Slots')).toEqual([
    [
      'Leased',
      {
        paraId: PARA,
        leaser: alice.id,
        periodBegin: 1,
        periodCount: 2,
        extraReserved: 5n * UNIT,
        totalAmount: 5n * UNIT,
      },
    ],
  ])
  expect(chain.query.Slots.Leases(PARA)).toEqual([undefined, [alice.id, 5n * UNIT], [alice.id, 5n * UNIT]])
  expect(lifecycle()).toBe('Parathread')
  expect(eventsOf(startPeriod(1), 'Slots')).toEqual([['NewLeasePeriod', { leasePeriod: 1 }]])
  expect(lifecycle()).toBe('UpgradingParathread')
  startPeriod(2)
  expect([lifecycle(), deposits()]).toEqual(['Parachain', [5, 0]])
  startPeriod(3)
  expect([lifecycle(), deposits(), chain.query.Slots.Leases.entries()]).toEqual(['DowngradingParachain', [0, 0], []])
})

test('a lease of the current period promotes the para at once', () => {
  lease(alice, 5, 0, 1)
  expect(lifecycle()).toBe('UpgradingParathread')
})

test('a parachain with no lease is demoted as a period begins', () => {
  startPeriod(1)
  expect(lifecycle(CHAIN)).toBe('DowngradingParachain')
})

test('a leaser has only the largest of its coming amounts reserved', () => {
  lease(alice, 4, 0, 1)
  expect(lease(alice, 6, 1, 1).event('Slots.Leased').extraReserved).toBe(2n * UNIT)
  expect(lease(alice, 1, 3, 1).event('Slots.Leased').extraReserved).toBe(0n)
  lease(bob, 3, 2, 1)
  expect([1, 2, 3, 4].map((index) => startPeriod(index) && deposits())).toEqual([
    [6, 3],
    [1, 3],
    [1, 0],
    [0, 0],
  ])
})

test('each para needs a deposit of its own', () => {
  lease(alice, 4, 0, 1)
  lease(alice, 4, 0, 1, CHAIN)
  expect(deposits()).toEqual([8, 0])
})

test.each([
  ['is over', [bob, 1, 0, 2]],
  ['is taken', [bob, 1, 2, 2]],
  ['is too far off', [bob, 1, 4, 2 ** 32 - 1]],
  ['costs too much', [bob, 2_000_000, 1, 1]],
] as const)('a period that %s cannot be leased', (_, terms) => {
  lease(alice, 1, 3, 1)
  startPeriod(1)
  expect(lease(...terms).error).toBe('Slots.LeaseError')
  expect(chain.query.Slots.Leases(PARA)).toEqual([undefined, undefined, [alice.id, UNIT]])
})

test('clearing returns every deposit, in the order of the accounts', () => {
  lease(alice, 4, 0, 1, CHAIN)
  lease(bob, 3, 1, 1, CHAIN)
  lease(alice, 6, 2, 1, CHAIN)
  expect(eventsOf(asRoot(chain, chain.tx.Slots.clearAllLeases({ para: CHAIN })), 'Balances')).toEqual([
    ['Unreserved', { who: bob.id, amount: 3n * UNIT }],
    ['Unreserved', { who: alice.id, amount: 6n * UNIT }],
  ])
  expect([chain.query.Slots.Leases.entries(), lifecycle(CHAIN)]).toEqual([[], 'Parachain'])
})

test('anybody can promote a para that was not on board when its lease began', () => {
  const trigger = (para, origin = bob.id) => chain.dispatch(origin, chain.tx.Slots.triggerOnboard({ para })).error
  const genesis = { genesisHead: GENESIS_HEAD, validationCode: wasm(0), paraKind: false }
  expect(trigger(PARA)).toBe('Slots.ParaNotOnboarding')
  lease(alice, 1, 1, 1)
  expect(trigger(PARA)).toBe('Slots.ParaNotOnboarding')
  asRoot(chain, chain.tx.ParaSudoWrapper.sudoScheduleParaInitialize({ id: NEW, genesis }))
  expect(lease(alice, 1, 0, 1, NEW).error).toBeUndefined()
  expect(trigger(NEW)).toBe('Registrar.NotParathread')
  nextSession(chain, 2)
  expect(trigger(NEW, ROOT)).toBe('BadOrigin')
  expect([trigger(NEW), lifecycle(NEW)]).toEqual([undefined, 'UpgradingParathread'])
})

test('leases are root’s to give and to clear, unless the runtime says otherwise', async () => {
  const errors = () =>
    [forceLease(alice, 1, 0, 1), chain.tx.Slots.clearAllLeases({ para: PARA })].map(
      (call) => chain.dispatch(alice.id, call).error,
    )
  expect(errors()).toEqual(['BadOrigin', 'BadOrigin'])
  chain = await newRelay({ runtime: relayWith('Slots', { forceOrigin: () => true }) })
  expect(errors()).toEqual([undefined, undefined])
})

test('there are no periods before the offset', async () => {
  chain = await newRelay({ runtime: relayWith('Slots', { leasePeriod: 2, leaseOffset: 5 }) })
  expect(lease(alice, 1, 0, 1).error).toBe('Slots.LeaseError')
  const begun = [2, 3, 4, 5, 6, 7].map(() => eventsOf(chain.produceBlock(), 'Slots')[0]?.[1])
  expect(begun).toEqual([undefined, undefined, undefined, { leasePeriod: 0 }, undefined, { leasePeriod: 1 }])
})

test('a period cannot be shorter than a block', async () => {
  await expect(async () => newRelay({ runtime: relayWith('Slots', { leasePeriod: 0 }) })).rejects.toThrow(
    'at least one block',
  )
})
