/** These judge by balances, approvals and events, and keep their own account of what the key may do. */
import fc from 'fast-check'
import { alice, bob, dave, eve } from '../../../..'
import { sum } from '../../../../core'
import { refusal } from '../../../support'
import { seeded } from '../../../support/arbitrary'
import { addPool, ALPHA, balance, BETA, newPayments, type Payments } from '../../../support/payments'
import { authorize, key, limited, nextBlockAt, now, REFUSED, scope, scoped } from './support'

const TOKENS = [ALPHA, BETA]
/** Alice has the key, the sudo key and both assets' roles, and is Dave's proxy. Bob and Eve only receive. */
const SOURCES = [alice.id, dave.id]
const RECIPIENTS = [bob.id, eve.id]
const PAYING = ['transfer', 'transferKeepAlive', 'approveTransfer']

let base: Payments
beforeAll(async () => {
  base = await newPayments()
  base.submit(dave, base.tx.Proxy.addProxy({ delegate: alice.id, proxyType: 'Any', delay: 0 }))
  addPool(base, BETA, ALPHA)
})

const call = (pallet, name, args) => ({ pallet, name, args })
const token = fc.constantFrom(...TOKENS)
const recipient = fc.constantFrom(...RECIPIENTS)
const source = fc.constantFrom(...SOURCES)
const amount = fc.bigInt(1n, 40_000n)

const payment = fc
  .tuple(fc.constantFrom(...PAYING), token, recipient, amount)
  .map(([name, id, to, amount]) => call('Assets', name, { id, target: to, delegate: to, amount }))

const wrapped = (leaf) =>
  fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 3 }, { arbitrary: leaf, weight: 2 }, tie('batch'), tie('other')),
    batch: fc
      .tuple(fc.constantFrom('batch', 'batchAll', 'forceBatch'), fc.array(tie('any'), { minLength: 1, maxLength: 3 }))
      .map(([name, calls]) => call('Utility', name, { calls })),
    other: fc.tuple(tie('any'), source).chain(([inner, who]) =>
      fc.constantFrom(
        call('Proxy', 'proxy', { real: dave.id, call: inner }),
        call('Sudo', 'sudoAs', { who, call: inner }),
        call('Sudo', 'sudo', {
          call: call('Utility', 'dispatchAs', {
            asOrigin: { pallet: 'System', value: { type: 'Signed', value: who } },
            call: inner,
          }),
        }),
      ),
    ),
  })).any

test('no sequence of calls lets a key spend past its limit', () => {
  const otherCall = fc
    .tuple(token, source, recipient, amount)
    .chain(([id, who, to, amount]) =>
      fc.constantFrom(
        call('Assets', 'forceTransfer', { id, source: who, dest: to, amount }),
        call('Assets', 'burn', { id, who, amount }),
        call('FeeManager', 'mint', { userToken: 3 - id, validatorToken: id, amount, to }),
        call('FeeManager', 'rebalanceSwap', { userToken: BETA, validatorToken: ALPHA, amountOut: amount / 100n, to }),
        call('FeeManager', 'setUserToken', { token: id }),
        call('AccountKeychain', 'updateSpendingLimit', { keyId: key.keyId, token: id, newLimit: 10n ** 12n }),
      ),
    )
  const step = fc.record({
    call: wrapped(fc.oneof(payment, otherCall)),
    wait: fc.bigInt(6n, 40n),
    tip: fc.bigInt(0n, 2000n),
  })
  const limit = fc.record({ max: fc.bigInt(0n, 80_000n), period: fc.constantFrom(0n, 60n, 150n) })
  const seen = { refused: 0, exceeded: 0, spent: 0 }

  fc.assert(
    fc.property(fc.tuple(limit, limit), fc.array(step, { minLength: 6, maxLength: 12 }), (limits, steps) => {
      const chain = base.fork()
      const signer = authorize(
        chain,
        limited(...limits.map(({ max, period }, at) => [TOKENS[at], max, period])),
        key,
        alice,
      )
      const start = now(chain)
      const unpromised = (id) =>
        sum(SOURCES.map((who) => balance(chain, id, who))) -
        sum(chain.query.Assets.Approvals.entries(id).map(([, { amount }]) => amount))
      const spentIn = new Map<string, bigint>()

      for (const { call, wait, tip } of steps) {
        const before = TOKENS.map(unpromised)
        nextBlockAt(chain, now(chain) + wait)
        const reason = refusal(
          () => (seen.exceeded += Number(chain.submit(signer, call, { tip }).error?.endsWith('Exceeded') ?? false)),
        )
        expect(['not refused', REFUSED.overLimit]).toContain(reason)
        seen.refused += Number(reason === REFUSED.overLimit)
        for (const [at, { max, period }] of limits.entries()) {
          const window = `${at} ${period && (now(chain) - start) / period}`
          const spent = (spentIn.get(window) ?? 0n) + before[at] - unpromised(TOKENS[at])
          spentIn.set(window, spent)
          seen.spent += Number(spent > max / 2n)
          expect(spent).toBeLessThanOrEqual(max)
          expect(
            chain.apis.AccountKeychainApi.getRemainingLimit({ account: alice.id, keyId: key.keyId, token: TOKENS[at] }),
          ).toBe(max - spent)
        }
      }
    }),
    seeded(12),
  )
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(2)
})

