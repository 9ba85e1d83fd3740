import { alice, bob, charlie, dave } from '../../../..'
import { attempt, newPlain, type Plain } from '../../../support/plain-chain'

const who = charlie.id
const [A, B, C] = ['0x0101010101010101', '0x0202020202020202', '0x0303030303030303'] as const

let chain: Plain
beforeEach(async () => {
  chain = await newPlain({
    genesis: {
      Balances: {
        balances: [
          [who, 100n],
          [bob.id, 100n],
        ],
      },
    },
  })
  chain.produceBlock()
})

const account = (id = who) => chain.query.System.Account(id)
const issuance = () => chain.query.Balances.TotalIssuance()
const using =
  (part) =>
  (method, ...args) =>
    attempt(chain, ({ Balances }) => Balances[part][method](...args))
const [fungible, reserves, holds, freezes, locks] = ['fungible', 'reserves', 'holds', 'freezes', 'locks'].map(using)
const send = (value) => chain.dispatch(who, chain.tx.Balances.transferAllowDeath({ dest: bob.id, value })).error

describe('reserves', () => {
  test('count as one consumer, for as long as any is left', () => {
    expect(reserves('reserve', who, 30n).events).toEqual([['Reserved', { who, amount: 30n }]])
    reserves('reserve', who, 10n)
    expect(account()).toMatchObject({ consumers: 1, data: { free: 60n, reserved: 40n } })
    expect(reserves('unreserve', who, 45n)).toEqual({ result: 5n, events: [['Unreserved', { who, amount: 40n }]] })
    expect(account()).toMatchObject({ consumers: 0, data: { free: 100n, reserved: 0n } })
  })

  test('cannot take the existential deposit, and the attempt leaves no trace', () => {
    const before = account()
    expect(reserves('reserve', who, 101n).error).toBe('Balances.InsufficientBalance')
    expect(reserves('reserve', who, 91n).error).toBe('ConsumerRemaining')
    expect(account()).toEqual(before)
  })

  test('can take it from an account with another provider', () => {
    attempt(chain, ({ System }) => System.accounts.addProvider(who))
    reserves('reserve', who, 95n)
    expect(account()).toMatchObject({ providers: 1, consumers: 1, data: { free: 5n, reserved: 95n } })
  })

  test('keep the account alive', () => {
    reserves('reserve', who, 30n)
    expect([send(61n), send(60n)]).toEqual(['Token.Frozen', undefined])
  })

  test('cannot take frozen funds', () => {
    locks('set', A, who, 80n, 'All')
    expect(reserves('reserve', who, 21n).error).toBe('Balances.LiquidityRestrictions')
    expect(reserves('reserve', who, 20n).error).toBeUndefined()
  })

  test('are slashed as far as they go, and stay issued', () => {
    reserves('reserve', who, 30n)
    expect(reserves('slash', who, 50n)).toEqual({ result: 20n, events: [['Slashed', { who, amount: 30n }]] })
    expect([account().data.free, account().data.reserved, issuance()]).toEqual([70n, 0n, 200n])
  })

  test.each([
    ['Free', { consumers: 0, data: { free: 130n, reserved: 0n } }],
    ['Reserved', { consumers: 1, data: { free: 100n, reserved: 30n } }],
  ])('go to another account as %s funds', (status, expected) => {
    reserves('reserve', who, 30n)
    expect(reserves('repatriate', who, dave.id, 30n, status).error).toBe('Balances.DeadAccount')
    expect(reserves('repatriate', who, bob.id, 35n, status)).toEqual({
      result: 5n,
      events: [['ReserveRepatriated', { from: who, to: bob.id, amount: 30n, destinationStatus: status }]],
    })
    expect(account(bob.id)).toMatchObject(expected)
    expect(account().consumers).toBe(0)
  })

  test('stay where a lock needs them', () => {
    reserves('reserve', who, 30n)
    locks('set', A, who, 90n, 'All')
    expect(reserves('repatriate', who, bob.id, 30n, 'Free').result).toBe(20n)
  })

  test('with names are sorted, limited and freed apart', () => {
    reserves('reserveNamed', B, who, 5n)
    reserves('reserveNamed', A, who, 7n)
    reserves('reserveNamed', B, who, 1n)
    expect(chain.query.Balances.Reserves(who)).toEqual([
      { id: A, amount: 7n },
      { id: B, amount: 6n },
    ])
    expect(reserves('reserveNamed', C, who, 1n).error).toBe('Balances.TooManyReserves')
    expect(reserves('unreserveNamed', A, who, 10n).result).toBe(3n)
    expect(account().data.reserved).toBe(6n)
    reserves('unreserveNamed', B, who, 6n)
    expect(chain.query.Balances.Reserves.entries()).toEqual([])
  })
})

describe('holds', () => {
  test('add up, and are released by reason, with no event', () => {
    expect(holds('hold', 'Probe.First', who, 20n)).toEqual({ events: [] })
    holds('hold', 'Probe.Second', who, 30n)
    expect(account()).toMatchObject({ consumers: 1, data: { free: 50n, reserved: 50n } })
    expect(holds('release', 'Probe.First', who, 21n, 'Exact').error).toBe('Token.FundsUnavailable')
    expect(holds('release', 'Probe.First', who, 21n, 'BestEffort').result).toBe(20n)
    expect(chain.query.Balances.Holds(who)).toEqual([{ id: 'Probe.Second', amount: 30n }])
  })

  test('take frozen funds, but not the existential deposit', () => {
    freezes('set', 'Probe.First', who, 100n)
    expect(holds('hold', 'Probe.First', who, 91n).error).toBe('Token.FundsUnavailable')
    expect(holds('hold', 'Probe.First', who, 90n).error).toBeUndefined()
    expect(holds('hold', 'Probe.First', dave.id, 0n).error).toBe('Token.CannotCreateHold')
  })

  test('are burned past a freeze only by force', () => {
    holds('hold', 'Probe.First', who, 50n)
    freezes('set', 'Probe.First', who, 80n)
    expect(holds('burn', 'Probe.First', who, 21n, 'Exact', 'Polite').error).toBe('Token.Frozen')
    expect(holds('burn', 'Probe.First', who, 21n, 'BestEffort', 'Polite').result).toBe(20n)
    expect(holds('burn', 'Probe.First', who, 30n, 'Exact', 'Force').result).toBe(30n)
    expect(issuance()).toBe(150n)
  })
})

