import { alice, bob, charlie } from '../../../..'
import { UNIT } from '../../../support'

export const BASE = 2_000_800_000n
export const PER_PROXY = 3_300_000n
export const PER_ANNOUNCEMENT = 6_600_000n

export const appoint = (chain, proxyType, { delay = 0, real = alice, delegate = bob } = {}) =>
  chain.dispatch(real.id, chain.tx.Proxy.addProxy({ delegate: delegate.id, proxyType, delay }))

export const act = (chain, call, { forceProxyType = undefined, real = alice, delegate = bob } = {}) =>
  chain.dispatch(delegate.id, chain.tx.Proxy.proxy({ real: real.id, forceProxyType, call }))

/** How the call that the proxy made ended. */
export const resultOf = (receipt) => receipt.event('Proxy.ProxyExecuted').result

export const payCharlie = (chain, value = UNIT) => chain.tx.Balances.transferKeepAlive({ dest: charlie.id, value })
