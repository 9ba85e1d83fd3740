import fc from 'fast-check'
import { alice, bob, keyPair, paraAccount } from '../..'
import { chainAt, free, newNetwork, type Place, transfer, type TwoParas, UNIT } from './support'

const PLACES: Place[] = ['relay', 2000, 2001]
const PAYEES = [bob.id, keyPair('//Payee').id]

const move = fc.record({
  ends: fc.shuffledSubarray(PLACES, { minLength: 2, maxLength: 2 }),
  payee: fc.constantFrom(...PAYEES),
  // Some are too small for their fees or for a new account, and some are more than Alice has.
  amount: fc.oneof(fc.bigInt(1n, UNIT / 10n), fc.bigInt(UNIT, 1000n * UNIT), fc.constant(10n ** 7n * UNIT)),
  steps: fc.nat(1),
})

/** A chain's issuance, as the sum of its accounts, and what left those accounts without being spent. */
function books(network: TwoParas, place: Place) {
  const chain = chainAt(network, place)
  const events = Array.from({ length: chain.head.number }, (_, at) => chain.at(at + 1).query.System.Events()).flat()
  const sum = (name: string, amount: (data) => bigint) =>
    events.filter(({ event }) => event.name === name).reduce((total, { event }) => total + amount(event.data), 0n)
  const held = chain.query.System.Account.entries().reduce(
    (total, [, { data }]) => total + data.free + data.reserved,
    0n,
  )
  expect(chain.query.Balances.TotalIssuance()).toBe(held)
  const trapped = sum('AssetsTrapped', ({ assets }) => assets.value.reduce((total, { fun }) => total + fun.value, 0n))
  const fees = sum('TransactionFeePaid', ({ actualFee }) => actualFee) + sum('DustLost', ({ amount }) => amount)
  return { issued: held, trapped, fees }
}

test('random transfers among three chains leave each para’s tokens backed by its reserve', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(move, { minLength: 4, maxLength: 12 }), async (moves) => {
      const network = await newNetwork()
      const relayIssuance = books(network, 'relay').issued
      // Keyless calls pay no transaction fee, so only XCM moves tokens.
      for (const {
        ends: [from, to],
        payee,
        amount,
        steps,
      } of moves) {
        chainAt(network, from).dispatch(alice.id, transfer(network, from, to, payee, amount))
        network.step(steps)
      }
      const trace = network.settle()
      expect(trace.failures.filter(({ outcome }) => outcome === 'Queued')).toEqual([])
      for (const id of [2000, 2001] as const) {
        const { issued, trapped, fees } = books(network, id)
        expect(free(network, 'relay', paraAccount(id))).toBe(issued + trapped + fees)
      }
      // The relay chain burns what it charges for weight, and makes nothing.
      const { issued, trapped } = books(network, 'relay')
      const burned = relayIssuance - issued - trapped
      expect(burned).toBeGreaterThanOrEqual(0n)
      expect(burned).toBeLessThanOrEqual((BigInt(moves.length) * UNIT) / 10n)
    }),
    { seed: 5, numRuns: 12, endOnFailure: true },
  )
}, 120_000)
