import { alice, bob, ROOT } from '../../../..'
import {
  asRoot,
  eventsOf,
  newRelay,
  nextSession,
  paraOrigin,
  produceUpTo,
  type Relay,
  UNIT,
  wasm,
  wasmHash,
} from '../../../support/relay'

const [CHAIN, OTHER_CHAIN, THREAD, OTHER_THREAD, UNKNOWN] = [2000, 2001, 2002, 2003, 4000]
const newHead = Uint8Array.of(7)

let chain: Relay
let Registrar: Relay['tx']['Registrar']

beforeEach(async () => {
  chain = await newRelay({
    parachains: [CHAIN, OTHER_CHAIN],
    parathreads: [THREAD, OTHER_THREAD],
    configuration: { maxCodeSize: 12 },
  })
  Registrar = chain.tx.Registrar
  chain.edit(({ storage }) => storage.Registrar.Paras.set(THREAD, { manager: alice.id, deposit: 0n }))
})

const isLocked = (id = THREAD) => chain.query.Registrar.Paras(id)?.locked

describe.each([
  ['deregister', () => Registrar.deregister({ id: THREAD }), undefined],
  ['swap', () => Registrar.swap({ id: THREAD, other: CHAIN }), undefined],
  ['addLock', () => Registrar.addLock({ para: THREAD }), undefined],
  ['removeLock', () => Registrar.removeLock({ para: THREAD }), 'BadOrigin'],
  ['scheduleCodeUpgrade', () => Registrar.scheduleCodeUpgrade({ para: THREAD, newCode: wasm(1) }), undefined],
  ['setCurrentHead', () => Registrar.setCurrentHead({ para: THREAD, newHead }), undefined],
])('%s', (_, call, forManager) => {
  const errors = () =>
    [ROOT, paraOrigin(THREAD), alice.id, paraOrigin(CHAIN), bob.id].map(
      (origin) => chain.fork().dispatch(origin, call()).error,
    )

  test('is never for another para or a stranger', () => {
    expect(errors()).toEqual([undefined, undefined, forManager, 'Registrar.NotOwner', 'BadOrigin'])
  })

  test('is only for root and the para once it is locked', () => {
    asRoot(chain, Registrar.addLock({ para: THREAD }))
    expect(errors()).toEqual([undefined, undefined, 'BadOrigin', 'Registrar.NotOwner', 'BadOrigin'])
  })
})

describe('a lock', () => {
  const noteHead = () => asRoot(chain, chain.tx.Paras.forceNoteNewHead({ para: THREAD, newHead }))

  test('comes with the para’s first block, and not back once it is removed', () => {
    noteHead()
    expect(isLocked()).toBe(true)
    asRoot(chain, Registrar.removeLock({ para: THREAD }))
    noteHead()
    expect(isLocked()).toBe(false)
  })

  test('does not come with a head that is merely set', () => {
    const receipt = chain.dispatch(alice.id, Registrar.setCurrentHead({ para: THREAD, newHead }))
    expect(eventsOf(receipt, 'Paras')).toEqual([['CurrentHeadUpdated', THREAD]])
    expect([chain.query.Paras.Heads(THREAD), isLocked()]).toEqual([newHead, undefined])
  })

  test('on an id that nobody has does nothing', () => {
    asRoot(chain, Registrar.addLock({ para: UNKNOWN }))
    expect(chain.query.Registrar.Paras(UNKNOWN)).toBeUndefined()
  })
})

