import { hexToU8a, stringToU8a, u8aConcat } from '@polkadot/util'
import { blake2AsHex } from '@polkadot/util-crypto'
import { alice, bob, charlie, dave, ROOT } from '../../../..'
import { type Frequency, funded, names, UNIT } from '../../../support'
import { balanceOf, failure } from '../../../support/funds'
import { RELEASES } from '../support'
import { act, appoint, BASE, payCharlie, PER_PROXY, resultOf } from './support'

describe.each(RELEASES)('release $release', ({ newChain }) => {
  let chain: Frequency
  beforeEach(async () => void (chain = await newChain()))

  const reserved = (who) => balanceOf(chain, who).reserved
  const dismiss = (proxyType, delay = 0, delegate = bob) =>
    chain.dispatch(alice.id, chain.tx.Proxy.removeProxy({ delegate: delegate.id, proxyType, delay }))

  test('the deposit follows the number of proxies, and the last one takes the entry with it', () => {
    const delegation = { delegator: alice.id, delegatee: bob.id, proxyType: 'Staking', delay: 3 }
    expect(appoint(chain, 'Staking', { delay: 3 }).event('Proxy.ProxyAdded')).toEqual(delegation)
    expect(appoint(chain, 'Any').event('Balances.Reserved').amount).toBe(PER_PROXY)
    expect([reserved(alice), chain.query.Proxy.Proxies(alice.id)[1]]).toEqual(Array(2).fill(BASE + 2n * PER_PROXY))
    expect(dismiss('Staking', 3).event('Proxy.ProxyRemoved')).toEqual(delegation)
    expect(reserved(alice)).toBe(BASE + PER_PROXY)
    dismiss('Any')
    expect([reserved(alice), chain.query.Proxy.Proxies.entries()]).toEqual([0n, []])
  })

  test('proxies are sorted by account, then by their type’s index, then by delay', () => {
    const sorted = [
      [dave, 'Staking', 0],
      [bob, 'Any', 2],
      [bob, 'Any', 256],
      [bob, 'NonTransfer', 0],
      [bob, 'Governance', 0],
      [bob, 'CancelProxy', 0],
      [charlie, 'Any', 0],
    ] as const
    for (const position of [5, 2, 6, 3, 0, 4, 1]) {
      const [delegate, proxyType, delay] = sorted[position]
      appoint(chain, proxyType, { delegate, delay })
    }
    expect(chain.query.Proxy.Proxies(alice.id)[0]).toEqual(
      sorted.map(([{ id }, proxyType, delay]) => ({ delegate: id, proxyType, delay })),
    )
  })

  test('an account cannot name itself, the same proxy twice, or more than 32', () => {
    const calls = Array.from({ length: 32 }, (_, delay) =>
      chain.tx.Proxy.addProxy({ delegate: bob.id, proxyType: 'Any', delay }),
    )
    expect(chain.dispatch(alice.id, chain.tx.Utility.batchAll({ calls })).error).toBeUndefined()
    expect(failure(appoint(chain, 'Any', { delegate: alice }))).toBe('Proxy.NoSelfProxy')
    expect(failure(appoint(chain, 'Any'))).toBe('Proxy.Duplicate')
    expect(failure(appoint(chain, 'Staking'))).toBe('Proxy.TooMany')
    expect(reserved(alice)).toBe(BASE + 32n * PER_PROXY)
  })

  test.each([
    [BASE + PER_PROXY - 1n, 'Balances.InsufficientBalance'],
    [BASE + PER_PROXY, 'ConsumerRemaining'],
  ])('an account with %p cannot pay for a proxy or a pure account: %s', (amount, error) => {
    const real = funded(chain, 'Poor', amount)
    expect(failure(appoint(chain, 'Any', { real }))).toBe(error)
    expect(failure(chain.dispatch(real.id, chain.tx.Proxy.createPure({ proxyType: 'Any', delay: 0, index: 0 })))).toBe(
      error,
    )
    expect(chain.query.Proxy.Proxies.entries()).toEqual([])
  })

  test('a proxy is only dismissed by its exact account, type and delay', () => {
    expect(failure(dismiss('Any'))).toBe('Proxy.NotFound')
    appoint(chain, 'Any')
    expect([dismiss('Staking'), dismiss('Any', 1), dismiss('Any', 0, charlie)].map(failure)).toEqual(
      Array(3).fill('Proxy.NotFound'),
    )
  })

  test('all proxies can be dismissed at once, with no event of the pallet’s, even if there are none', () => {
    appoint(chain, 'Any')
    appoint(chain, 'Staking')
    expect(names(chain.dispatch(alice.id, chain.tx.Proxy.removeProxies()))).toEqual(['Balances.Unreserved'])
    expect([reserved(alice), chain.query.Proxy.Proxies.entries()]).toEqual([0n, []])
    expect(chain.dispatch(alice.id, chain.tx.Proxy.removeProxies())).toMatchObject({ error: undefined, events: [] })
  })

  test.each([
    'proxy',
    'addProxy',
    'removeProxy',
    'removeProxies',
    'createPure',
    'killPure',
    'announce',
    'removeAnnouncement',
    'rejectAnnouncement',
    'proxyAnnounced',
  ])('%s needs a signed origin, and addresses that can be looked up', (name) => {
    const unknown = { type: 'Raw', value: new Uint8Array() }
    const call = chain.tx.Proxy[name]({
      ...{ real: unknown, delegate: unknown, spawner: unknown, proxyType: 'Any' },
      ...{ delay: 0, index: 0, height: 0, extIndex: 0, callHash: alice.id, call: payCharlie(chain) },
    })
    expect(failure(chain.dispatch(ROOT, call))).toBe('BadOrigin')
    const takesAddress = name !== 'removeProxies' && name !== 'createPure'
    expect(chain.dispatch(alice.id, call).error).toBe(takesAddress ? 'CannotLookup' : undefined)
  })

  describe('a pure account', () => {
    const creation = (proxyType = 'Any', index = 0) => chain.tx.Proxy.createPure({ proxyType, delay: 0, index })

    /** The first transaction of a block is its second extrinsic, after the timestamp. */
    function spawn(proxyType = 'Any', index = 0) {
      const receipt = chain.submit(bob, creation(proxyType, index))
      const real = { id: receipt.event('Proxy.PureCreated').pure }
      const kill = (wrong = {}) =>
        chain.tx.Proxy.killPure({
          spawner: bob.id,
          proxyType,
          index,
          height: receipt.block.number,
          extIndex: 1,
          ...wrong,
        })
      return { receipt, real, kill }
    }

    test('is derived from its spawner, block, extrinsic, type and index, and paid for by the spawner', () => {
      chain.produceBlocks(2)
      const { receipt } = spawn('CancelProxy', 0x0102)
      const pure = blake2AsHex(
        u8aConcat(stringToU8a('modlpy/proxy____'), hexToU8a(bob.id), hexToU8a('0x0300000001000000060201')),
      )
      expect(receipt.event('Proxy.PureCreated')).toEqual({
        pure,
        who: bob.id,
        proxyType: 'CancelProxy',
        disambiguationIndex: 0x0102,
      })
      expect(chain.query.Proxy.Proxies(pure)).toEqual([
        [{ delegate: bob.id, proxyType: 'CancelProxy', delay: 0 }],
        BASE + PER_PROXY,
      ])
      expect(reserved(bob)).toBe(BASE + PER_PROXY)
    })

    test('needs another index or type than the others of its transaction', () => {
      const calls = [creation(), creation('Any', 1), creation('Staking'), creation()]
      const receipt = chain.submit(bob, chain.tx.Utility.batch({ calls }))
      expect(receipt.event('Utility.BatchInterrupted')).toEqual({ index: 3, error: 'Proxy.Duplicate' })
    })

    test('spends through its proxy, and gives itself up to return the deposit', () => {
      const { real, kill } = spawn()
      chain.dispatch(alice.id, chain.tx.Balances.transferKeepAlive({ dest: real.id, value: 5n * UNIT }))
      expect(act(chain, payCharlie(chain), { real }).event('Balances.Transfer').from).toBe(real.id)
      expect(resultOf(act(chain, kill(), { real }))).toBeUndefined()
      expect(reserved(bob)).toBe(0n)
      expect(failure(act(chain, payCharlie(chain), { real }))).toBe('Proxy.NotProxy')
    })

    test('cannot be given up by its spawner directly, or with a wrong detail', () => {
      const { real, kill } = spawn()
      expect(failure(chain.dispatch(bob.id, kill()))).toBe('Proxy.NoPermission')
      for (const wrong of [
        { spawner: alice.id },
        { proxyType: 'Staking' },
        { index: 1 },
        { height: 2 },
        { extIndex: 0 },
      ]) {
        expect(resultOf(act(chain, kill(wrong), { real }))).toBe('Proxy.NoPermission')
      }
    })

    test('that dismisses all its proxies leaves the spawner’s deposit reserved', () => {
      expect(resultOf(act(chain, chain.tx.Proxy.removeProxies(), spawn()))).toBeUndefined()
      expect([reserved(bob), chain.query.Proxy.Proxies.entries()]).toEqual([BASE + PER_PROXY, []])
    })
  })
})
