/** The calls with which a proxy acts for an account, and gives notice of that. */
import {
  type AccountId,
  addWeights,
  Call,
  Hash,
  hashOf,
  MultiAddress,
  option,
  signed,
  type Type,
  type Weight,
} from '../../../core'
import { type Announced, call, ensureSigned, type Weights, withFilter } from '../../../runtime'
import type { ProxyBenchmarks, ProxyConfig } from './config'
import type { Announcement, ProxyContext, ProxyDefinition } from './declaration'
import { backed } from './deposits'

export function actingCalls(
  pallet: ProxyContext,
  config: ProxyConfig,
  weights: Weights<ProxyBenchmarks>,
  ProxyType: Type<string>,
) {
  const { storage, emit, ensure, fail, runtime, system, lookup } = pallet
  const { reserves, announcementDeposit, maxProxies, maxPending } = config
  const actingArgs = { real: MultiAddress, forceProxyType: option(ProxyType), call: Call }

  function around(inner: Call, overhead: Weight): Announced {
    const info = runtime.dispatchInfo(inner)
    // The benchmarks leave out the real account's own entry.
    return { weight: addWeights(overhead, pallet.price({ reads: 1, writes: 1 }), info.weight), class: info.class }
  }

  /** The first that matches, even if a later one would allow more. */
  function findProxy(real: AccountId, delegate: AccountId, kind?: string): ProxyDefinition {
    const [proxies] = storage.Proxies.get(real)
    const matches = (proxy: ProxyDefinition): boolean =>
      proxy.delegate === delegate && (kind === undefined || proxy.proxyType === kind)
    return proxies.find(matches) ?? fail('NotProxy')
  }

  /** A proxy can neither give out nor take away more power than it has. */
  function oversteps(kind: string, { pallet: owner, name, args }: Call): boolean {
    if (owner !== pallet.name) return false
    if (name === 'addProxy' || name === 'removeProxy') return !config.covers(kind, (args as ProxyDefinition).proxyType)
    return (name === 'removeProxies' || name === 'killPure') && kind !== config.unrestricted
  }

  function act(real: AccountId, { proxyType }: ProxyDefinition, inner: Call): void {
    const origin = withFilter(signed(real), (each) => !oversteps(proxyType, each) && config.allows(proxyType, each))
    emit('ProxyExecuted', { result: runtime.dispatch(origin, inner).error })
  }

  /** Removes every announcement of this call that is at least `age` blocks old. Returns whether there was any. */
  function withdraw(delegate: AccountId, real: AccountId, callHash: Hash, age = 0): boolean {
    const now = system.blockNumber()
    const matches = (each: Announcement): boolean =>
      each.real === real && each.callHash === callHash && Math.max(now - each.height, 0) >= age
    const [pending, held] = storage.Announcements.get(delegate)
    const kept = pending.filter((each) => !matches(each))
    if (kept.length === pending.length) return false
    storage.Announcements.set(delegate, backed(reserves, announcementDeposit, delegate, held, kept))
    return true
  }

  return {
    proxy: call(
      {
        index: 0,
        doc: 'Makes a call for an account whose proxy the caller is, without a delay.',
        args: actingArgs,
        weight: ({ call }) => around(call, weights.proxy(maxProxies)),
      },
      (origin, args) => {
        const who = ensureSigned(origin)
        const real = lookup(args.real)
        const proxy = findProxy(real, who, args.forceProxyType)
        ensure(proxy.delay === 0, 'Unannounced')
        act(real, proxy, args.call)
      },
    ),
    announce: call(
      {
        index: 6,
        doc: 'Gives notice, by its hash, of a call that the caller will make as an account’s proxy.',
        args: { real: MultiAddress, callHash: Hash },
        weight: () => weights.announce(maxPending, maxProxies),
      },
      (origin, { callHash, ...args }) => {
        const who = ensureSigned(origin)
        const real = lookup(args.real)
        findProxy(real, who)
        const [pending, held] = storage.Announcements.get(who)
        ensure(pending.length < maxPending, 'TooMany')
        const all = [...pending, { real, callHash, height: system.blockNumber() }]
        storage.Announcements.set(who, backed(reserves, announcementDeposit, who, held, all))
        emit('Announced', { real, proxy: who, callHash })
      },
    ),
    removeAnnouncement: call(
      {
        index: 7,
        doc: 'Lets a proxy take back its notice of a call.',
        args: { real: MultiAddress, callHash: Hash },
        weight: () => weights.removeAnnouncement(maxPending, maxProxies),
      },
      (origin, { real, callHash }) => ensure(withdraw(ensureSigned(origin), lookup(real), callHash), 'NotFound'),
    ),
    rejectAnnouncement: call(
      {
        index: 8,
        doc: 'Lets an account veto a call that its proxy gave notice of.',
        args: { delegate: MultiAddress, callHash: Hash },
        weight: () => weights.rejectAnnouncement(maxPending, maxProxies),
      },
      (origin, { delegate, callHash }) => {
        const real = ensureSigned(origin)
        ensure(withdraw(lookup(delegate), real, callHash), 'NotFound')
      },
    ),
    proxyAnnounced: call(
      {
        index: 9,
        doc: 'Lets anybody make a call that a proxy gave notice of, once its delay has passed.',
        args: { delegate: MultiAddress, ...actingArgs },
        weight: ({ call }) => around(call, weights.proxyAnnounced(maxPending, maxProxies)),
      },
      (origin, args) => {
        ensureSigned(origin)
        const delegate = lookup(args.delegate)
        const real = lookup(args.real)
        const proxy = findProxy(real, delegate, args.forceProxyType)
        ensure(withdraw(delegate, real, hashOf(runtime.encode(Call, args.call)), proxy.delay), 'Unannounced')
        act(real, proxy, args.call)
      },
    ),
  }
}
