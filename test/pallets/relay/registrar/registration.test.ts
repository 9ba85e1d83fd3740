import { alice, bob, ROOT } from '../../../..'
import {
  asRoot,
  eventsOf,
  funded,
  newRelay,
  nextSession,
  paraOrigin,
  type Relay,
  reserved,
  UNIT,
  wasm,
} from '../../../support/relay'

const PARA_DEPOSIT = 100n * UNIT
const PER_BYTE = 10_000_000n
const HEAD = Uint8Array.of(1, 2, 3)
const DEPOSIT = PARA_DEPOSIT + (3n + 12n) * PER_BYTE
const configuration = { maxCodeSize: 12, maxHeadDataSize: 3 }

let chain: Relay
beforeEach(async () => void (chain = await newRelay({ parachains: [1000], configuration })))

const reserve = (who = alice) => chain.dispatch(who.id, chain.tx.Registrar.reserve())
const terms = (change) => ({ id: 2000, genesisHead: HEAD, validationCode: wasm(0), ...change })
const register = (who = alice, change = {}) => chain.dispatch(who.id, chain.tx.Registrar.register(terms(change)))
const forceRegister = (change = {}) =>
  chain.tx.Registrar.forceRegister(terms({ who: alice.id, deposit: UNIT, ...change }))
const deregister = (origin, id = 2000) => chain.dispatch(origin, chain.tx.Registrar.deregister({ id }))

describe('reserving', () => {
  test('hands out ids from 2000 on, each for a deposit', () => {
    expect(eventsOf(reserve(), 'Registrar')).toEqual([['Reserved', { paraId: 2000, who: alice.id }]])
    expect(reserve(bob).event('Registrar.Reserved').paraId).toBe(2001)
    expect(chain.query.Registrar.Paras(2000)).toEqual({ manager: alice.id, deposit: PARA_DEPOSIT })
    expect([reserved(chain), chain.query.Registrar.NextFreeParaId()]).toEqual([PARA_DEPOSIT, 2002])
  })

  test.each([
    [5, 2000],
    [3000, 3000],
  ])('with %i as the next free id gives %i', async (nextFreeParaId, id) => {
    chain = await newRelay({ genesis: { Registrar: { nextFreeParaId } } })
    expect(reserve().event('Registrar.Reserved').paraId).toBe(id)
  })

  test('needs an account that can pay and stay alive', () => {
    expect(chain.dispatch(ROOT, chain.tx.Registrar.reserve()).error).toBe('BadOrigin')
    expect(reserve(funded(chain, 'Poor', PARA_DEPOSIT - 1n)).error).toBe('Balances.InsufficientBalance')
    expect(reserve(funded(chain, 'Short', PARA_DEPOSIT + UNIT - 1n)).error).toBe('ConsumerRemaining')
    expect(reserve(funded(chain, 'Enough', PARA_DEPOSIT + UNIT)).event('Registrar.Reserved').paraId).toBe(2000)
  })

  test('fails if the next id is a para that the registrar does not know', async () => {
    chain = await newRelay({ parathreads: [2000] })
    expect(reserve().error).toBe('Registrar.AlreadyRegistered')
  })
})

