import { alice, bob, charlie, NONE, ROOT } from '../../../..'
import { weight } from '../../../../core'
import { type Frequency, newFrequency, UNIT } from '../../../support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const free = (who) => chain.query.System.Account(who.id).data.free
const setBalance = () => chain.tx.Balances.forceSetBalance({ who: charlie.id, newFree: UNIT })

test('the key’s holder makes a call as root, for free', () => {
  const before = free(alice)
  const receipt = chain.submit(alice, chain.tx.Sudo.sudo({ call: setBalance() }))
  expect(receipt.event('Sudo.Sudid')).toEqual({ sudoResult: undefined })
  expect(free(charlie)).toBe(UNIT)
  expect(free(alice)).toBe(before)
})

test('anybody else fails, and pays', () => {
  const before = free(bob)
  expect(chain.submit(bob, chain.tx.Sudo.sudo({ call: setBalance() })).error).toBe('Sudo.RequireSudo')
  expect(free(bob)).toBeLessThan(before)
  expect(chain.dispatch(NONE, chain.tx.Sudo.sudo({ call: setBalance() })).error).toBe('BadOrigin')
})

test('the inner call’s failure is an event, not a failure of sudo', () => {
  const call = chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: UNIT })
  const receipt = chain.dispatch(ROOT, chain.tx.Sudo.sudo({ call }))
  expect(receipt.error).toBeUndefined()
  expect(receipt.event('Sudo.Sudid')).toEqual({ sudoResult: 'BadOrigin' })
})

test('an unchecked weight replaces the call’s own', () => {
  const receipt = chain.submit(
    alice,
    chain.tx.Sudo.sudoUncheckedWeight({ call: setBalance(), weight: weight(1000, 7) }),
  )
  expect(receipt.event('System.ExtrinsicSuccess').dispatchInfo.weight).toEqual(weight(84_280_000 + 1000, 7))
})

test('sudoAs acts in an account’s name', () => {
  const call = chain.tx.Balances.transferKeepAlive({ dest: charlie.id, value: UNIT })
  const receipt = chain.submit(alice, chain.tx.Sudo.sudoAs({ who: bob.id, call }))
  expect(receipt.event('Balances.Transfer')).toEqual({ from: bob.id, to: charlie.id, amount: UNIT })
  expect(receipt.event('Sudo.SudoAsDone')).toEqual({ sudoResult: undefined })
})

test('the key can be handed on, and given up', () => {
  expect(chain.submit(alice, chain.tx.Sudo.setKey({ new: bob.id })).event('Sudo.KeyChanged')).toEqual({
    old: alice.id,
    new: bob.id,
  })
  expect(chain.submit(alice, chain.tx.Sudo.removeKey()).error).toBe('Sudo.RequireSudo')
  expect(chain.submit(bob, chain.tx.Sudo.removeKey()).events).toContainEqual({ pallet: 'Sudo', name: 'KeyRemoved' })
  expect(chain.query.Sudo.Key()).toBeUndefined()
  expect(chain.dispatch(ROOT, chain.tx.Sudo.setKey({ new: bob.id })).event('Sudo.KeyChanged').old).toBeUndefined()
})

test('an address that is no account id cannot be looked up', () => {
  const call = chain.tx.Sudo.setKey({ new: { type: 'Address32', value: bob.id } })
  expect(chain.submit(alice, call).error).toBe('CannotLookup')
})
