import {
  AccountId,
  type Benchmarks,
  type BenchmarksLike,
  bytes,
  call,
  ensureSigned,
  errorOf,
  genesis,
  toAddress,
  tuple,
  vec,
} from '../../runtime'
import { declared } from './declaration'
import type { KeyedValidator, SessionHandler } from './interfaces'
import { areSameKeys, SessionKeys, typedKeys } from './keys'

export type * from './interfaces'
export { SessionKeys }

/** As Paseo charges them. */
const WEIGHTS = {
  setKeys: () => ({ time: 53_401_000, proof: 17_855, reads: 8, writes: 7 }),
  purgeKeys: () => ({ time: 37_467_000, proof: 5280, reads: 2, writes: 7 }),
} satisfies Benchmarks

export interface SessionConfig {
  /** A session begins at each block whose number is a multiple of this. */
  readonly period: number
  readonly handlers: readonly SessionHandler[]
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

export const Session = declared.implement((pallet, { period, handlers, weights: table = WEIGHTS }: SessionConfig) => {
  if (!Number.isInteger(period) || period < 1) throw new TypeError('a session must be at least one block long')
  const { storage, emit, ensure, fail, system } = pallet
  const weights = pallet.weigh(table)

  /** Returns whether the validator had any. */
  function forgetKeys(who: AccountId): boolean {
    const keys = storage.NextKeys.take(who)
    for (const key of keys ? typedKeys(keys) : []) storage.KeyOwner.remove(key)
    return keys !== undefined
  }

  /** Returns whether they replace others. */
  function storeKeys(who: AccountId, keys: SessionKeys): boolean {
    const hadKeys = forgetKeys(who)
    for (const key of typedKeys(keys)) {
      ensure(!storage.KeyOwner.has(key), 'DuplicatedKey')
      storage.KeyOwner.set(key, who)
    }
    storage.NextKeys.set(who, keys)
    return hadKeys
  }

  function begin(index: number, validators: readonly KeyedValidator[], queued: readonly KeyedValidator[]): void {
    storage.Validators.set(validators.map(([who]) => who))
    storage.QueuedKeys.set(queued)
    for (const handler of handlers) handler({ index, validators, queued })
  }

  /** Nobody elects validators, so they stay for as long as they have keys. */
  function rotate(): void {
    const index = storage.CurrentIndex.get() + 1
    const validators = storage.QueuedKeys.get()
    const queued = validators.flatMap(([who]): KeyedValidator[] => {
      const keys = storage.NextKeys.get(who)
      return keys ? [[who, keys]] : []
    })
    if (storage.QueuedChanged.get()) storage.DisabledValidators.remove()
    storage.QueuedChanged.set(queued.some(([, keys], at) => !areSameKeys(keys, (validators[at] as KeyedValidator)[1])))
    storage.CurrentIndex.set(index)
    emit('NewSession', { sessionIndex: index })
    begin(index, validators, queued)
  }

  return {
    calls: {
      setKeys: call(
        {
          index: 0,
          doc: 'Sets the caller’s keys, for the session after the next. The proof is not read.',
          args: { keys: SessionKeys, proof: bytes },
          weight: weights.setKeys,
        },
        (origin, { keys }) => {
          const who = ensureSigned(origin)
          ensure(system.accounts.canAddConsumers(who, 1), 'NoAccount')
          if (!storeKeys(who, keys)) system.accounts.addConsumer(who)
        },
      ),
      purgeKeys: call({ index: 1, doc: 'Removes the caller’s keys.', weight: weights.purgeKeys }, (origin) => {
        const who = ensureSigned(origin)
        if (!forgetKeys(who)) fail('NoKeys')
        system.accounts.removeConsumer(who)
      }),
    },
    genesis: genesis({ keys: vec(tuple(AccountId, AccountId, SessionKeys)) }, { keys: [] }, ({ keys: listed }) => {
      for (const [account, validator, keys] of listed) {
        if (storage.NextKeys.has(validator)) throw new Error(`${toAddress(validator)} is listed twice`)
        if (errorOf(() => storeKeys(validator, keys))) throw new Error(`${toAddress(validator)} has another’s key`)
        if (errorOf(() => system.accounts.addConsumerWithoutLimit(account))) system.accounts.addProvider(account)
      }
      const validators = listed.map(([, validator, keys]): KeyedValidator => [validator, keys])
      begin(0, validators, validators)
    }),
    hooks: {
      // FRAME counts the whole block's weight for this. Here a transaction never has to wait a block for it.
      onInitialize(block) {
        if (block % period === 0) rotate()
      },
    },
  }
})
