/** The calls that name and dismiss proxies. */
import {
  AccountId,
  BlockNumber,
  compact,
  concatBytes,
  encode,
  hashOf,
  MultiAddress,
  toHex,
  tuple,
  type Type,
  u16,
  u32,
  utf8,
} from '../../../core'
import { call, ensureSigned, type Weights } from '../../../runtime'
import type { ProxyBenchmarks, ProxyConfig } from './config'
import type { ProxyContext, ProxyDefinition } from './declaration'
import { backed, depositFor } from './deposits'

const PURE_PREFIX = 'modlpy/proxy____'

type KilledPure = { pure: AccountId; spawner: AccountId; proxyType: string; disambiguationIndex: number }

const compareText = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0)

export function namingCalls(
  pallet: ProxyContext,
  config: ProxyConfig,
  weights: Weights<ProxyBenchmarks>,
  ProxyType: Type<string>,
  onKilled?: (killed: KilledPure) => void,
) {
  const { storage, emit, ensure, system, lookup } = pallet
  const { reserves, proxyDeposit, maxProxies } = config
  const definitionArgs = { delegate: MultiAddress, proxyType: ProxyType, delay: BlockNumber }

  /** The spawner, the block and the extrinsic that made the account, the proxy's type, and the spawner's own number. */
  const PureSeed = tuple(AccountId, BlockNumber, u32, ProxyType, u16)
  const pureAccount = (...seed: [AccountId, number, number, string, number]): AccountId =>
    hashOf(concatBytes([utf8(PURE_PREFIX), encode(PureSeed, seed)]))

  /** Types go by their indices, not their names. */
  const rank = ({ proxyType }: ProxyDefinition): string => toHex(encode(ProxyType, proxyType))
  const compare = (left: ProxyDefinition, right: ProxyDefinition): number =>
    compareText(left.delegate, right.delegate) || compareText(rank(left), rank(right)) || left.delay - right.delay

  function dismissAll(who: AccountId, depositor: AccountId): void {
    const [, deposit] = storage.Proxies.take(who)
    reserves.unreserve(depositor, deposit)
  }

  return {
    addProxy: call(
      {
        index: 1,
        doc: 'Names a proxy for the caller. With a delay, it must announce each call that many blocks ahead.',
        args: definitionArgs,
        weight: () => weights.addProxy(maxProxies),
      },
      (origin, { delegate, proxyType, delay }) => {
        const who = ensureSigned(origin)
        const added = { delegate: lookup(delegate), proxyType, delay }
        ensure(added.delegate !== who, 'NoSelfProxy')
        const [proxies, held] = storage.Proxies.get(who)
        ensure(
          proxies.every((proxy) => compare(proxy, added) !== 0),
          'Duplicate',
        )
        ensure(proxies.length < maxProxies, 'TooMany')
        storage.Proxies.set(who, backed(reserves, proxyDeposit, who, held, [...proxies, added].sort(compare)))
        emit('ProxyAdded', { delegator: who, delegatee: added.delegate, proxyType, delay })
      },
    ),
    removeProxy: call(
      {
        index: 2,
        doc: 'Dismisses the caller’s proxy that has this type and delay.',
        args: definitionArgs,
        weight: () => weights.removeProxy(maxProxies),
      },
      (origin, { delegate, proxyType, delay }) => {
        const who = ensureSigned(origin)
        const removed = { delegate: lookup(delegate), proxyType, delay }
        const [proxies, held] = storage.Proxies.get(who)
        const kept = proxies.filter((proxy) => compare(proxy, removed) !== 0)
        ensure(kept.length < proxies.length, 'NotFound')
        storage.Proxies.set(who, backed(reserves, proxyDeposit, who, held, kept))
        emit('ProxyRemoved', { delegator: who, delegatee: removed.delegate, proxyType, delay })
      },
    ),
    removeProxies: call(
      {
        index: 3,
        doc: 'Dismisses all of the caller’s proxies. A pure account that does so is lost, with its spawner’s deposit.',
        weight: () => weights.removeProxies(maxProxies),
      },
      (origin) => {
        const who = ensureSigned(origin)
        dismissAll(who, who)
      },
    ),
    createPure: call(
      {
        index: 4,
        doc: 'Makes an account without a key, with the caller as its proxy. The index tells apart those of one transaction.',
        args: { proxyType: ProxyType, delay: BlockNumber, index: u16 },
        weight: () => weights.createPure(maxProxies),
      },
      (origin, { proxyType, delay, index }) => {
        const who = ensureSigned(origin)
        const pure = pureAccount(who, system.blockNumber(), system.extrinsicIndex() ?? 0, proxyType, index)
        ensure(!storage.Proxies.has(pure), 'Duplicate')
        ensure(maxProxies > 0, 'TooMany')
        const deposit = depositFor(1, proxyDeposit)
        reserves.reserve(who, deposit)
        storage.Proxies.set(pure, [[{ delegate: who, proxyType, delay }], deposit])
        emit('PureCreated', { pure, who, proxyType, disambiguationIndex: index })
      },
    ),
    killPure: call(
      {
        index: 5,
        doc: 'Lets a pure account give itself up, by saying how it was made. Any funds left in it are lost.',
        args: {
          spawner: MultiAddress,
          proxyType: ProxyType,
          index: u16,
          height: compact(BlockNumber),
          extIndex: compact(u32),
        },
        weight: () => weights.killPure(maxProxies),
      },
      (origin, args) => {
        const who = ensureSigned(origin)
        const spawner = lookup(args.spawner)
        ensure(who === pureAccount(spawner, args.height, args.extIndex, args.proxyType, args.index), 'NoPermission')
        dismissAll(who, spawner)
        onKilled?.({ pure: who, spawner, proxyType: args.proxyType, disambiguationIndex: args.index })
      },
    ),
  }
}
