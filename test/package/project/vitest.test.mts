import { ApiPromise } from '@polkadot/api'
import { alice, createChain, matchers } from 'palletry'
import { expect, test } from 'vitest'
import { runtime } from './runtime.js'

expect.extend(matchers)

test('a pallet, the matchers and polkadot.js work together', { timeout: 60_000 }, async () => {
  const chain = await createChain(runtime)
  const raise = (by: number, nonce?: number) => chain.submit(alice, chain.tx.Counter.raise({ by }), { nonce })
  expect(raise(3)).toHaveEmitted('Counter.Raised', { to: expect.any(Number) })
  expect(raise(8)).toHaveFailedWith('Counter.TooHigh')
  expect(() => raise(1, 0)).toBeRefused('Invalid.Stale')
  await expect(async () => raise(0)).toChangeBalance(chain, alice, 0n)
  expect(() => expect(raise(1)).toHaveEmitted('Counter.Raised', { to: 9 })).toThrow('Counter.Raised { to: 4 }')
  // @ts-expect-error no such error
  expect(raise(8)).not.toHaveFailedWith('Counter.TooLow')
  const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  expect(chain.polkadotJsRegistry().chainSS58).toBe(api.registry.chainSS58)
  await api.disconnect()
})