describe('locks and freezes', () => {
  test('overlap, and events say how the largest moved', () => {
    expect(locks('set', A, who, 40n, 'All').events).toEqual([['Locked', { who, amount: 40n }]])
    expect(freezes('set', 'Probe.First', who, 30n).events).toEqual([])
    expect(freezes('set', 'Probe.Second', who, 70n).events).toEqual([['Frozen', { who, amount: 30n }]])
    expect(freezes('set', 'Probe.Second', who, 0n).events).toEqual([['Thawed', { who, amount: 30n }]])
    expect(locks('set', A, who, 0n, 'All').events).toEqual([['Unlocked', { who, amount: 10n }]])
    expect(account()).toMatchObject({ consumers: 1, data: { free: 100n, frozen: 30n } })
    freezes('set', 'Probe.First', who, 0n)
    expect([account().consumers, chain.query.Balances.Freezes.entries(), chain.query.Balances.Locks.entries()]).toEqual(
      [0, [], []],
    )
  })

  test('stop a transfer, and reserved funds count towards them', () => {
    reserves('reserve', who, 20n)
    freezes('set', 'Probe.First', who, 60n)
    expect([send(41n), send(40n)]).toEqual(['Token.Frozen', undefined])
  })

  test('are never loosened by extending them', () => {
    locks('set', A, who, 40n, 'Fee')
    locks('extend', A, who, 10n, 'Misc')
    expect(chain.query.Balances.Locks(who)).toEqual([{ id: A, amount: 40n, reasons: 'All' }])
    for (const amount of [50n, 500n, 20n, 0n]) freezes('extend', 'Probe.First', who, amount)
    expect(freezes('frozen', 'Probe.First', who).result).toBe(500n)
  })

  test('freezes are limited in number', () => {
    const errors = ['First', 'Second', 'Third', 'First'].map((name) => freezes('set', `Probe.${name}`, who, 1n).error)
    expect(errors).toEqual([undefined, undefined, 'Balances.TooManyFreezes', undefined])
  })

  test('an account that does not exist takes a lock, but no freeze', () => {
    expect(freezes('set', 'Probe.First', dave.id, 5n)).toEqual({ error: 'NoProviders', events: [] })
    expect(locks('set', A, dave.id, 5n, 'All')).toEqual({ events: [['Locked', { who: dave.id, amount: 5n }]] })
    expect(chain.query.Balances.Locks(dave.id)).toHaveLength(1)
    expect(account(dave.id).data.frozen).toBe(0n)
  })
})

describe('free funds', () => {
  test('are minted from the existential deposit up to the largest issuance', () => {
    expect(fungible('mint', dave.id, 9n).error).toBe('Token.BelowMinimum')
    expect(fungible('mint', dave.id, 2n ** 128n - 200n).error).toBe('Arithmetic.Overflow')
    expect(fungible('mint', dave.id, 10n).events.map(([name]) => name)).toEqual(['NewAccount', 'Endowed', 'Minted'])
    expect(issuance()).toBe(210n)
  })

  test('are kept back as far as the preservation asks', () => {
    const reducible = () => ['Expendable', 'Protect', 'Preserve'].map((each) => fungible('reducible', who, each).result)
    expect(reducible()).toEqual([100n, 90n, 90n])
    attempt(chain, ({ System }) => System.accounts.addProvider(who))
    expect(reducible()).toEqual([100n, 100n, 90n])
  })
})

test.each([
  ['less than the existential deposit', [[alice.id, 9n]]],
  [
    'listed twice',
    [
      [alice.id, 10n],
      [alice.id, 10n],
    ],
  ],
])('genesis refuses a balance: %s', async (message, balances) => {
  await expect(newPlain({ genesis: { Balances: { balances } } })).rejects.toThrow(message)
})

test('no interface takes a negative amount', () => {
  const reason = 'Any.Reason'
  const attempts = [
    ({ holds }) => holds.hold(reason, who, -5n),
    ({ holds }) => holds.release(reason, who, -5n, 'Exact'),
    ({ fungible }) => fungible.transfer(who, bob.id, -5n, 'Expendable'),
    ({ fungible }) => fungible.destroy(-5n),
    ({ reserves }) => reserves.unreserve(who, -5n),
    ({ freezes }) => freezes.set(reason, who, -5n),
    ({ locks }) => locks.set(A, who, -5n, 'All'),
    ({ payouts }) => payouts.settle(who, -5n),
  ]
  for (const each of attempts)
    expect(() => chain.edit(({ pallets }) => each(pallets.Balances))).toThrow('no negative amount')
})

test('tryState finds funds that were never issued', () => {
  chain.tryState()
  chain.edit(({ storage }) => storage.System.Account.mutate(who, ({ data }) => void (data.free += 5n)))
  expect(() => chain.tryState()).toThrow('the total issuance is 200, and the accounts hold 205')
})
