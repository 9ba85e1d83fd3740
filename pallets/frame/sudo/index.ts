import {
  AccountId,
  addWeights,
  Call,
  DispatchResult,
  MultiAddress,
  option,
  type Origin,
  type Outcome,
  ROOT,
  signed,
  value,
  Weight,
} from '../../../core'
import {
  type Announced,
  type Benchmarks,
  type BenchmarksLike,
  call,
  definePallet,
  ensureSigned,
  event,
  genesis,
  isRoot,
} from '../../../runtime'

const WEIGHTS = {
  setKey: () => ({ time: 9_663_000, proof: 1517, reads: 1, writes: 1 }),
  sudo: () => ({ time: 10_729_000, proof: 1517, reads: 1 }),
  sudoAs: () => ({ time: 11_003_000, proof: 1517, reads: 1 }),
  removeKey: () => ({ time: 9_127_000, proof: 1517, reads: 1, writes: 1 }),
} satisfies Benchmarks

export interface SudoConfig {
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

/** The key's holder pays nothing. Anybody else fails, and pays. */
const FREE: Outcome = { paysFee: 'No' }

export const Sudo = definePallet('Sudo', {
  doc: 'One account that can act as root, or as anybody.',
  storage: { Key: value(AccountId, { doc: 'The account with this power.' }) },
  events: {
    Sudid: event('A call was made as root.', { sudoResult: DispatchResult }),
    KeyChanged: event('Another account has the power now.', { old: option(AccountId), new: AccountId }),
    KeyRemoved: event('No account has the power any more.'),
    SudoAsDone: event('A call was made in an account’s name.', { sudoResult: DispatchResult }),
  },
  errors: { RequireSudo: 'The caller does not hold the sudo key.' },
}).implement(({ storage, emit, ensure, runtime, weigh, lookup }, config: SudoConfig = {}) => {
  const weights = weigh(config.weights ?? WEIGHTS)

  function ensureSudo(origin: Origin): void {
    ensure(isRoot(origin) || ensureSigned(origin) === storage.Key.get(), 'RequireSudo')
  }

  function around(inner: Call, overhead: Weight): Announced {
    const info = runtime.dispatchInfo(inner)
    return { weight: addWeights(overhead, info.weight), class: info.class }
  }

  function dispatchAsRoot(origin: Origin, args: { call: Call }): Outcome {
    ensureSudo(origin)
    emit('Sudid', { sudoResult: runtime.dispatchUnfiltered(ROOT, args.call).error })
    return FREE
  }

  return {
    calls: {
      sudo: call(
        {
          index: 0,
          doc: 'Makes a call as root.',
          args: { call: Call },
          weight: ({ call }) => around(call, weights.sudo()),
        },
        dispatchAsRoot,
      ),
      sudoUncheckedWeight: call(
        {
          index: 1,
          doc: 'Makes a call as root, and counts the given weight for it.',
          args: { call: Call, weight: Weight },
          weight: ({ call, weight }) => ({ weight, class: runtime.dispatchInfo(call).class }),
        },
        dispatchAsRoot,
      ),
      setKey: call(
        { index: 2, doc: 'Hands the power to another account.', args: { new: MultiAddress }, weight: weights.setKey },
        (origin, args) => {
          ensureSudo(origin)
          const successor = lookup(args.new)
          emit('KeyChanged', { old: storage.Key.get(), new: successor })
          storage.Key.set(successor)
          return FREE
        },
      ),
      sudoAs: call(
        {
          index: 3,
          doc: 'Makes a call as if an account had signed it.',
          args: { who: MultiAddress, call: Call },
          weight: ({ call }) => around(call, weights.sudoAs()),
        },
        (origin, { who, call }) => {
          ensureSudo(origin)
          emit('SudoAsDone', { sudoResult: runtime.dispatchUnfiltered(signed(lookup(who)), call).error })
          return FREE
        },
      ),
      removeKey: call({ index: 4, doc: 'Gives the power up, for good.', weight: weights.removeKey }, (origin) => {
        ensureSudo(origin)
        emit('KeyRemoved')
        storage.Key.remove()
        return FREE
      }),
    },
    genesis: genesis({ key: option(AccountId) }, {}, ({ key }) => storage.Key.set(key)),
  }
})
