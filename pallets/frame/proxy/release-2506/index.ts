/** Proxy as of Polkadot SDK stable2506. */
import { type ProxyConfig as EarlierConfig, proxyPallet as earlierPallet, type ProxyPallet as EarlierPallet } from '..'
import { AccountId, alias, Balance, type Empty, enumeration, type Type, u16 } from '../../../../core'
import {
  type BenchmarksLike,
  call,
  type CallDefinition,
  definePallet,
  ensureSigned,
  event,
  type Pallet,
} from '../../../../runtime'
import type { Deposit } from '../config'
import { declare as declareEarlier } from '../declaration'
import { backed, depositFor } from '../deposits'
import { WEIGHTS } from './weights'

export interface ProxyConfig<Kind extends string = string> extends EarlierConfig<Kind> {
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

const DepositKind = enumeration('pallet_proxy::DepositKind', ['Proxies', 'Announcements'])

const declare = <Kind extends string>(ProxyType: Type<Kind>) => {
  const { declaration } = declareEarlier(ProxyType)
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
  ReturnType<EarlierPallet<Kind>['create']> & { readonly calls: { readonly pokeDeposit: CallDefinition<Empty> } }
>

interface BackedLists<Item> {
  get(who: AccountId): readonly [readonly Item[], bigint]
  set(who: AccountId, list: readonly [readonly Item[], bigint] | undefined): void
}

/** The Proxy pallet for a runtime's own `enumeration` of proxy types. */
export function proxyPallet<Kind extends string>(kinds: Type<Kind>): ProxyPallet<Kind> {
  const pallet = declare(alias<string>('ProxyType', kinds)).implement((pallet, config: ProxyConfig) => {
    const { storage, emit, lookup } = pallet
    const { weights: table = WEIGHTS } = config
    const earlier = earlierPallet<string>(kinds).create(pallet, { ...config, weights: table })
    const { killPure } = earlier.calls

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
      ...earlier,
      calls: {
        ...earlier.calls,
        killPure: call(killPure, (origin, args) => {
          killPure.handler(origin, args)
          const { spawner, proxyType, index } = args
          emit('PureKilled', {
            pure: ensureSigned(origin),
            spawner: lookup(spawner),
            proxyType,
            disambiguationIndex: index,
          })
        }),
        pokeDeposit: call(
          {
            index: 10,
            doc: 'Brings the caller’s deposits to today’s prices. It is free if any changes.',
            weight: pallet.weigh(table).pokeDeposit,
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
