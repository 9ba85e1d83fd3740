import { describe, isRecord, type Simplify } from '../core'
import { DEV_KEYS } from '../genesis/accounts'
import { Balances } from '../pallets/frame/balances/release-1.13'
import { System } from '../pallets/frame/system/release-1.13'
import { Timestamp } from '../pallets/frame/timestamp'
import type { AnyPallet, Configs, RuntimeDefinition } from '../runtime'

type Pallets = Readonly<Record<string, AnyPallet>>

interface Basics {
  readonly System: typeof System
  readonly Timestamp: typeof Timestamp
  readonly Balances: typeof Balances
}

type Indexed<P> = { readonly [Name in keyof P]: readonly [number, Extract<P[Name], AnyPallet>] }
export type MockLayout<P extends Pallets> = Indexed<Simplify<Omit<Basics, keyof P> & P>>

type OptionalIn<T, Keys> = Omit<T, Keys & keyof T> & Partial<Pick<T, Keys & keyof T>>
type MockConfigs<P extends Pallets> = OptionalIn<Configs<MockLayout<P>>, 'Balances'>

const ENDOWMENT = 10n ** 15n

/**
 * A runtime with System, Timestamp, Balances and then these pallets. It charges no fees, and each of the six
 * development accounts has 10^15.
 *
 *     const chain = await createChain(mockRuntime({ Counter }, { Counter: () => ({ limit: 10 }) }))
 */
export function mockRuntime<P extends Pallets>(
  pallets: P,
  ...[configs]: object extends MockConfigs<P> ? [configs?: MockConfigs<NoInfer<P>>] : [configs: MockConfigs<NoInfer<P>>]
): RuntimeDefinition<MockLayout<P>> {
  if (!isRecord(pallets) || typeof pallets.create === 'function') {
    throw new TypeError(`expected pallets by name, as in mockRuntime({ Counter }), got ${describe(pallets)}`)
  }
  const all = Object.entries({ System, Timestamp, Balances, ...pallets })
  const balances = Object.values(DEV_KEYS).map(({ id }) => [id, ENDOWMENT])
  return {
    name: 'mock',
    layout: Object.fromEntries(all.map(([name, pallet], index) => [name, [index, pallet]])) as never,
    settings: {
      version: { specName: 'mock', specVersion: 1 },
      pallets: { Balances: () => ({ existentialDeposit: 1n }), ...configs },
      genesis: () => ({ Balances: { balances } }),
    },
  }
}
