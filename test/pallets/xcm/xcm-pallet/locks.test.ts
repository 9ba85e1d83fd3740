import { accountLocation, fungible, HERE, latest, nonFungible, PARENT, siblingLocation } from '../../../../runtime/xcm'
import { ALICE, AT_ALICE, type Fixture, HUB, newXcm, op, PARA, TWIN, US } from './support'

let t: Fixture
beforeEach(async () => void (t = await newXcm()))

const PAYING = op('SetFeesMode', { jitWithdraw: true })
const ALICE_FROM_OUTSIDE = { parents: 1, interior: [...US.interior, ...AT_ALICE.interior] }

describe('a lock here', () => {
  const lock = (amount, unlocker = HUB, id = HERE) =>
    t.receive(AT_ALICE, PAYING, op('LockAsset', { asset: fungible(id, amount), unlocker }))
  const unlock = (amount, from = HUB) =>
    t.receive(from, op('UnlockAsset', { asset: fungible(HERE, amount), target: AT_ALICE }))
  const frozen = () => t.chain.query.System.Account(ALICE).data.frozen
  const locks = () => t.storage.LockedFungibles(ALICE)!.map(([amount, { value }]) => [amount, value])

  test('it freezes the funds, and the unlocker is told', () => {
    lock(100n)
    expect(t.sent()).toEqual([
      [HUB, 'V5', [op('NoteUnlockable', { asset: fungible(US, 100n), owner: ALICE_FROM_OUTSIDE })]],
    ])
    expect(t.chain.query.Balances.Locks(ALICE)).toEqual([{ id: '0x70792f78636d6c6b', amount: 100n, reasons: 'All' }])
  })

  test('locks overlap, and each unlocker releases its own', () => {
    for (const [amount, unlocker] of [
      [300n, HUB],
      [50n, HUB],
      [100n, TWIN],
      [200n, PARENT],
    ] as const)
      lock(amount, unlocker)
    unlock(60n)
    expect([frozen(), locks()]).toEqual([
      240n,
      [
        [240n, HUB],
        [100n, TWIN],
        [200n, PARENT],
      ],
    ])
    unlock(240n)
    expect([frozen(), locks()]).toEqual([
      200n,
      [
        [200n, PARENT],
        [100n, TWIN],
      ],
    ])
    unlock(100n, TWIN)
    expect([frozen(), locks()]).toEqual([200n, [[200n, PARENT]]])
    unlock(200n, PARENT)
    expect([frozen(), locks()]).toEqual([0n, []])
  })

  test('it is refused past the balance, in another asset, and for a ninth unlocker', () => {
    expect(lock(1001n)).toMatchObject({ error: 'LockError', detail: 'the owner has less than that' })
    expect(lock(1n, HUB, PARENT).error).toBe('LockError')
    const errors = [1, 2, 3, 4, 5, 6, 7, 8, 9, 1].map((id) => lock(1n, siblingLocation(id)).error)
    expect(errors).toEqual([...Array(8).fill(undefined), 'LockError', undefined])
  })

  test('nobody else unlocks it, and nobody more than is locked', () => {
    lock(100n)
    expect([unlock(1n, TWIN).error, unlock(101n).error, frozen()]).toEqual(['LockError', 'LockError', 100n])
  })

  test('a chain without the config has no locks', async () => {
    t = await newXcm({ locking: undefined })
    expect(lock(1n).error).toBe('AssetNotFound')
  })
})

describe('a lock elsewhere', () => {
  const note = (asset, from = HUB) =>
    t.receive(from, op('NoteUnlockable', { asset, owner: accountLocation(ALICE, op('Polkadot')) }))
  const request = (amount, locker = HUB) =>
    t.receive(AT_ALICE, PAYING, op('RequestUnlock', { asset: fungible(HUB, amount), locker }))
  const record = () => t.storage.RemoteLockedFungibles(5, ALICE, latest(HUB))

  test('the largest amount is noted, and the owner asks for it back in parts', () => {
    note(fungible(HUB, 100n))
    note(fungible(HUB, 40n))
    expect(record()).toEqual({ amount: 100n, owner: latest(AT_ALICE), locker: latest(HUB), consumers: [] })
    request(30n)
    expect(t.sent()).toEqual([
      [HUB, 'V5', [op('UnlockAsset', { asset: fungible(HERE, 30n), target: ALICE_FROM_OUTSIDE })]],
    ])
    expect([request(71n).error, request(70n, TWIN).error, record()?.amount]).toEqual(['LockError', 'LockError', 70n])
    request(70n)
    expect(record()).toBeUndefined()
  })

  test('it is not noted from an untrusted chain, for an instance, or over another chain’s', () => {
    expect(note(fungible(HUB, 1n), PARA).error).toBe('LockError')
    expect(note(nonFungible(HUB, op('Undefined'))).error).toBe('LockError')
    note(fungible(HUB, 1n))
    expect([note(fungible(HUB, 2n), TWIN).error, record()?.amount]).toEqual(['LockError', 1n])
  })
})
