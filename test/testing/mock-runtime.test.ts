import {
  alice,
  bob,
  call,
  createChain,
  definePallet,
  ensureSigned,
  ferdie,
  mockRuntime,
  type Reserves,
  stable2506Pallets,
  u128,
  Utility,
  weight,
} from '../..'

const Bond = definePallet('Bond', { doc: 'Reserves funds.' }).implement((_, config: { currency: Reserves }) => ({
  calls: {
    bond: call({ index: 0, doc: 'Reserves.', args: { amount: u128 }, weight: () => weight(1) }, (origin, { amount }) =>
      config.currency.reserve(ensureSigned(origin), amount),
    ),
  },
}))

test('a pallet gets funded accounts, Balances’ interfaces and a clock, and pays no fees', async () => {
  const chain = await createChain(mockRuntime({ Bond }, { Bond: ({ Balances }) => ({ currency: Balances.reserves }) }))
  expect(chain.submit(ferdie, chain.tx.Bond.bond({ amount: 7n })).error).toBeUndefined()
  expect(chain.query.System.Account(ferdie.id).data).toMatchObject({ free: 10n ** 15n - 7n, reserved: 7n })
  expect(chain.query.Timestamp.Now()).toBeGreaterThanOrEqual(BigInt(Date.UTC(2025, 0, 1)))
})

test('the basic pallets, their configs and the genesis can be replaced', async () => {
  const { Balances } = stable2506Pallets
  const runtime = mockRuntime({ Utility, Balances }, { Balances: () => ({ existentialDeposit: 10n }) })
  const chain = await createChain(runtime, { genesis: { Balances: { balances: [[alice.id, 50n]] } } })
  expect(runtime.layout.Balances).toEqual([2, Balances])
  const transfer = chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: 9n })
  expect(chain.submit(alice, chain.tx.Utility.batchAll({ calls: [transfer] })).error).toBe('Token.BelowMinimum')
})

test('a mistake is named', async () => {
  expect(() => mockRuntime(Bond as never)).toThrow('as in mockRuntime({ Counter })')
  await expect(createChain(mockRuntime({ Bond }))).rejects.toThrow('Bond needs a config')
})
