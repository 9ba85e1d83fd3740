import { withEntry } from '../../../../pallets/relay/paras/sorted'
import {
  asRoot,
  consensusLogs,
  eventsOf,
  newRelay,
  produceUpTo,
  type Relay,
  wasm,
  wasmHash,
} from '../../../support/relay'
import { announce, CHAIN, control, NOT_WASM, noteHead, PARAS, THREAD, trust } from './support'

const configuration = { validationUpgradeDelay: 8, validationUpgradeCooldown: 15, codeRetentionPeriod: 4 }

let chain: Relay
let Paras: Relay['query']['Paras']

/** Leaves block 1 as the head, and `wasm(1)` trusted. */
async function start(change = {}) {
  chain = await newRelay({ ...PARAS, configuration: { ...configuration, ...change } })
  Paras = chain.query.Paras
  trust(chain, 1)
}
beforeEach(() => start())

const canUpgrade = () => chain.edit(({ pallets }) => pallets.Paras.directory.canUpgrade(CHAIN))
const force = (relayParentNumber, newCode = wasm(1)) =>
  asRoot(chain, chain.tx.Paras.forceScheduleCodeUpgrade({ para: CHAIN, newCode, relayParentNumber }))

describe('code that a para announces', () => {
  test('gets a go-ahead after the delay, and takes over with the first head that is built on that', () => {
    announce(chain, CHAIN, wasm(1))
    expect([Paras.FutureCodeHash(CHAIN), Paras.FutureCodeUpgrades(CHAIN)]).toEqual([wasmHash(1), 9])
    produceUpTo(chain, 8)
    expect(Paras.UpgradeGoAheadSignal(CHAIN)).toBeUndefined()
    chain.produceBlock()
    expect([Paras.UpgradeGoAheadSignal(CHAIN), Paras.UpcomingUpgrades()]).toEqual(['GoAhead', []])
    produceUpTo(chain, 12)
    noteHead(chain, CHAIN, 8)
    expect([Paras.CurrentCodeHash(CHAIN), Paras.UpgradeGoAheadSignal(CHAIN)]).toEqual([wasmHash(0), 'GoAhead'])
    noteHead(chain, CHAIN, 9)
    expect(Paras.CurrentCodeHash(CHAIN)).toBe(wasmHash(1))
    for (const item of ['UpgradeGoAheadSignal', 'FutureCodeHash', 'FutureCodeUpgrades'])
      expect(Paras[item].entries()).toEqual([])
    expect(Paras.PastCodeMeta(CHAIN).upgradeTimes).toEqual([{ expectedAt: 9, activatedAt: 12 }])
    expect(Paras.PastCodeHash([CHAIN, 9])).toBe(wasmHash(0))
  })

  test('waits at least the minimum delay from its acceptance', async () => {
    await start({ validationUpgradeDelay: 2 })
    announce(chain, CHAIN, wasm(2))
    expect(Paras.FutureCodeUpgrades(CHAIN)).toBeUndefined()
    expect(eventsOf(chain.produceBlock(), 'Paras').at(-1)).toEqual(['PvfCheckAccepted', [wasmHash(2), CHAIN]])
    expect(Paras.UpcomingUpgrades()).toEqual([[CHAIN, 2 + 5]])
  })

  test('bars more until the cooldown is over', () => {
    announce(chain, CHAIN, wasm(1))
    produceUpTo(chain, 15)
    noteHead(chain, CHAIN, 15)
    expect([Paras.UpgradeRestrictionSignal(CHAIN), canUpgrade()]).toEqual(['Present', false])
    chain.produceBlock()
    expect([Paras.UpgradeRestrictionSignal(CHAIN), Paras.UpgradeCooldowns(), canUpgrade()]).toEqual([
      undefined,
      [],
      true,
    ])
  })

  test('bars more until it has taken over, however short the cooldown', () => {
    announce(chain, CHAIN, wasm(1))
    produceUpTo(chain, 17)
    expect([Paras.UpgradeRestrictionSignal(CHAIN), canUpgrade()]).toEqual([undefined, false])
    announce(chain, CHAIN, wasm(2))
    expect([Paras.FutureCodeHash(CHAIN), Paras.CodeByHash(wasmHash(2))]).toEqual([wasmHash(1), undefined])
  })

  test('is ignored if the para runs it already', () => {
    announce(chain, CHAIN, wasm(0))
    expect(chain.changes(1)).toEqual([])
  })

  test('is aborted if it is rejected, until the para’s next head', () => {
    announce(chain, CHAIN, NOT_WASM)
    chain.produceBlock()
    expect([Paras.UpgradeGoAheadSignal(CHAIN), Paras.FutureCodeHash(CHAIN)]).toEqual(['Abort', undefined])
    expect(Paras.UpgradeRestrictionSignal(CHAIN)).toBe('Present')
    noteHead(chain, CHAIN, 2)
    expect([Paras.UpgradeGoAheadSignal(CHAIN), Paras.CurrentCodeHash(CHAIN)]).toEqual([undefined, wasmHash(0)])
  })
})

