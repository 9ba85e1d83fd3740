import { charlie } from '../../../..'
import { attempt, newPlain, type Plain } from '../../../support/plain-chain'

const account = charlie.id

let chain: Plain
beforeEach(async () => {
  chain = await newPlain()
  chain.produceBlock()
})

const accounts = (method) => attempt(chain, ({ System }) => System.accounts[method](account))

test.each([
  ['Provider', 'Sufficient'],
  ['Sufficient', 'Provider'],
])('an account lives from its first %s to its last %s', (first, second) => {
  expect(accounts(`add${first}`).events).toEqual([['NewAccount', { account }]])
  expect(accounts(`add${second}`).events).toEqual([])
  expect(accounts(`remove${first}`).events).toEqual([])
  accounts('incrementNonce')
  expect(accounts(`remove${second}`).events).toEqual([['KilledAccount', { account }]])
  expect([accounts('exists').result, chain.query.System.Account(account).nonce]).toEqual([false, 0])
})

test('a consumer needs a provider, and keeps the last one', () => {
  accounts('addSufficient')
  expect(accounts('addConsumer').error).toBe('NoProviders')
  for (const method of ['addProvider', 'addProvider', 'addConsumer']) accounts(method)
  expect([accounts('removeProvider').error, accounts('removeProvider').error]).toEqual([undefined, 'ConsumerRemaining'])
  accounts('removeConsumer')
  expect(accounts('removeProvider').error).toBeUndefined()
})

test('consumers are limited in number, unless the limit is waived', () => {
  for (const method of ['addProvider', 'addConsumer', 'addConsumer']) accounts(method)
  expect(accounts('addConsumer').error).toBe('TooManyConsumers')
  accounts('addConsumerWithoutLimit')
  expect(chain.query.System.Account(account).consumers).toBe(3)
})
