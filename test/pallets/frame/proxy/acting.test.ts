import { alice, bob, charlie, createChain, dave } from '../../../..'
import { addWeights, enumeration } from '../../../../core'
import { covers } from '../../../../genesis/frequency/proxy-types'
import { allows } from '../../../../genesis/frequency/release-1.13/configs'
import { Balances } from '../../../../pallets/frame/balances/release-1.13'
import { proxyPallet } from '../../../../pallets/frame/proxy/release-1.13'
import { System } from '../../../../pallets/frame/system/release-1.13'
import { defineRuntime } from '../../../../runtime'
import { type Frequency, newFrequency, UNIT } from '../../../support'
import { balanceOf, failure } from '../../../support/funds'
import { announced, benchmark } from '../../../support/weights'
import { act, appoint, BASE, payCharlie, PER_ANNOUNCEMENT, PER_PROXY, resultOf } from './support'

const FILTERED = 'System.CallFiltered'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

test('a proxy moves the real account’s funds, and pays the fee itself', () => {
  appoint(chain, 'Any')
  const before = balanceOf(chain, alice).free
  const receipt = chain.submit(bob, chain.tx.Proxy.proxy({ real: alice.id, call: payCharlie(chain) }))
  expect(resultOf(receipt)).toBeUndefined()
  expect(receipt.event('Balances.Transfer')).toEqual({ from: alice.id, to: charlie.id, amount: UNIT })
  expect(receipt.event('TransactionPayment.TransactionFeePaid').who).toBe(bob.id)
  expect(balanceOf(chain, alice).free).toBe(before - UNIT)
})

test('the inner call’s failure is an event, not a failure of the proxy’s', () => {
  appoint(chain, 'Any')
  const receipt = act(chain, payCharlie(chain, 1n << 61n))
  expect([receipt.error, resultOf(receipt)]).toEqual([undefined, 'Token.FundsUnavailable'])
})

test('only the named account may act, and only as the named type', () => {
  appoint(chain, 'Any')
  for (const options of [{ delegate: dave }, { real: bob, delegate: alice }, { forceProxyType: 'Staking' }]) {
    expect(failure(act(chain, payCharlie(chain), options))).toBe('Proxy.NotProxy')
  }
})

test('of several types the first is used, unless one is forced', () => {
  appoint(chain, 'Governance')
  appoint(chain, 'NonTransfer', { delay: 5 })
  const call = chain.tx.Treasury.proposeSpend({ value: UNIT, beneficiary: bob.id })
  expect(failure(act(chain, call))).toBe('Proxy.Unannounced')
  expect(resultOf(act(chain, call, { forceProxyType: 'Governance' }))).toBeUndefined()
})

test('the type’s filter follows a call into batches and derived accounts', () => {
  appoint(chain, 'NonTransfer')
  const { batch, batchAll, asDerivative } = chain.tx.Utility
  const calls = [chain.tx.Msa.create(), payCharlie(chain)]
  expect(resultOf(act(chain, payCharlie(chain)))).toBe(FILTERED)
  expect(resultOf(act(chain, batchAll({ calls })))).toBe(FILTERED)
  expect(act(chain, batch({ calls })).event('Utility.BatchInterrupted')).toEqual({ index: 1, error: FILTERED })
  expect(resultOf(act(chain, asDerivative({ index: 0, call: payCharlie(chain) })))).toBe(FILTERED)
})

test('the chain’s own filter applies to every proxy', () => {
  appoint(chain, 'Any')
  expect(resultOf(act(chain, chain.tx.Utility.batch({ calls: [] })))).toBe(FILTERED)
})

test('a proxy’s proxy can act through it', () => {
  appoint(chain, 'Any')
  appoint(chain, 'Any', { real: bob, delegate: dave })
  const inner = chain.tx.Proxy.proxy({ real: alice.id, call: payCharlie(chain) })
  expect(act(chain, inner, { real: bob, delegate: dave }).event('Balances.Transfer').from).toBe(alice.id)
})

const TYPES = ['Any', 'NonTransfer', 'Governance', 'Staking', 'CancelProxy'] as const