describe('code from outside the para', () => {
  test('replaces the old when it is due, with no signal, and both steps are in the header', async () => {
    expect(eventsOf(force(3), 'Paras').map(([name]) => name)).toEqual([
      'PvfCheckStarted',
      'PvfCheckAccepted',
      'CodeUpgradeScheduled',
    ])
    expect(await consensusLogs(chain)).toEqual([`0x02d0070000${wasmHash(1).slice(2)}0b000000`])
    expect(Paras.UpgradeCooldowns()).toEqual([[CHAIN, 18]])
    produceUpTo(chain, 10)
    expect(Paras.CurrentCodeHash(CHAIN)).toBe(wasmHash(0))
    chain.produceBlock()
    expect([Paras.CurrentCodeHash(CHAIN), Paras.UpgradeGoAheadSignal(CHAIN)]).toEqual([wasmHash(1), undefined])
    expect(await consensusLogs(chain)).toEqual([`0x01d0070000${wasmHash(1).slice(2)}`])
  })

  test('is due at the last block there can be, at the latest', () => {
    force(2 ** 32 - 1)
    expect(Paras.FutureCodeUpgrades(CHAIN)).toBe(2 ** 32 - 1)
  })

  test('waits out two delays if a registrar asks, who cannot ask again meanwhile', () => {
    expect(control(chain, 'scheduleCodeReplacement', CHAIN, wasm(1))).toBeUndefined()
    expect([Paras.FutureCodeUpgrades(CHAIN), Paras.UpgradeCooldowns()]).toEqual([1 + 8 + 8, [[CHAIN, 1 + 8 + 15]]])
    expect(control(chain, 'scheduleCodeReplacement', CHAIN, wasm(2))).toBe('Paras.CannotUpgradeCode')
  })
})

describe('stored code', () => {
  const setCode = (para, n) => asRoot(chain, chain.tx.Paras.forceSetCurrentCode({ para, newCode: wasm(n) }))
  const poke = (n) => asRoot(chain, chain.tx.Paras.pokeUnusedValidationCode({ validationCodeHash: wasmHash(n) }))

  test('is replaced at once by root, and dropped when its last use is older than the retention period', () => {
    expect(eventsOf(setCode(CHAIN, 2), 'Paras')).toEqual([['CurrentCodeUpdated', CHAIN]])
    expect(Paras.CurrentCodeHash(CHAIN)).toBe(wasmHash(2))
    setCode(THREAD, 2)
    produceUpTo(chain, 6)
    expect(Paras.CodeByHashRefs(wasmHash(0))).toBe(2)
    chain.produceBlock()
    expect([Paras.CodeByHashRefs(wasmHash(0)), Paras.CodeByHash(wasmHash(0))]).toEqual([1, wasm(0)])
    expect(Paras.PastCodeMeta(CHAIN)).toEqual({ upgradeTimes: [], lastPruned: 2 })
    chain.produceBlock()
    expect(Paras.CodeByHash(wasmHash(0))).toBeUndefined()
    expect(Paras.CodeByHashRefs.entries()).toEqual([[[wasmHash(2)], 2]])
  })

  test('that is trusted has no references, and can be removed until a para uses it', () => {
    expect([Paras.CodeByHash(wasmHash(1)), Paras.CodeByHashRefs(wasmHash(1))]).toEqual([wasm(1), 0])
    trust(chain, 0)
    poke(0)
    poke(1)
    expect(Paras.CodeByHash.entries()).toEqual([[[wasmHash(0)], wasm(0)]])
    expect(Paras.CodeByHashRefs(wasmHash(0))).toBe(2)
  })
})

test('a timetable stays in order, and a tie goes where a binary search first meets it', () => {
  const blocks = [5, 7, 7, 7, 9]
  const positionOf = (block) =>
    withEntry(
      blocks.map((at) => [1, at]),
      2,
      block,
    ).findIndex(([id]) => id === 2)
  expect([4, 6, 7, 8, 10].map(positionOf)).toEqual([0, 1, 2, 4, 5])
})
