/** The first release of a small chain. */
import { alice, bob } from 'palletry'
import {
  AccountId,
  blake2_128Concat,
  call,
  definePallet,
  defineRuntime,
  ensureSigned,
  event,
  map,
  text,
  weight,
} from 'palletry/kit'
import { Balances, Sudo, System } from 'palletry/pallets'

export const Guestbook = definePallet('Guestbook', {
  doc: 'One greeting from each account.',
  storageVersion: 1,
  storage: { Greetings: map(blake2_128Concat(AccountId), text, { doc: 'What each guest wrote.' }) },
  events: { Signed: event('A guest wrote a greeting.', { who: AccountId }) },
  errors: { TooLong: 'The greeting has too many characters.' },
}).implement(({ storage, emit, ensure }, config: { maxLength: number }) => ({
  calls: {
    sign: call(
      { index: 0, doc: 'Writes the caller’s greeting.', args: { greeting: text }, weight: () => weight(10_000_000) },
      (origin, { greeting }) => {
        const who = ensureSigned(origin)
        ensure(greeting.length <= config.maxLength, 'TooLong')
        storage.Greetings.set(who, greeting)
        emit('Signed', { who })
      },
    ),
  },
}))

export const first = defineRuntime({
  System: [0, System],
  Balances: [1, Balances],
  Sudo: [2, Sudo],
  Guestbook: [3, Guestbook],
}).configure({
  version: { specName: 'guestbook', specVersion: 1 },
  pallets: { Balances: () => ({ existentialDeposit: 1n }), Guestbook: () => ({ maxLength: 40 }) },
  genesis: () => ({
    Sudo: { key: alice.id },
    Balances: { balances: [alice, bob].map(({ id }) => [id, 1000n] as const) },
  }),
})