test('no sequence of calls lets a key act outside its scope', () => {
  const rules = fc.dictionary(fc.constantFrom(...PAYING), fc.subarray(RECIPIENTS), { maxKeys: 2 })
  const permissions = fc.tuple(fc.option(rules), fc.option(rules))
  const widening = token.map((id) =>
    call('AccountKeychain', 'setAllowedCalls', { keyId: key.keyId, scopes: [scope(id)] }),
  )
  const remarking = fc.constant(call('System', 'remarkWithEvent', { remark: new Uint8Array() }))
  const calls = fc.array(wrapped(fc.oneof({ arbitrary: payment, weight: 4 }, widening, remarking)), {
    minLength: 6,
    maxLength: 12,
  })
  const seen = { allowed: 0, denied: 0 }

  fc.assert(
    fc.property(permissions, calls, (permissions, calls) => {
      const chain = base.fork()
      const assets = permissions.flatMap((rules, at) => (rules ? [scope(TOKENS[at], rules)] : []))
      const others = ['Utility', 'Proxy', 'Sudo', 'AccountKeychain'].map((pallet) => scope(pallet))
      const signer = authorize(chain, scoped(...assets, ...others), key, alice)
      function permits(name, id, to) {
        const rules = permissions[TOKENS.indexOf(id)]
        if (!rules) return false
        return Object.keys(rules).length === 0 || rules[name]?.length === 0 || (rules[name]?.includes(to) ?? false)
      }
      // Each payment gets an amount of its own, by which its event is traced back to it.
      const payments = []
      function numbered({ pallet, name, args }) {
        if (pallet === 'Assets')
          return call(pallet, name, { ...args, amount: BigInt(payments.push([name, args.id, args.target])) })
        return call(pallet, name, { ...args, call: args.call && numbered(args.call), calls: args.calls?.map(numbered) })
      }

      for (const each of calls) {
        const { error, events } = chain.submit(signer, numbered(each))
        if (each.pallet === 'Assets') expect(error === undefined).toBe(permits(...payments.at(-1)))
        seen.denied += Number(error === 'AccountKeychain.CallNotAllowed')
        for (const { name, data } of events) {
          expect(name).not.toBe('Remarked')
          if (name !== 'Transferred' && name !== 'ApprovedTransfer') continue
          expect(permits(...payments[Number(data.amount) - 1])).toBe(true)
          seen.allowed++
        }
      }
    }),
    seeded(12),
  )
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10)
})
