import { alice } from '../../../..'
import {
  asRoot,
  eventsOf,
  GENESIS_HEAD,
  newRelay,
  nextSession,
  type Relay,
  relayWith,
  wasm,
  wasmHash,
} from '../../../support/relay'
import { announce, CHAIN, control, NEW, onboard, PARAS, THREAD, trust } from './support'

let chain: Relay
beforeEach(async () => void (chain = await newRelay(PARAS)))

const args = (validationCode) => ({ genesisHead: GENESIS_HEAD, validationCode, paraKind: true })

test('the paras of the genesis block are on board, and share their code', () => {
  const { Paras } = chain.query
  expect([CHAIN, THREAD].map((id) => Paras.ParaLifecycles(id))).toEqual(['Parachain', 'Parathread'])
  expect([Paras.Heads(CHAIN), Paras.MostRecentContext(CHAIN), Paras.CurrentCodeHash(CHAIN)]).toEqual([
    GENESIS_HEAD,
    0,
    wasmHash(0),
  ])
  expect([Paras.CodeByHash(wasmHash(0)), Paras.CodeByHashRefs(wasmHash(0))]).toEqual([wasm(0), 2])
})

test('a para of the genesis block needs code, and an id of its own', async () => {
  const paras = [[NEW, args(new Uint8Array())]] as const
  await expect(newRelay({ genesis: { Paras: { paras } } })).rejects.toThrow('para 2002 has no validation code')
  await expect(newRelay({ parachains: [NEW, NEW] })).rejects.toThrow('para 2002 is listed twice')
})

test('an onboarding para has its code at once, and its head and its place in the list two sessions later', () => {
  const { Paras } = chain.query
  onboard(chain, 1000, wasm(0))
  expect(Paras.UpcomingParasGenesis(1000)).toEqual(args(new Uint8Array()))
  expect([Paras.CurrentCodeHash(1000), Paras.Heads(1000), Paras.ActionsQueue(2)]).toEqual([
    wasmHash(0),
    undefined,
    [1000],
  ])
  nextSession(chain, 2)
  expect([Paras.Heads(1000), Paras.MostRecentContext(1000), Paras.Parachains()]).toEqual([
    GENESIS_HEAD,
    0,
    [1000, CHAIN],
  ])
  expect([Paras.UpcomingParasGenesis.entries(), Paras.ActionsQueue.entries()]).toEqual([[], []])
  expect(Paras.CodeByHashRefs(wasmHash(0))).toBe(3)
})

test.each([
  ['scheduleOnboarding', [CHAIN, args(wasm(0))], 'CannotOnboard'],
  ['scheduleOnboarding', [NEW, args(new Uint8Array())], 'CannotOnboard'],
  ['schedulePromotion', [NEW], 'NotRegistered'],
  ['schedulePromotion', [CHAIN], 'CannotUpgrade'],
  ['scheduleDemotion', [NEW], 'NotRegistered'],
  ['scheduleDemotion', [THREAD], 'CannotDowngrade'],
])('%s refuses a para that does not suit it (%#)', (method, given, error) => {
  expect(control(chain, method, ...given)).toBe(`Paras.${error}`)
  expect(chain.changes(0)).toEqual([])
})

test('a para cannot leave between states, or while its code is under a vote', () => {
  control(chain, 'schedulePromotion', THREAD)
  announce(chain, CHAIN, wasm(1))
  for (const id of [THREAD, CHAIN]) expect(control(chain, 'scheduleOffboarding', id)).toBe('Paras.CannotOffboard')
  trust(chain, 1)
  expect(control(chain, 'scheduleOffboarding', CHAIN)).toBeUndefined()
})

test('a para cannot leave while it has upward messages', async () => {
  chain = await newRelay({ ...PARAS, runtime: relayWith('Paras', { hasUpwardMessages: (id) => id === CHAIN }) })
  expect([CHAIN, THREAD].map((id) => control(chain, 'scheduleOffboarding', id))).toEqual([
    'Paras.CannotOffboard',
    undefined,
  ])
})