describe('registering', () => {
  test('tops the deposit up, and gives a parathread two sessions later', () => {
    reserve()
    const receipt = register()
    expect(eventsOf(receipt, 'Registrar')).toEqual([['Registered', { paraId: 2000, manager: alice.id }]])
    expect(receipt.event('Balances.Reserved').amount).toBe(DEPOSIT - PARA_DEPOSIT)
    expect(chain.query.Registrar.Paras(2000)).toEqual({ manager: alice.id, deposit: DEPOSIT })
    nextSession(chain, 2)
    expect([chain.query.Paras.ParaLifecycles(2000), chain.query.Paras.Heads(2000)]).toEqual(['Parathread', HEAD])
  })

  test('charges for the largest code there may be, however small it is', async () => {
    chain = await newRelay()
    reserve()
    register()
    expect(reserved(chain)).toBe(PARA_DEPOSIT + (3n + 3_145_728n) * PER_BYTE)
  })

  test.each([
    ['NotReserved', alice, { id: 2001 }],
    ['NotOwner', bob, { validationCode: new Uint8Array() }],
    ['EmptyCode', alice, { validationCode: new Uint8Array(), genesisHead: new Uint8Array(4) }],
    ['CodeTooLarge', alice, { validationCode: new Uint8Array(13), genesisHead: new Uint8Array(4) }],
    ['HeadDataTooLarge', alice, { genesisHead: new Uint8Array(4) }],
  ])('fails with %s', (error, who, change) => {
    reserve()
    expect(register(who, change).error).toBe(`Registrar.${error}`)
  })

  test('fails if topping up would leave the manager less than the existential deposit', () => {
    const poor = funded(chain, 'Poor', PARA_DEPOSIT + UNIT)
    reserve(poor)
    expect(register(poor).error).toBe('ConsumerRemaining')
  })

  test('needs an unlocked id, happens once, and leaves the lock to the first head again', () => {
    reserve()
    asRoot(chain, chain.tx.Registrar.addLock({ para: 2000 }))
    expect(register().error).toBe('Registrar.ParaLocked')
    expect(chain.dispatch(ROOT, forceRegister()).error).toBe('Registrar.ParaLocked')
    asRoot(chain, chain.tx.Registrar.removeLock({ para: 2000 }))
    expect(register().error).toBeUndefined()
    expect(chain.query.Registrar.Paras(2000)!.locked).toBeUndefined()
    expect(register().error).toBe('Registrar.AlreadyRegistered')
  })

  test('can be tried again for the same deposit after the code is rejected', () => {
    reserve()
    register(alice, { validationCode: Uint8Array.of(1) })
    chain.produceBlock()
    expect([register().error, reserved(chain)]).toEqual([undefined, DEPOSIT])
  })

  test('by force takes any free id for any deposit, and gives back what a reservation paid over that', () => {
    expect(chain.dispatch(alice.id, forceRegister()).error).toBe('BadOrigin')
    expect(chain.dispatch(ROOT, forceRegister({ id: 1000 })).error).toBe('Registrar.AlreadyRegistered')
    asRoot(chain, forceRegister({ id: 5, who: bob.id }))
    reserve()
    expect(chain.dispatch(ROOT, forceRegister({ who: bob.id })).error).toBe('Registrar.NotOwner')
    asRoot(chain, forceRegister())
    expect([reserved(chain, alice), reserved(chain, bob)]).toEqual([UNIT, UNIT])
  })
})

describe('deregistering', () => {
  beforeEach(() => void reserve())

  test.each([
    ['the manager', alice.id],
    ['the para', paraOrigin(2000)],
    ['root', ROOT],
  ])('by %s returns the manager’s deposit at once, and drops the para’s offer to swap', (_, origin) => {
    register()
    nextSession(chain, 2)
    asRoot(chain, chain.tx.Registrar.swap({ id: 2000, other: 1000 }))
    expect(eventsOf(deregister(origin), 'Registrar')).toEqual([['Deregistered', { paraId: 2000 }]])
    const { Registrar, Paras } = chain.query
    expect([reserved(chain), Registrar.Paras(2000), Registrar.PendingSwap(2000)]).toEqual([0n, undefined, undefined])
    expect(Paras.ParaLifecycles(2000)).toBe('OffboardingParathread')
  })

  test('gives up a mere reservation, whose id is not handed out again', () => {
    expect([deregister(alice.id).error, reserved(chain)]).toEqual([undefined, 0n])
    expect(reserve().event('Registrar.Reserved').paraId).toBe(2001)
  })

  test('is refused for a parachain, a para between states and one with code under a vote', () => {
    register()
    for (const id of [1000, 2000]) expect(deregister(ROOT, id).error).toBe('Registrar.NotParathread')
    nextSession(chain, 2)
    asRoot(chain, chain.tx.Registrar.scheduleCodeUpgrade({ para: 2000, newCode: wasm(1) }))
    expect([deregister(ROOT).error, reserved(chain)]).toEqual(['Registrar.CannotDeregister', DEPOSIT])
  })
})