describe('a swap', () => {
  const swap = (id, other) => chain.dispatch(ROOT, Registrar.swap({ id, other }))
  const lease = (para, leaser) =>
    asRoot(chain, chain.tx.Slots.forceLease({ para, leaser, amount: UNIT, periodBegin: 0, periodCount: 1 }))

  test.each([
    [CHAIN, THREAD],
    [THREAD, CHAIN],
  ])('offered by %i and accepted by %i exchanges kinds and leases, not heads', (one, other) => {
    lease(CHAIN, bob.id)
    asRoot(chain, Registrar.setCurrentHead({ para: CHAIN, newHead }))
    expect(eventsOf(swap(one, other), 'Registrar')).toEqual([])
    expect(eventsOf(swap(other, one), 'Registrar')).toEqual([['Swapped', { paraId: other, otherId: one }]])
    expect(chain.query.Registrar.PendingSwap.entries()).toEqual([])
    expect([CHAIN, THREAD].map((id) => chain.query.Slots.Leases(id))).toEqual([[], [[bob.id, UNIT]]])
    nextSession(chain, 2)
    expect([chain.query.Paras.Parachains(), chain.query.Paras.Heads(CHAIN)]).toEqual([[OTHER_CHAIN, THREAD], newHead])
  })

  test('of two parachains exchanges only their leases', () => {
    lease(CHAIN, alice.id)
    lease(OTHER_CHAIN, bob.id)
    swap(CHAIN, OTHER_CHAIN)
    swap(OTHER_CHAIN, CHAIN)
    expect([CHAIN, OTHER_CHAIN].map((id) => chain.query.Slots.Leases(id))).toEqual([
      [[bob.id, UNIT]],
      [[alice.id, UNIT]],
    ])
    expect(chain.query.Paras.ActionsQueue.entries()).toEqual([])
  })

  test('is offered to one para at a time, and can be withdrawn', () => {
    swap(CHAIN, THREAD)
    swap(CHAIN, OTHER_THREAD)
    expect(eventsOf(swap(THREAD, CHAIN), 'Registrar')).toEqual([])
    swap(CHAIN, CHAIN)
    expect(chain.query.Registrar.PendingSwap.entries()).toEqual([[[THREAD], CHAIN]])
  })

  test('needs a parachain, and no para that is between states', () => {
    swap(THREAD, OTHER_THREAD)
    expect(swap(OTHER_THREAD, THREAD).error).toBe('Registrar.CannotSwap')
    swap(CHAIN, OTHER_THREAD)
    asRoot(chain, chain.tx.ParaSudoWrapper.sudoScheduleParathreadUpgrade({ id: OTHER_THREAD }))
    expect(swap(OTHER_THREAD, CHAIN).error).toBe('Registrar.CannotSwap')
  })

  test('needs both paras to exist by the time it is accepted', () => {
    expect(swap(UNKNOWN, CHAIN).error).toBe('Registrar.NotRegistered')
    expect(swap(CHAIN, UNKNOWN).error).toBeUndefined()
    asRoot(chain, chain.tx.ParaSudoWrapper.sudoScheduleParaCleanup({ id: CHAIN }))
    swap(CHAIN, THREAD)
    nextSession(chain, 2)
    expect(swap(THREAD, CHAIN).error).toBe('Registrar.NotRegistered')
  })
})

describe('new code', () => {
  const upgrade = (newCode) => chain.dispatch(alice.id, Registrar.scheduleCodeUpgrade({ para: THREAD, newCode }))

  test('is voted on, and then overwrites the old without a word to the para', () => {
    expect(eventsOf(upgrade(wasm(1)), 'Paras')).toEqual([
      ['PvfCheckStarted', [wasmHash(1), THREAD]],
      ['CodeUpgradeScheduled', THREAD],
    ])
    expect(upgrade(new Uint8Array()).error).toBe('Paras.CannotUpgradeCode')
    produceUpTo(chain, 2 + 5)
    expect(chain.query.Paras.CurrentCodeHash(THREAD)).toBe(wasmHash(1))
    expect(chain.query.Paras.UpgradeGoAheadSignal(THREAD)).toBeUndefined()
  })

  test('must be neither empty nor too large', () => {
    expect([0, 13].map((size) => upgrade(new Uint8Array(size)).error)).toEqual([
      'Registrar.EmptyCode',
      'Registrar.CodeTooLarge',
    ])
  })
})