test.each([
  ['Balances.transferKeepAlive', []],
  ['System.remark', []],
  ['Sudo.sudo', []],
  ['Passkey.proxy', []],
  ['Proxy.addProxy', []],
  ['Proxy.rejectAnnouncement', ['CancelProxy']],
  ['TimeRelease.transfer', []],
  ['TimeRelease.updateReleaseSchedules', []],
  ['TimeRelease.claim', ['NonTransfer']],
  ['TimeRelease.claimFor', ['NonTransfer']],
  ['Msa.create', ['NonTransfer']],
  ['Messages.addIpfsMessage', ['NonTransfer']],
  ['Schemas.createSchemaV3', ['NonTransfer']],
  ['StatefulStorage.upsertPage', ['NonTransfer']],
  ['Handles.claimHandle', ['NonTransfer']],
  ['FrequencyTxPayment.payWithCapacity', ['NonTransfer']],
  ['Capacity.unstake', ['NonTransfer']],
  ['Capacity.stake', ['NonTransfer', 'Staking']],
  ['Council.vote', ['NonTransfer', 'Governance']],
  ['TechnicalCommittee.vote', ['NonTransfer', 'Governance']],
  ['Treasury.proposeSpend', ['NonTransfer', 'Governance']],
  ['Utility.batch', ['NonTransfer', 'Governance']],
])('%s is open to Any and to %j', (fullName, types) => {
  const [pallet, name] = fullName.split('.')
  expect(TYPES.filter((type) => allows(type, { pallet, name, args: {} }))).toEqual(['Any', ...types])
})

test('Any covers every type, NonTransfer all but Any, and the rest only themselves', () => {
  expect(TYPES.map((type) => TYPES.filter((other) => covers(type, other)))).toEqual([
    TYPES,
    TYPES.slice(1),
    ['Governance'],
    ['Staking'],
    ['CancelProxy'],
  ])
})

test('on a chain with its own types, a proxy that may make any call still cannot reach above its type', async () => {
  const Rank = enumeration('ranks::Rank', ['Owner', 'Manager', 'Clerk'])
  const runtime = defineRuntime({
    System: [0, System],
    Balances: [1, Balances],
    Proxy: [2, proxyPallet(Rank)],
  }).configure({
    version: { specName: 'ranks', specVersion: 1 },
    pallets: {
      Balances: () => ({ existentialDeposit: 1n }),
      Proxy: ({ Balances }) => ({
        reserves: Balances.reserves,
        unrestricted: 'Owner',
        allows: () => true,
        covers: (rank, other) => rank === 'Owner' || other === 'Clerk',
        proxyDeposit: { base: 0n, factor: 0n },
        announcementDeposit: { base: 0n, factor: 0n },
        maxProxies: 4,
        maxPending: 2,
      }),
    },
  })
  const ranks = await createChain(runtime)
  const { addProxy, removeProxy, removeProxies, killPure } = ranks.tx.Proxy
  appoint(ranks, 'Manager')
  appoint(ranks, 'Owner', { delegate: dave })
  const ofDave = (proxyType) => ({ delegate: dave.id, proxyType, delay: 0 })
  const kill = killPure({ spawner: bob.id, proxyType: 'Manager', index: 0, height: 0, extIndex: 0 })
  for (const call of [addProxy(ofDave('Owner')), removeProxy(ofDave('Owner')), removeProxies(), kill]) {
    expect(resultOf(act(ranks, call))).toBe(FILTERED)
  }
  for (const call of [addProxy(ofDave('Clerk')), removeProxy(ofDave('Clerk'))])
    expect(resultOf(act(ranks, call))).toBeUndefined()
  expect(resultOf(act(ranks, removeProxies(), { delegate: dave }))).toBeUndefined()
})

test('the constants are Frequency’s', () => {
  expect(chain.constants.Proxy).toEqual({
    ProxyDepositBase: BASE,
    ProxyDepositFactor: PER_PROXY,
    MaxProxies: 32,
    MaxPending: 32,
    AnnouncementDepositBase: BASE,
    AnnouncementDepositFactor: PER_ANNOUNCEMENT,
  })
})

test.each([
  ['proxy', benchmark(12_791_458 + 32 * 42_767, 5201, 2, 1)],
  ['proxyAnnounced', benchmark(33_157_372 + 32 * (136_193 + 113_369), 6193, 4, 3)],
])('%s adds its own weight to the inner call’s, and takes its class', (name, overhead) => {
  const call = chain.tx.Treasury.removeApproval({ proposalId: 0 })
  expect(announced(chain, chain.tx.Proxy[name]({ real: alice.id, delegate: bob.id, call }))).toEqual({
    weight: addWeights(overhead, announced(chain, call).weight),
    class: 'Operational',
  })
})
