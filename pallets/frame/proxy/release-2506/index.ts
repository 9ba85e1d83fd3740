/** Proxy as of Polkadot SDK stable2506. */
import { proxyConstants, type ProxyParts, type ProxyConfig as SharedConfig } from '..'
import { AccountId, alias, Balance, type Empty, enumeration, type Type, u16 } from '../../../../core'
import {
  type BenchmarksLike,
  type BenchmarksOf,
  call,
  type CallDefinition,
  definePallet,
  ensureSigned,
  event,
  type Pallet,
} from '../../../../runtime'
import { actingCalls } from '../acting-calls'
import { type Deposit, editingAnnouncements, editingProxies, type ProxyBenchmarks } from '../config'
import { sharedDeclaration } from '../declaration'
import { backed, depositFor } from '../deposits'
import { namingCalls } from '../naming-calls'

/** As measured for Frequency v2.0.1. */
const WEIGHTS = {
  proxy: (proxies) => ({ time: 17_964_014 + 27_630 * proxies, proof: 5201, reads: 1 }),
  proxyAnnounced: (pending, proxies) => editingAnnouncements(41_671_588 + 161_207 * pending + 39_551 * proxies, 3),
  removeAnnouncement: (pending, proxies) => editingAnnouncements(29_485_288 + 163_728 * pending + 21_472 * proxies, 2),
  rejectAnnouncement: (pending, proxies) => editingAnnouncements(29_893_250 + 162_195 * pending + 5839 * proxies, 2),
  announce: (pending, proxies) => editingAnnouncements(37_593_037 + 157_205 * pending + 32_195 * proxies, 3),
  addProxy: (proxies) => editingProxies(28_153_798 + 44_529 * proxies),
  removeProxy: (proxies) => editingProxies(28_253_663 + 40_318 * proxies),
  removeProxies: (proxies) => editingProxies(25_963_713 + 30_317 * proxies),
  createPure: (proxies) => editingProxies(29_736_376 + 19_103 * proxies),
  killPure: (proxies) => editingProxies(28_880_938 + 36_717 * proxies),
  pokeDeposit: () => ({ time: 49_363_000, proof: 6193, reads: 3, writes: 3 }),
} satisfies ProxyBenchmarks & BenchmarksOf<'pokeDeposit'>

export interface ProxyConfig<Kind extends string = string> extends SharedConfig<Kind> {
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

const DepositKind = enumeration('pallet_proxy::DepositKind', ['Proxies', 'Announcements'])

const declare = <Kind extends string>(ProxyType: Type<Kind>) => {
  const declaration = sharedDeclaration(ProxyType)
  const { ProxyExecuted, PureCreated, ...laterEvents } = declaration.events
  return definePallet('Proxy', {
    ...declaration,
    events: {
      ProxyExecuted,
      PureCreated,
      PureKilled: event('An account without a key gave itself up.', {
        pure: AccountId,
        spawner: AccountId,
        proxyType: ProxyType,
        disambiguationIndex: u16,
      }),
      ...laterEvents,
      DepositPoked: event('A deposit was brought to today’s price.', {
        who: AccountId,
        kind: DepositKind,
        oldDeposit: Balance,
        newDeposit: Balance,
      }),
    },
  })
}

export type ProxyPallet<Kind extends string> = Pallet<
  ReturnType<typeof declare<Kind>>['declaration'],
  ProxyConfig<Kind>,
  ProxyParts<Kind> & { readonly calls: { readonly pokeDeposit: CallDefinition<Empty> } }
>

interface BackedLists<Item> {
  get(who: AccountId): readonly [readonly Item[], bigint]
  set(who: AccountId, list: readonly [readonly Item[], bigint] | undefined): void
}

/** The Proxy pallet for a runtime's own `enumeration` of proxy types. */
export function proxyPallet<Kind extends string>(kinds: Type<Kind>): ProxyPallet<Kind> {
  const ProxyType = alias<string>('ProxyType', kinds)
  const pallet = declare(ProxyType).implement((pallet, config: ProxyConfig) => {
    const { storage, emit } = pallet
    const weights = pallet.weigh(config.weights ?? WEIGHTS)

    /** Returns whether the deposit has changed. */
    function reprice<Item>(
      who: AccountId,
      kind: 'Proxies' | 'Announcements',
      lists: BackedLists<Item>,
      price: Deposit,
    ): boolean {
      const [items, oldDeposit] = lists.get(who)
      const newDeposit = depositFor(items.length, price)
      lists.set(who, backed(config.reserves, price, who, oldDeposit, items))
      if (newDeposit !== oldDeposit) emit('DepositPoked', { who, kind, oldDeposit, newDeposit })
      return newDeposit !== oldDeposit
    }

    return {
      constants: proxyConstants(config),
      calls: {
        ...namingCalls(pallet, config, weights, ProxyType, (killed) => emit('PureKilled', killed)),
        ...actingCalls(pallet, config, weights, ProxyType),
        pokeDeposit: call(
          {
            index: 10,
            doc: 'Brings the caller’s deposits to today’s prices. It is free if any changes.',
            weight: weights.pokeDeposit,
          },
          (origin) => {
            const who = ensureSigned(origin)
            const changes = [
              reprice(who, 'Proxies', storage.Proxies, config.proxyDeposit),
              reprice(who, 'Announcements', storage.Announcements, config.announcementDeposit),
            ]
            return { paysFee: changes.includes(true) ? 'No' : 'Yes' }
          },
        ),
      },
    }
  })
  return pallet as unknown as ProxyPallet<Kind>
}
