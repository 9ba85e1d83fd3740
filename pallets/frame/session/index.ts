import { AccountId, bytes, errorOf, type Hex, toAddress, toHex, tuple, utf8, vec } from '../../../core'
import { type Benchmarks, type BenchmarksLike, call, ensureSigned, genesis } from '../../../runtime'
import type { SessionIndex } from '../../../runtime/parachains'
import type { SessionContext } from './declaration'
import { type AnyKeys, type KeyScheme, sessionKey, SessionKeys } from './keys'

export { SessionKeys }

export type KeyedValidator<Keys = SessionKeys> = readonly [who: AccountId, keys: Keys]

export interface NewSession<Keys = SessionKeys> {
  /** Zero at genesis. */
  readonly index: SessionIndex
  readonly validators: readonly KeyedValidator<Keys>[]
  /** Those of the session after. */
  readonly queued: readonly KeyedValidator<Keys>[]
}

export type SessionHandler<Keys = SessionKeys> = (session: NewSession<Keys>) => void

/** As Paseo charges them. */
const WEIGHTS = {
  setKeys: () => ({ time: 53_401_000, proof: 17_855, reads: 8, writes: 7 }),
  purgeKeys: () => ({ time: 37_467_000, proof: 5280, reads: 2, writes: 7 }),
} satisfies Benchmarks

export interface SessionConfig<Keys> {
  /** A session begins at each block whose number is a multiple of this. */
  readonly period: number
  readonly handlers: readonly SessionHandler<Keys>[]
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

export const sessionParts =
  <Keys extends AnyKeys>({ type, purposes }: KeyScheme<Keys>) =>
  (pallet: SessionContext<Keys>, { period, handlers, weights: table = WEIGHTS }: SessionConfig<Keys>) => {
    if (!Number.isInteger(period) || period < 1) throw new TypeError('a session must be at least one block long')
    const { storage, emit, ensure, fail, system } = pallet
    const weights = pallet.weigh(table)
    const names = Object.keys(purposes)
    const typedKeys = (keys: Keys): (readonly [purpose: Hex, key: Hex])[] =>
      names.map((name) => [toHex(utf8(purposes[name] as string)), keys[name] as Hex])
    const areSameKeys = (left: Keys, right: Keys): boolean => names.every((name) => left[name] === right[name])

    /** Returns whether the validator had any. */
    function forgetKeys(who: AccountId): boolean {
      const keys = storage.NextKeys.take(who)
      for (const key of keys ? typedKeys(keys) : []) storage.KeyOwner.remove(key)
      return keys !== undefined
    }

    /** Returns whether they replace others. */
    function storeKeys(who: AccountId, keys: Keys): boolean {
      const hadKeys = forgetKeys(who)
      for (const key of typedKeys(keys)) {
        ensure(!storage.KeyOwner.has(key), 'DuplicatedKey')
        storage.KeyOwner.set(key, who)
      }
      storage.NextKeys.set(who, keys)
      return hadKeys
    }

    function begin(
      index: number,
      validators: readonly KeyedValidator<Keys>[],
      queued: readonly KeyedValidator<Keys>[],
    ): void {
      storage.Validators.set(validators.map(([who]) => who))
      storage.QueuedKeys.set(queued)
      for (const handler of handlers) handler({ index, validators, queued })
    }

    /** Nobody elects validators, so they stay for as long as they have keys. */
    function rotate(): void {
      const index = storage.CurrentIndex.get() + 1
      const validators = storage.QueuedKeys.get()
      const queued = validators.flatMap(([who]): KeyedValidator<Keys>[] => {
        const keys = storage.NextKeys.get(who)
        return keys ? [[who, keys]] : []
      })
      if (storage.QueuedChanged.get()) storage.DisabledValidators.remove()
      storage.QueuedChanged.set(
        queued.some(([, keys], at) => !areSameKeys(keys, (validators[at] as KeyedValidator<Keys>)[1])),
      )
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
            args: { keys: type, proof: bytes },
            weight: weights.setKeys,
          },
          (origin, args) => {
            const { keys } = args as unknown as { keys: Keys }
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
      genesis: genesis({ keys: vec(tuple(AccountId, AccountId, type)) }, { keys: [] }, ({ keys: listed }) => {
        for (const [account, validator, keys] of listed) {
          if (storage.NextKeys.has(validator)) throw new Error(`${toAddress(validator)} is listed twice`)
          if (errorOf(() => storeKeys(validator, keys))) throw new Error(`${toAddress(validator)} has another’s key`)
          if (errorOf(() => system.accounts.addConsumerWithoutLimit(account))) system.accounts.addProvider(account)
        }
        const validators = listed.map(([, validator, keys]): KeyedValidator<Keys> => [validator, keys])
        begin(0, validators, validators)
      }),
      sessionKeys: Object.values<string>(purposes).map(sessionKey),
      hooks: {
        // FRAME gives a new session the whole block's weight. Here it has none, so that transactions still fit.
        onInitialize(block: number) {
          if (block % period === 0) rotate()
        },
      },
      provides: { validators: (): readonly AccountId[] => storage.Validators.get() },
    }
  }
