import { ROOT } from '../../../..'
import { percent, weight, ZERO_WEIGHT } from '../../../../core'
import { blockWeights } from '../../../../runtime'
import { fungible, HERE, latest, PARENT, siblingLocation } from '../../../../runtime/xcm'
import {
  AT_BOB,
  CLEAR_ORIGIN,
  CLOSED,
  DELIVERY_PRICE,
  type Fixture,
  HUB,
  names,
  op,
  PARA,
  RELEASES,
  TWIN,
} from './support'

describe.each(RELEASES)('release $release', ({ newXcm, xcmRuntime }) => {
  let t: Fixture
  beforeEach(async () => void (t = await newXcm()))

  const [NEW, NEWER] = [6000, 6001].map(siblingLocation)
  const send = (dest, message = [CLEAR_ORIGIN]) => t.run(ROOT, 'send', { dest: latest(dest), message: latest(message) })
  const subscribe = (queryId: bigint) => op('SubscribeVersion', { queryId, maxResponseWeight: ZERO_WEIGHT })
  const answer = (queryId: bigint, version: number) =>
    op('QueryResponse', { queryId, response: op('Version', version), maxWeight: ZERO_WEIGHT })

  describe('sending', () => {
    test.each([
      [3, 'V3'],
      [4, 'V4'],
      [6, 'V5'],
    ])('a destination that speaks %i gets %s', (version, expected) => {
      const { events } = t.run(ROOT, 'forceXcmVersion', { location: HUB, version })
      expect(events).toEqual([['SupportedVersionChanged', { location: HUB, version }]])
      send(HUB)
      expect(t.sent()).toEqual([[HUB, expected, [CLEAR_ORIGIN]]])
      expect(t.storage.VersionDiscoveryQueue()).toEqual([])
    })

    test('nothing goes in a version that is too old, or that cannot say it', () => {
      t.run(ROOT, 'forceXcmVersion', { location: HUB, version: 4 })
      expect(send(HUB, [op('PayFees', { asset: fungible(HERE, 1n) })]).error).toBe('SendFailure')
      t.run(ROOT, 'forceXcmVersion', { location: HUB, version: 2 })
      expect(send(HUB).error).toBe('SendFailure')
    })

    test('an unknown destination gets the default version, or nothing', () => {
      t.run(ROOT, 'forceDefaultXcmVersion', { maybeXcmVersion: undefined })
      expect(send(NEW).error).toBe('SendFailure')
      t.run(ROOT, 'forceDefaultXcmVersion', { maybeXcmVersion: 3 })
      send(NEW)
      expect(t.sent()).toEqual([[NEW, 'V3', [CLEAR_ORIGIN]]])
    })
  })

  describe('discovery', () => {
    const want = (...destinations) => t.use((xcm) => destinations.map((each) => xcm.wrapVersion(each, [])))

    test('each block asks one destination, the busiest first, and its answer sets the version', () => {
      want(NEW, NEWER, NEW)
      expect(t.storage.VersionDiscoveryQueue()).toEqual([
        [latest(NEW), 2],
        [latest(NEWER), 1],
      ])
      expect(t.nextBlock()).toMatchObject([
        ['VersionNotifyRequested', { destination: NEW, cost: [fungible(HERE, DELIVERY_PRICE)] }],
      ])
      expect(t.nextBlock()).toMatchObject([['VersionNotifyRequested', { destination: NEWER }]])
      expect(t.nextBlock()).toEqual([])
      expect(t.sent()).toEqual([
        [NEW, 'V5', [subscribe(0n)]],
        [NEWER, 'V5', [subscribe(1n)]],
      ])

      expect(t.receive(NEW, answer(0n, 4)).events).toEqual([['SupportedVersionChanged', { location: NEW, version: 4 }]])
      expect(t.storage.Queries(0n)).toEqual(op('VersionNotifier', { origin: latest(NEW), isActive: true }))
      expect(want(NEW).result).toEqual([op('V4', [])])
      t.receive(NEW, answer(0n, 5))
      expect(want(NEW).result).toEqual([op('V5', [])])
    })

    test('one that cannot be reached, or is asked already, gives way to the next', () => {
      t.run(ROOT, 'forceSubscribeVersionNotify', { location: latest(NEWER) })
      want(NEW, CLOSED, CLOSED, NEWER, NEWER)
      expect(t.nextBlock()).toMatchObject([['VersionNotifyRequested', { destination: NEW }]])
      expect(t.storage.VersionDiscoveryQueue()).toEqual([])
    })

    test('the queue holds a hundred', () => {
      want(...Array.from({ length: 101 }, (_, n) => siblingLocation(n)))
      expect(t.storage.VersionDiscoveryQueue()).toHaveLength(100)
    })
  })

  describe('subscriptions', () => {
    const force = (name, location = HUB) => t.run(ROOT, name, { location: op('V3', location) })

    test('root subscribes once, and unsubscribes once', () => {
      expect(force('forceUnsubscribeVersionNotify').error).toBe('NoSubscription')
      expect(names(force('forceSubscribeVersionNotify').events)).toEqual(['VersionNotifyRequested'])
      expect(force('forceSubscribeVersionNotify').error).toBe('AlreadySubscribed')
      expect(t.storage.VersionNotifiers.entries()).toEqual([[[5, latest(HUB)], 0n]])
      expect(names(force('forceUnsubscribeVersionNotify').events)).toEqual(['VersionNotifyUnrequested'])
      expect(t.sent().map(([, , message]) => message)).toEqual([[subscribe(0n)], [op('UnsubscribeVersion')]])
      expect([t.storage.VersionNotifiers.entries(), t.storage.Queries.entries()]).toEqual([[], []])
      expect(force('forceSubscribeVersionNotify', AT_BOB).error).toBe('InvalidOrigin')
    })

    test('only the location that was asked can answer, and only with a version', () => {
      force('forceSubscribeVersionNotify')
      expect(t.receive(PARA, answer(0n, 3)).events).toEqual([
        ['InvalidResponder', { origin: PARA, queryId: 0n, expectedLocation: HUB }],
      ])
      const other = op('QueryResponse', { queryId: 0n, response: op('Null'), maxWeight: ZERO_WEIGHT })
      expect(names(t.receive(HUB, other).events)).toEqual(['UnexpectedResponse'])
      expect(
        t.use(({ executor }) => [HUB, PARA].map((from) => executor.config.responses!.isExpected(from, 0n, undefined)))
          .result,
      ).toEqual([true, false])
      expect(t.storage.SupportedVersion(5, latest(HUB))).toBe(5)
    })

    test('a subscriber is told the advertised version at once, and subscribes only once', async () => {
      t = await newXcm({ advertisedVersion: 4 })
      expect(names(t.receive(HUB, subscribe(9n)).events)).toEqual(['VersionNotifyStarted'])
      expect(t.sent()).toEqual([[HUB, 'V5', [answer(9n, 4)]]])
      expect(t.storage.VersionNotifyTargets(5, latest(HUB))).toEqual([9n, ZERO_WEIGHT, 4])
      expect(t.receive(HUB, subscribe(10n)).error).toBe('InvalidLocation')
      t.receive(HUB, op('UnsubscribeVersion'))
      expect(t.storage.VersionNotifyTargets.entries()).toEqual([])
    })
  })

  describe('after an upgrade', () => {
    function plant() {
      t.chain.edit(({ storage: { PolkadotXcm: storage } }) => {
        storage.SupportedVersion.set(3, op('V3', NEW), 3)
        storage.VersionNotifiers.set(4, op('V4', NEW), 8n)
        storage.VersionNotifyTargets.set(5, latest(HUB), [1n, ZERO_WEIGHT, 4])
        storage.VersionNotifyTargets.set(5, latest(TWIN), [2n, ZERO_WEIGHT, 5])
        storage.VersionNotifyTargets.set(5, latest(AT_BOB), [3n, ZERO_WEIGHT, 4])
        storage.VersionNotifyTargets.set(4, op('V4', PARA), [4n, ZERO_WEIGHT, 4])
        storage.VersionNotifyTargets.set(3, op('V3', PARENT), [5n, ZERO_WEIGHT, 5])
      })
    }

    function expectMigrated() {
      t.chain.tryState()
      expect(t.storage.CurrentMigration()).toBeUndefined()
      expect([t.storage.SupportedVersion(5, latest(NEW)), t.storage.VersionNotifiers(5, latest(NEW))]).toEqual([3, 8n])
      const targets = t.storage.VersionNotifyTargets.entries().map(([[key], [queryId, , told]]) => [queryId, key, told])
      expect(targets.sort()).toEqual([1n, 2n, 4n, 5n].map((queryId) => [queryId, 5, 5]))
      expect(t.sent()).toEqual([
        [HUB, 'V5', [answer(1n, 5)]],
        [PARA, 'V5', [answer(4n, 5)]],
      ])
    }

    test('keys move to the latest version, and subscribers that are behind are told or dropped', () => {
      plant()
      expect(() => t.chain.tryState()).toThrow('has a key in version 3')
      t.chain.upgrade(xcmRuntime({}, 2))
      const events = t.chain.query.System.Events().map(({ event }) => [event.name, event.data])
      expect(events).toContainEqual([
        'NotifyTargetSendFail',
        { location: AT_BOB, queryId: 3n, error: op('Unroutable') },
      ])
      expect(events).toContainEqual(['VersionChangeNotified', expect.objectContaining({ destination: HUB, result: 5 })])
      expect(events).toContainEqual(['VersionMigrationFinished', { version: 5 }])
      expectMigrated()
    })

    test('small blocks take one entry each, and none twice', async () => {
      const limits = { maxBlock: weight(1e12, 50_000), baseBlock: weight(1), baseExtrinsic: weight(1) }
      t = await newXcm(
        {},
        { blockWeights: blockWeights({ ...limits, normalShare: percent(75), initializationShare: percent(10) }) },
      )
      plant()
      t.chain.edit(({ storage }) => storage.PolkadotXcm.CurrentMigration.set(op('MigrateSupportedVersion')))
      t.chain.produceBlocks(7)
      expect(t.storage.CurrentMigration()).toEqual(op('MigrateAndNotifyOldTargets'))
      expect(names(t.nextBlock())).toEqual(['VersionMigrationFinished'])
      expectMigrated()
    })
  })
})
