/** A pallet that uses every part of the kit, in a runtime that has it twice. */
import * as kit from '../../..'
import { exceeds, toHex } from '../../../core'

const { call, event, u32, text, value, vec, weight } = kit
const light = () => weight(1000, 10)

export const TOPIC = `0x${'07'.repeat(32)}` as const

export const Probe = kit
  .definePallet('Probe', {
    doc: 'For tests.',
    storage: {
      Log: value(vec(text), { default: [], doc: 'What ran in this block.' }),
      Number: value(u32, { default: 0, doc: 'Any number.' }),
    },
    events: { Set: event('It was set.', { to: u32 }), Began: event('A block began.'), Ended: event('A block ended.') },
    errors: { Odd: 'The number is odd.' },
    origin: kit.enumeration('probe::Origin', ['Own']),
  })
  .implement(({ name, storage, emit, ensure, ownOrigin }, { limit }: { limit: number }) => {
    const note = (step: string) => storage.Log.append(step)
    const set = (to: number) => {
      note('call')
      storage.Number.set(to)
      emit('Set', { to }, [TOPIC])
    }
    const numeric = (index: number) => ({ index, doc: '', args: { to: u32 }, weight: light })
    return {
      calls: {
        setEven: call(numeric(0), (_, { to }) => (set(to), ensure(to % 2 === 0, 'Odd'))),
        crash: call(numeric(1), (_, { to }) => {
          set(to)
          throw new TypeError('a bug')
        }),
        overflow: call(numeric(2), (_, { to }) => storage.Number.set(to + 2 ** 32)),
        refund: call({ ...numeric(3), weight: () => weight(9000, 90) }, (_, { to }) => ({
          actualWeight: weight(to, 50),
        })),
        own: call(numeric(4), (origin, { to }) => (ensure(ownOrigin(origin) === 'Own', 'BadOrigin'), set(to))),
        free: call(numeric(5), (origin, { to }) => (kit.ensureNone(origin), set(to))),
      },
      unsigned: {
        validate: ({ name, args }) =>
          name === 'free' && (args as { to: number }).to <= limit
            ? { provides: [toHex(Uint8Array.of(1))] }
            : kit.invalid(9),
      },
      genesis: kit.genesis({ number: u32 }, { number: 2 }, ({ number }) => storage.Number.set(number)),
      constants: { Limit: kit.constant(u32, limit, 'The most that is free.') },
      hooks: {
        onInitialize() {
          storage.Log.set(['initialize'])
          emit('Began')
        },
        onPoll: () => note('poll'),
        onIdle: (_, remaining) => note(exceeds(remaining, light()) ? 'idle' : 'no time'),
        onFinalize: () => (note('finalize'), emit('Ended')),
      },
      runtimeApis: {
        [`${name}Api`]: {
          version: 1,
          doc: '',
          methods: { plusOne: kit.apiMethod({ doc: '', returns: u32 }, () => storage.Number.mutate((now) => now + 1)) },
        },
      },
      rpc: {
        [`${name}_times`]: kit.rpcMethod(
          { params: { factor: u32 }, returns: u32, at: 'optional' },
          ({ factor }) => factor * storage.Number.get(),
        ),
      },
    }
  })

export const layout = {
  System: [0, kit.System],
  Timestamp: [1, kit.Timestamp],
  Balances: [2, kit.Balances],
  Left: [7, Probe],
  Right: [8, Probe],
} as const

export const settings = {
  version: { specName: 'probe', specVersion: 1 },
  pallets: { Balances: () => ({ existentialDeposit: 1n }), Left: () => ({ limit: 5 }), Right: () => ({ limit: 50 }) },
  genesis: () => ({
    Balances: { balances: [[kit.alice.id, 100n] as const, [kit.bob.id, 100n] as const] },
    Right: { number: 4 },
  }),
}

export const probe = kit.defineRuntime(layout).configure(settings)
