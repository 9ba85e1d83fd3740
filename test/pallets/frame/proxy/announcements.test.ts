import { blake2AsHex } from '@polkadot/util-crypto'
import { alice, bob, dave, eve } from '../../../..'
import { Call } from '../../../../core'
import { type Frequency, funded, names, UNIT } from '../../../support'
import { balanceOf, failure, skipTo } from '../../../support/funds'
import { RELEASES } from '../support'
import { act, appoint, BASE, payCharlie, PER_ANNOUNCEMENT, resultOf } from './support'

describe.each(RELEASES)('release $release', ({ newChain }) => {
  let chain: Frequency
  let call, callHash

  beforeEach(async () => {
    chain = await newChain()
    call = payCharlie(chain)
    callHash = blake2AsHex(chain.encode(Call, call))
    appoint(chain, 'Any', { delay: 3 })
  })

  const announcement = (real = alice) => chain.tx.Proxy.announce({ real: real.id, callHash })
  const announce = ({ real = alice, delegate = bob } = {}) => chain.dispatch(delegate.id, announcement(real))
  const carryOut = (more = {}) =>
    chain.dispatch(eve.id, chain.tx.Proxy.proxyAnnounced({ delegate: bob.id, real: alice.id, call, ...more }))
  const takeBack = (more = {}) =>
    chain.dispatch(bob.id, chain.tx.Proxy.removeAnnouncement({ real: alice.id, callHash, ...more }))
  const veto = (more = {}) => chain.tx.Proxy.rejectAnnouncement({ delegate: bob.id, callHash, ...more })
  const pending = () => chain.query.Proxy.Announcements(bob.id)[0]
  const reserved = () => balanceOf(chain, bob).reserved

  test('an announcement records its block, at the proxy’s expense', () => {
    expect(announce().event('Proxy.Announced')).toEqual({ real: alice.id, proxy: bob.id, callHash })
    expect(chain.query.Proxy.Announcements(bob.id)).toEqual([
      [{ real: alice.id, callHash, height: 2 }],
      BASE + PER_ANNOUNCEMENT,
    ])
    announce()
    expect(reserved()).toBe(BASE + 2n * PER_ANNOUNCEMENT)
  })

  test('anybody can carry it out once the delay has passed, and only once', () => {
    expect([act(chain, call), carryOut()].map(failure)).toEqual(['Proxy.Unannounced', 'Proxy.Unannounced'])
    skipTo(chain, announce().block.number + 2)
    expect(failure(carryOut())).toBe('Proxy.Unannounced')
    expect(names(carryOut())).toEqual(['Balances.Unreserved', 'Balances.Transfer', 'Proxy.ProxyExecuted'])
    expect([reserved(), chain.query.Proxy.Announcements.entries()]).toEqual([0n, []])
    expect(failure(carryOut())).toBe('Proxy.Unannounced')
  })

  test('it is good for that call and account alone, while the proxy is still named', () => {
    announce()
    appoint(chain, 'Any', { real: dave })
    chain.produceBlocks(3)
    expect(failure(carryOut({ call: payCharlie(chain, 2n * UNIT) }))).toBe('Proxy.Unannounced')
    expect(failure(carryOut({ real: dave.id }))).toBe('Proxy.Unannounced')
    expect(failure(carryOut({ forceProxyType: 'Staking' }))).toBe('Proxy.NotProxy')
    chain.dispatch(alice.id, chain.tx.Proxy.removeProxies())
    expect(failure(carryOut())).toBe('Proxy.NotProxy')
    expect(pending()).toHaveLength(1)
  })

  test('carrying it out uses up every copy that is old enough, and keeps the younger', () => {
    skipTo(chain, 2)
    announce()
    announce()
    announce()
    skipTo(chain, 6)
    expect(resultOf(carryOut())).toBeUndefined()
    expect([pending().map(({ height }) => height), reserved()]).toEqual([[4], BASE + PER_ANNOUNCEMENT])
  })

  test('it is used up even if the type’s filter refuses the call', () => {
    appoint(chain, 'Staking')
    announce()
    expect(resultOf(carryOut({ forceProxyType: 'Staking' }))).toBe('System.CallFiltered')
    expect(pending()).toEqual([])
  })

  test('a proxy without a delay leaves it open by acting directly', () => {
    appoint(chain, 'Any')
    announce()
    expect(resultOf(act(chain, call))).toBeUndefined()
    expect(pending()).toHaveLength(1)
  })

  test('only a proxy that can pay the deposit may announce, up to 32 calls', () => {
    expect(failure(announce({ delegate: dave }))).toBe('Proxy.NotProxy')
    const delegate = funded(chain, 'Poor', BASE)
    appoint(chain, 'Any', { delegate })
    expect(failure(announce({ delegate }))).toBe('Balances.InsufficientBalance')
    expect(
      chain.dispatch(bob.id, chain.tx.Utility.batchAll({ calls: Array(32).fill(announcement()) })).error,
    ).toBeUndefined()
    expect(failure(announce())).toBe('Proxy.TooMany')
  })

  test('the proxy can take back its announcements of a call for one account', () => {
    expect(failure(takeBack())).toBe('Proxy.NotFound')
    appoint(chain, 'Any', { real: dave })
    for (const real of [alice, dave, alice]) announce({ real })
    expect(failure(takeBack({ callHash: alice.id }))).toBe('Proxy.NotFound')
    expect(takeBack().event('Balances.Unreserved')).toEqual({ who: bob.id, amount: 2n * PER_ANNOUNCEMENT })
    expect(pending().map(({ real }) => real)).toEqual([dave.id])
  })

  test('the real account, or its cancelling proxy, can veto it, and the deposit goes back to the announcer', () => {
    announce()
    expect(failure(chain.dispatch(dave.id, veto()))).toBe('Proxy.NotFound')
    expect(failure(chain.dispatch(alice.id, veto({ callHash: alice.id })))).toBe('Proxy.NotFound')
    expect(chain.dispatch(alice.id, veto()).event('Balances.Unreserved').who).toBe(bob.id)
    announce()
    appoint(chain, 'CancelProxy', { delegate: dave })
    expect(resultOf(act(chain, veto(), { delegate: dave }))).toBeUndefined()
    expect([pending(), reserved()]).toEqual([[], 0n])
  })
})
