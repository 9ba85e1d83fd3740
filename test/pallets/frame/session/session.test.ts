import { stringToHex } from '@polkadot/util'
import { alice, bob, keyPair, ROOT } from '../../../..'
import { devValidator } from '../../../../genesis/relay/validators'
import {
  asRoot,
  eventsOf,
  funded,
  newRelay,
  nextSession,
  produceUpTo,
  type Relay,
  relayWith,
} from '../../../support/relay'

let chain: Relay
beforeEach(async () => void (chain = await newRelay()))

const keysOf = (byte: string) => {
  const key = `0x${byte.repeat(32)}` as const
  const beefy = `${key}${byte}` as const
  return { grandpa: key, babe: key, paraValidator: key, paraAssignment: key, authorityDiscovery: key, beefy }
}
const setKeys = (keys) => chain.tx.Session.setKeys({ keys, proof: new Uint8Array() })
const consumers = (who) => chain.query.System.Account(who).consumers
const ownedBy = (who) =>
  chain.query.Session.KeyOwner.entries()
    .filter(([, owner]) => owner === who)
    .map(([[typedKey]]) => typedKey)
const stashOf = (name) => keyPair(`//${name}//stash`).id

test('a session begins every ten blocks', () => {
  expect(eventsOf(produceUpTo(chain, 9), 'Session')).toEqual([])
  expect(eventsOf(chain.produceBlock(), 'Session')).toEqual([['NewSession', { sessionIndex: 1 }]])
  produceUpTo(chain, 29)
  expect(chain.query.Session.CurrentIndex()).toBe(2)
  expect(chain.query.Session.QueuedChanged()).toBe(false)
})

test('the first block of a session has room for transactions', () => {
  produceUpTo(chain, 9)
  expect(chain.submit(alice, chain.tx.System.remark({ remark: new Uint8Array() })).block.number).toBe(10)
})

test('keys are stored under their purposes, and hold one consumer however often they are set', () => {
  const { id } = funded(chain, 'Newcomer')
  for (const byte of ['01', '01', '02']) expect(chain.dispatch(id, setKeys(keysOf(byte))).error).toBeUndefined()
  const { babe, beefy } = keysOf('02')
  const purposes = ['gran', 'babe', 'para', 'asgn', 'audi'].map((name) => [stringToHex(name), babe])
  expect(ownedBy(id).sort()).toEqual([...purposes, [stringToHex('beef'), beefy]].sort())
  expect(chain.query.Session.NextKeys(id)).toEqual(keysOf('02'))
  expect(consumers(id)).toBe(1)

  expect(chain.dispatch(id, chain.tx.Session.purgeKeys()).error).toBeUndefined()
  expect([ownedBy(id), chain.query.Session.NextKeys(id), consumers(id)]).toEqual([[], undefined, 0])
  expect(chain.dispatch(id, chain.tx.Session.purgeKeys()).error).toBe('Session.NoKeys')
})

test('a key that another account has for the same purpose is refused, and the old keys stay', () => {
  chain.dispatch(alice.id, setKeys(keysOf('01')))
  chain.dispatch(bob.id, setKeys(keysOf('02')))
  const taken = { ...keysOf('03'), beefy: keysOf('01').beefy }
  expect(chain.dispatch(bob.id, setKeys(taken)).error).toBe('Session.DuplicatedKey')
  expect(chain.query.Session.NextKeys(bob.id)).toEqual(keysOf('02'))
  expect(ownedBy(bob.id)).toHaveLength(6)
})

test('only an account that exists sets keys', () => {
  expect(chain.dispatch(keyPair('//Nobody').id, setKeys(keysOf('01'))).error).toBe('Session.NoAccount')
  expect(chain.dispatch(ROOT, setKeys(keysOf('01'))).error).toBe('BadOrigin')
  expect(chain.dispatch(ROOT, chain.tx.Session.purgeKeys()).error).toBe('BadOrigin')
})

test('a validator’s new keys are queued for a session and then used, which clears the list of the barred', () => {
  chain.edit(({ storage }) => storage.Session.DisabledValidators.set([1]))
  asRoot(chain, chain.tx.Balances.forceSetBalance({ who: stashOf('Alice'), newFree: 10n ** 12n }))
  expect(chain.dispatch(stashOf('Alice'), setKeys(keysOf('01'))).error).toBeUndefined()
  nextSession(chain)
  expect(chain.query.Session.QueuedKeys()[0]).toEqual([stashOf('Alice'), keysOf('01')])
  expect(chain.query.Session.QueuedChanged()).toBe(true)
  expect(chain.query.Session.DisabledValidators()).toEqual([1])
  expect(chain.query.ParasShared.ActiveValidatorKeys()).toEqual([alice.id, bob.id])
  nextSession(chain)
  expect(chain.query.ParasShared.ActiveValidatorKeys()).toEqual([keysOf('01').paraValidator, bob.id])
  expect(chain.query.Session.QueuedChanged()).toBe(false)
  expect(chain.query.Session.DisabledValidators()).toEqual([])
})

test('a validator that purges its keys leaves two sessions later, and keys alone make no validator', () => {
  chain.dispatch(stashOf('Alice'), chain.tx.Session.purgeKeys())
  chain.dispatch(alice.id, setKeys(keysOf('01')))
  nextSession(chain)
  expect(chain.query.Session.Validators()).toEqual([stashOf('Alice'), stashOf('Bob')])
  nextSession(chain)
  expect(chain.query.Session.Validators()).toEqual([stashOf('Bob')])
})

describe('at genesis', () => {
  const start = (keys) => newRelay({ genesis: { Session: { keys } } })

  test('a validator’s account gets a consumer, or a provider if it has no funds', async () => {
    const nobody = keyPair('//Nobody').id
    chain = await start([
      [alice.id, alice.id, keysOf('01')],
      [nobody, nobody, keysOf('02')],
    ])
    expect(chain.query.System.Account(alice.id)).toMatchObject({ providers: 1, consumers: 1 })
    expect(chain.query.System.Account(nobody)).toMatchObject({ providers: 1, consumers: 0 })
  })

  test('a validator or a key may not be repeated', async () => {
    const validator = devValidator('Alice')
    await expect(start([validator, validator])).rejects.toThrow('is listed twice')
    await expect(start([validator, [bob.id, bob.id, validator[2]]])).rejects.toThrow('has another’s key')
  })
})

test('a session cannot be shorter than a block', async () => {
  await expect(async () => newRelay({ runtime: relayWith('Session', { period: 0 }) })).rejects.toThrow('one block long')
})
