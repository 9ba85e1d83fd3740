import { alice, bob, createChain } from 'palletry'
import { first } from './first'
import { second } from './second'

async function withGreetings() {
  const chain = await createChain(first)
  chain.submit(alice, chain.tx.Guestbook.sign({ greeting: 'Hello' }))
  chain.submit(bob, chain.tx.Guestbook.sign({ greeting: 'Hi' }))
  return chain
}

test('a guest signs, unless the greeting is too long', async () => {
  const chain = await withGreetings()
  expect(chain.submit(bob, chain.tx.Guestbook.sign({ greeting: 'o'.repeat(41) })).error).toBe('Guestbook.TooLong')
  expect(chain.query.Guestbook.Greetings(bob.id)).toBe('Hi')
})

test('trying the upgrade runs its checks and changes nothing', async () => {
  const chain = await withGreetings()
  expect(chain.tryUpgrade(second).refTime).toBeGreaterThan(0n)
  expect(chain.query.Guestbook.Greetings(alice.id)).toBe('Hello')
})

test('the upgrade gives stored greetings their new shape', async () => {
  const chain = (await withGreetings()).upgrade(second)
  expect(chain.query.Guestbook.Greetings(alice.id)).toEqual({ visits: 1, text: 'Hello' })
  const receipt = chain.submit(alice, chain.tx.Guestbook.sign({ greeting: 'Again' }))
  expect(receipt.event('Guestbook.Signed')).toEqual({ who: alice.id, visits: 2 })
  expect(chain.query.Guestbook.Guests()).toBe(2)
  chain.tryState()
})

test('tryState finds storage that breaks the pallet’s rule', async () => {
  const chain = (await withGreetings()).upgrade(second)
  chain.edit(({ storage }) => storage.Guestbook.Guests.set(7))
  expect(() => chain.tryState()).toThrow('the state of Guestbook: the count of guests is wrong')
})
