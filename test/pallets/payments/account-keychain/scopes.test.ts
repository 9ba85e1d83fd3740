import { alice, bob, dave, eve } from '../../../..'
import { ZERO_HASH } from '../../../../core'
import { ALPHA, BETA, newPayments, type Payments, remark, transfer } from '../../../support/payments'
import { feeOf, succeeded } from '../../../support/receipts'
import { authorization, authorize, key, scope, scoped } from './support'

let chain: Payments
beforeEach(async () => void (chain = await newPayments()))

const { keyId } = key
const DENIED = 'AccountKeychain.CallNotAllowed'
const INVALID = 'AccountKeychain.InvalidCallScope'

const allowed = (...calls) =>
  calls.map((call) => {
    const { error } = chain.submit(key.signerFor(dave.id), call)
    return error === DENIED ? false : (error ?? true)
  })
const stored = (id = keyId) => chain.apis.AccountKeychainApi.getAllowedCalls({ account: dave.id, keyId: id })
const set = (...scopes) => chain.submit(dave, chain.tx.AccountKeychain.setAllowedCalls({ keyId, scopes }))
const remove = (target) =>
  chain.submit(dave, chain.tx.AccountKeychain.removeAllowedCalls({ keyId, target: scope(target).target }))
const toBob = (token = ALPHA) => transfer(chain, token, bob.id, 1n)
const keepingAlive = (target) => chain.tx.Assets.transferKeepAlive({ id: ALPHA, target, amount: 1n })
const approving = (delegate) => chain.tx.Assets.approveTransfer({ id: ALPHA, delegate, amount: 1n })

describe('an empty list', () => {
  test('of targets allows nothing, and the attempt pays its fee', () => {
    const receipt = chain.submit(authorize(chain, scoped()), remark(chain))
    expect([receipt.error, feeOf(receipt) > 0n]).toEqual([DENIED, true])
    expect(stored()).toEqual({ isScoped: true, scopes: [] })
  })

  test('of selectors allows every call of that target, and an asset is a target of its own', () => {
    authorize(chain, scoped(scope(ALPHA)))
    expect(allowed(toBob(), approving(eve.id), toBob(BETA), remark(chain))).toEqual([true, true, false, false])
  })

  test('of recipients allows anybody, for that call', () => {
    authorize(chain, scoped(scope(ALPHA, { transfer: [] })))
    expect(allowed(toBob(), transfer(chain, ALPHA, eve.id, 1n), keepingAlive(bob.id))).toEqual([true, true, false])
  })
})

test('each call has its own recipients, and either spelling of its name', () => {
  authorize(
    chain,
    scoped(scope(ALPHA, { transfer: [bob.id], transfer_keep_alive: [eve.id], approveTransfer: [eve.id] })),
  )
  expect(allowed(toBob(), keepingAlive(eve.id), approving(eve.id))).toEqual([true, true, true])
  expect(allowed(transfer(chain, ALPHA, eve.id, 1n), keepingAlive(bob.id), approving(bob.id))).toEqual([
    false,
    false,
    false,
  ])
  expect(allowed(keepingAlive({ type: 'Address32', value: eve.id }))).toEqual([false])
  expect(stored().scopes[0].selectorRules.map(({ selector }) => selector)).toEqual([
    'transfer',
    'transfer_keep_alive',
    'approve_transfer',
  ])
})

describe('changes', () => {
  test('the first scope restricts a key that was free, and a removal does not', () => {
    authorize(chain)
    succeeded(remove('System'))
    expect([stored(), stored(ZERO_HASH)]).toEqual(Array(2).fill({ isScoped: false, scopes: [] }))
    succeeded(set(scope('System')))
    expect(allowed(remark(chain), toBob())).toEqual([true, false])
  })

  test('setting replaces a target whole, and leaves the others', () => {
    authorize(chain, scoped(scope(ALPHA, { transfer: [bob.id] }), scope('System')))
    succeeded(set(scope(BETA), scope(ALPHA, { approve_transfer: [] })))
    expect(stored().scopes).toEqual([scope(ALPHA, { approve_transfer: [] }), scope('System'), scope(BETA)])
  })

  test('removing the last target leaves a key that can do nothing', () => {
    authorize(chain, scoped(scope(ALPHA)))
    succeeded(remove(BETA))
    expect([remove('assets').error, remove('Assets').error]).toEqual([INVALID, INVALID])
    expect(allowed(toBob())).toEqual([true])
    succeeded(remove(ALPHA))
    expect(allowed(toBob(), remark(chain))).toEqual([false, false])
  })

  test('a key has at most 64 targets', () => {
    authorize(chain, scoped(...Array.from({ length: 64 }, (_, asset) => scope(asset))))
    expect([set(scope(63)).error, set(scope(64)).error]).toEqual([undefined, INVALID])
  })
})

describe('an invalid scope', () => {
  test.each([
    ['a target twice', [scope(ALPHA), scope(ALPHA)]],
    ['no such pallet', [scope('Nowhere')]],
    ['a pallet with no calls', [scope('Aura')]],
    ['Assets with no asset', [scope('Assets')]],
    ['an asset of another pallet', [{ ...scope('System'), target: { pallet: 'System', asset: 1 } }]],
    ['no such call', [scope('System', { toString: [] })]],
    ['a selector twice', [scope(ALPHA, { transferKeepAlive: [], transfer_keep_alive: [] })]],
    ['recipients outside Assets', [scope('Balances', { transferKeepAlive: [bob.id] })]],
    ['recipients of a call that has none', [scope(ALPHA, { transferApproved: [bob.id] })]],
    ['a recipient twice', [scope(ALPHA, { transfer: [bob.id, bob.id] })]],
    ['the zero recipient', [scope(ALPHA, { transfer: [ZERO_HASH] })]],
  ])('has %s', (_fault, scopes) => {
    expect(chain.submit(dave, authorization(chain, scoped(...scopes))).error).toBe(INVALID)
    authorize(chain)
    expect(set(scope('Utility'), ...scopes).error).toBe(INVALID)
    expect(stored().isScoped).toBe(false)
  })

  test('is an empty change, or a list beside “any calls”', () => {
    expect(chain.submit(dave, authorization(chain, { allowedCalls: [scope('System')] })).error).toBe(INVALID)
    authorize(chain)
    expect(set().error).toBe(INVALID)
  })
})

describe('wrapping', () => {
  test('the wrapper must be in scope itself', () => {
    authorize(chain, scoped(scope(ALPHA)))
    expect(allowed(chain.tx.Utility.batch({ calls: [toBob()] }))).toEqual([false])
  })

  test('the call inside is checked, at any depth', () => {
    const wrappers = ['Utility', 'Proxy', 'Sudo'].map((pallet) => scope(pallet))
    const signer = authorize(chain, scoped(scope(ALPHA), ...wrappers), key, alice)
    chain.submit(eve, chain.tx.Proxy.addProxy({ delegate: alice.id, proxyType: 'Any', delay: 0 }))
    const { Utility, Proxy, Sudo } = chain.tx
    const calls = [toBob(BETA), toBob(ALPHA)]
    const call = Sudo.sudoAs({
      who: alice.id,
      call: Proxy.proxy({ real: eve.id, call: Utility.forceBatch({ calls }) }),
    })
    const receipt = chain.submit(signer, Utility.batchAll({ calls: [call] }))
    expect(receipt.event('Utility.ItemFailed').error).toBe(DENIED)
    expect(receipt.event('Assets.Transferred')).toEqual({ assetId: ALPHA, from: eve.id, to: bob.id, amount: 1n })
  })
})
