/** The second release counts each guest's visits, so a stored greeting changes from a text to a struct. */
import {
  AccountId,
  blake2_128Concat,
  call,
  definePallet,
  defineRuntime,
  ensureSigned,
  event,
  map,
  migration,
  struct,
  text,
  u32,
  value,
  weight,
} from 'palletry/kit'
import { Balances, Sudo, System } from 'palletry/pallets'

const Greeting = struct('pallet_guestbook::Greeting', { visits: u32, text })

export const Guestbook = definePallet('Guestbook', {
  doc: 'The latest greeting from each account, and how often it came.',
  storageVersion: 2,
  storage: {
    Greetings: map(blake2_128Concat(AccountId), Greeting, { doc: 'What each guest wrote last.' }),
    Guests: value(u32, { default: 0, doc: 'How many accounts have signed.' }),
  },
  events: { Signed: event('A guest wrote a greeting.', { who: AccountId, visits: u32 }) },
  errors: { TooLong: 'The greeting has too many characters.' },
}).implement(({ storage, emit, ensure, price }, config: { maxLength: number }) => {
  const countGreetings = (): number => [...storage.Greetings.keys()].length

  return {
    calls: {
      sign: call(
        { index: 0, doc: 'Writes the caller’s greeting.', args: { greeting: text }, weight: () => weight(10_000_000) },
        (origin, { greeting }) => {
          const who = ensureSigned(origin)
          ensure(greeting.length <= config.maxLength, 'TooLong')
          const visits = (storage.Greetings.get(who)?.visits ?? 0) + 1
          if (visits === 1) storage.Guests.mutate((guests) => guests + 1)
          storage.Greetings.set(who, { visits, text: greeting })
          emit('Signed', { who, visits })
        },
      ),
    },
    migrations: [
      migration({
        from: 1,
        to: 2,
        preUpgrade: countGreetings,
        migrate() {
          const guests = storage.Greetings.translate(text, (old) => ({ visits: 1, text: old }))
          storage.Guests.set(guests)
          return price({ reads: guests, writes: guests + 1 })
        },
        postUpgrade(before) {
          if (countGreetings() !== before) throw new Error('a greeting was lost')
        },
      }),
    ],
    hooks: {
      tryState() {
        if (storage.Guests.get() !== countGreetings()) throw new Error('the count of guests is wrong')
      },
    },
  }
})

export const second = defineRuntime({
  System: [0, System],
  Balances: [1, Balances],
  Sudo: [2, Sudo],
  Guestbook: [3, Guestbook],
}).configure({
  version: { specName: 'guestbook', specVersion: 2 },
  pallets: { Balances: () => ({ existentialDeposit: 1n }), Guestbook: () => ({ maxLength: 40 }) },
})