test('a para is valid from when it is on board until it is told to leave', () => {
  const look = () =>
    chain.edit(({ pallets: { Paras } }) =>
      [CHAIN, THREAD, NEW].map((id) => [Paras.directory.isValid(id), Paras.directory.isOffboarding(id)]),
    )
  expect(look()).toEqual([
    [true, false],
    [true, false],
    [false, false],
  ])
  control(chain, 'scheduleOffboarding', CHAIN)
  control(chain, 'schedulePromotion', THREAD)
  onboard(chain, NEW, wasm(0))
  expect(look()).toEqual([
    [false, true],
    [true, false],
    [false, false],
  ])
})

test('a para that leaves takes its pending upgrade along, and its code goes after the retention period', async () => {
  const configuration = { validationUpgradeDelay: 100, validationUpgradeCooldown: 100, codeRetentionPeriod: 3 }
  chain = await newRelay({ parachains: [CHAIN], configuration })
  const kept = () =>
    Object.entries(chain.query.Paras)
      .filter(([, item]) => item.entries().some(([, value]) => !Array.isArray(value) || value.length > 0))
      .map(([name]) => name)
  trust(chain, 1)
  announce(chain, CHAIN, wasm(1))
  control(chain, 'scheduleOffboarding', CHAIN)
  nextSession(chain, 2)
  chain.produceBlocks(3)
  expect(kept()).toEqual(['PastCodeHash', 'PastCodeMeta', 'PastCodePruning', 'CodeByHashRefs', 'CodeByHash'])
  expect(chain.query.Paras.PastCodeHash([CHAIN, 20])).toBe(wasmHash(0))
  expect(chain.query.Paras.CodeByHash(wasmHash(1))).toBeUndefined()
  chain.produceBlock()
  expect(kept()).toEqual([])
})

test('root can move a para on a session early', () => {
  control(chain, 'schedulePromotion', THREAD)
  const receipt = asRoot(chain, chain.tx.Paras.forceQueueAction({ para: THREAD }))
  expect(eventsOf(receipt, 'Paras')).toEqual([['ActionQueued', [THREAD, 1]]])
  nextSession(chain)
  expect(chain.query.Paras.Parachains()).toEqual([CHAIN, THREAD])
  nextSession(chain)
  expect(chain.query.Paras.Parachains()).toEqual([CHAIN, THREAD])
})

test('root sets a head and its context apart, or notes both as a candidate would', () => {
  const { Paras } = chain.tx
  const state = () => [chain.query.Paras.Heads(CHAIN)![0], chain.query.Paras.MostRecentContext(CHAIN)]
  const set = asRoot(chain, Paras.forceSetCurrentHead({ para: CHAIN, newHead: Uint8Array.of(5) }))
  expect([eventsOf(set, 'Paras'), state()]).toEqual([[['CurrentHeadUpdated', CHAIN]], [5, 0]])
  asRoot(chain, Paras.forceSetMostRecentContext({ para: CHAIN, context: 77 }))
  expect(state()).toEqual([5, 77])
  const noted = asRoot(chain, Paras.forceNoteNewHead({ para: CHAIN, newHead: Uint8Array.of(6) }))
  expect([eventsOf(noted, 'Paras'), state()]).toEqual([[['NewHeadNoted', CHAIN]], [6, 3]])
})

test('an account can force nothing', () => {
  const { Paras } = chain.tx
  const [para, newCode, newHead] = [CHAIN, wasm(1), GENESIS_HEAD]
  for (const call of [
    Paras.forceSetCurrentCode({ para, newCode }),
    Paras.forceSetCurrentHead({ para, newHead }),
    Paras.forceScheduleCodeUpgrade({ para, newCode, relayParentNumber: 0 }),
    Paras.forceNoteNewHead({ para, newHead }),
    Paras.forceQueueAction({ para }),
    Paras.addTrustedValidationCode({ validationCode: newCode }),
    Paras.pokeUnusedValidationCode({ validationCodeHash: wasmHash(1) }),
    Paras.forceSetMostRecentContext({ para, context: 1 }),
  ]) {
    expect([call.name, chain.dispatch(alice.id, call).error]).toEqual([call.name, 'BadOrigin'])
  }
})
