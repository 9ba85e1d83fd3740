import { alice, ROOT } from '../../../..'
import { asRoot, GENESIS_HEAD, newRelay, nextSession, type Relay, wasm } from '../../../support/relay'

const [CHAIN, THREAD, NEW] = [2000, 2001, 2002]

let chain: Relay
beforeEach(async () => void (chain = await newRelay({ parachains: [CHAIN], parathreads: [THREAD] })))

const initialize = (id, paraKind = true, validationCode = wasm(0)) =>
  chain.tx.ParaSudoWrapper.sudoScheduleParaInitialize({
    id,
    genesis: { genesisHead: GENESIS_HEAD, validationCode, paraKind },
  })
const cleanUp = (id) => chain.tx.ParaSudoWrapper.sudoScheduleParaCleanup({ id })
const upgrade = (id) => chain.tx.ParaSudoWrapper.sudoScheduleParathreadUpgrade({ id })
const downgrade = (id) => chain.tx.ParaSudoWrapper.sudoScheduleParachainDowngrade({ id })

test.each([
  ['a new parachain', NEW, initialize, 'Onboarding', 'Parachain', [CHAIN, NEW]],
  ['a new parathread', NEW, (id) => initialize(id, false), 'Onboarding', 'Parathread', [CHAIN]],
  ['an upgraded parathread', THREAD, upgrade, 'UpgradingParathread', 'Parachain', [CHAIN, THREAD]],
  ['a downgraded parachain', CHAIN, downgrade, 'DowngradingParachain', 'Parathread', []],
  ['a parachain that leaves', CHAIN, cleanUp, 'OffboardingParachain', undefined, []],
  ['a parathread that leaves', THREAD, cleanUp, 'OffboardingParathread', undefined, [CHAIN]],
])('%s needs root, and two sessions in which it takes no other order', (_, id, order, meanwhile, after, parachains) => {
  expect(chain.dispatch(alice.id, order(id)).error).toBe('BadOrigin')
  asRoot(chain, order(id))
  expect([initialize, cleanUp, upgrade, downgrade].map((other) => chain.dispatch(ROOT, other(id)).error)).toEqual(
    ['ParaAlreadyExists', 'CouldntCleanup', 'NotParathread', 'NotParachain'].map((name) => `ParaSudoWrapper.${name}`),
  )
  nextSession(chain)
  expect(chain.query.Paras.ParaLifecycles(id)).toBe(meanwhile)
  expect(chain.query.Paras.Parachains()).toEqual([CHAIN])
  nextSession(chain)
  expect(chain.query.Paras.ParaLifecycles(id)).toBe(after)
  expect(chain.query.Paras.Parachains()).toEqual(parachains)
})

test('an order must suit what the para is', () => {
  const errorOf = (call) => chain.dispatch(ROOT, call).error
  expect(errorOf(initialize(NEW, true, new Uint8Array()))).toBe('ParaSudoWrapper.ParaAlreadyExists')
  for (const id of [CHAIN, NEW]) expect(errorOf(upgrade(id))).toBe('ParaSudoWrapper.NotParathread')
  for (const id of [THREAD, NEW]) expect(errorOf(downgrade(id))).toBe('ParaSudoWrapper.NotParachain')
})

test('cleaning up after an id that is no para does nothing', () => {
  asRoot(chain, cleanUp(NEW))
  expect(chain.query.Paras.ActionsQueue.entries()).toEqual([])
})
