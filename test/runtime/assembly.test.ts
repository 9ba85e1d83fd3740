import {
  Balances,
  call,
  constant,
  createChain,
  definePallet,
  defineRuntime,
  event,
  genesis,
  inherent,
  map,
  migration,
  struct,
  Sudo,
  System,
  Timestamp,
  TransactionPayment,
  twox64Concat,
  u32,
  u8,
  value,
  vec,
  weight,
} from '../..'
import { proxyPallet } from '../../pallets/frame/proxy/release-1.13'

const version = { specName: 'mistaken', specVersion: 1 }
const doc = 'A doc.'
const noop = (index, more = {}) => call({ index, doc, weight: () => weight(1), ...more }, () => {})

const runtime = (layout, pallets = {}, more = {}) =>
  defineRuntime({ System: [0, System], ...layout }).configure({ version, pallets, ...more })
const declaring = (declaration) =>
  runtime({ Own: [1, definePallet('Own', { doc, ...declaration }).implement(() => ({}))] })
const implementing = (create) => runtime({ Own: [1, definePallet('Own', { doc }).implement(create)] })
const returning = (parts) => implementing(() => parts)

/** Reads its config only when its call runs. */
const Late = definePallet('Late', { doc }).implement((_, config) => ({
  calls: { use: call({ index: 0, doc, weight: () => weight(1) }, () => config.use()) },
}))
const late = (configure) =>
  runtime(
    { Balances: [1, Balances], Sudo: [2, Sudo], Late: [3, Late] },
    { Balances: () => ({ existentialDeposit: 1n }), Late: configure },
  )

const MISTAKES = {
  'a layout': [
    [runtime({ A: [7, Sudo], B: [7, Sudo] }), 'A and B have the same index, 7'],
    [runtime({ Sudo: [256, Sudo] }), 'the index of Sudo must be from 0 to 255, and is 256'],
    [runtime({ Sudo: ['1', Sudo] }), 'the index of Sudo must be from 0 to 255, and is "1"'],
    [runtime({ Sudo: [Sudo, 1] }), 'the index of Sudo must be from 0 to 255, and is an object'],
    [runtime({ Sudo }), 'Sudo in the layout must be [index, pallet], and is an object'],
    [runtime({ Sudo: [1, undefined] }), 'the pallet Sudo is undefined: check its import'],
    [runtime({ Sudo: [1, 'Sudo'] }), 'the pallet Sudo must be what definePallet(…).implement(…) returns'],
    [runtime({ Proxy: [1, proxyPallet] }), 'the pallet Proxy is a function: call it'],
    [runtime({ Own: [1, definePallet('Own', { doc })] }), 'the pallet Own is only declared'],
    [runtime({ 'My.Sudo': [1, Sudo] }), 'must be an identifier, and "My.Sudo" is none'],
    [runtime({ Sudo: [1, Sudo, { without: ['call'] }] }), 'Sudo in the layout has the unknown part "call"'],
    [runtime({ System: [0, Sudo] }), 'a runtime needs the System pallet'],
    [defineRuntime({ Sudo: [1, Sudo] }).configure({ version, pallets: {} }), 'a runtime needs the System pallet'],
    [defineRuntime({ System: [0, System] }), 'expected a runtime, got a layout: call its .configure(…)'],
  ],
  'the settings': [
    [runtime({}, {}, { version: undefined }), 'the version must be { specName, specVersion }, and is undefined'],
    [runtime({}, {}, { version: { specName: 'a' } }), 'version.specVersion must be from 0 to 4294967295'],
    [runtime({}, {}, { version: { ...version, txVersion: 2 } }), 'the version has the unknown field "txVersion"'],
    [runtime({}, {}, { pallets: undefined }), 'the setting pallets must be an object'],
    [runtime({}, {}, { genesys: () => ({}) }), 'the runtime has the unknown setting "genesys": expected one of name,'],
    [runtime({}, {}, { genesis: {} }), 'the setting genesis must be a function, and is an object'],
    [runtime({}, {}, { blockTime: 0 }), 'blockTime must be from 1'],
    [runtime({}, {}, { extensions: ({ Fees }) => [Fees.extension] }), 'the list of extensions needs the pallet Fees'],
    [runtime({}, {}, { extensions: ({ System }) => [System.extensions.nonce] }), 'extension 0 must be made by'],
    [
      runtime({}, {}, { extensions: ({ System }) => [...System.standardExtensions, System.extensions.checkNonce] }),
      'extension 5 and extension 7 have the same name, CheckNonce',
    ],
  ],
  'a config': [
    [runtime({ Balances: [1, Balances] }), 'Balances needs a config: add Balances: () => ({ … }) to pallets'],
    [late(undefined), 'Late needs a config'],
    [late({ limit: 1 }), 'the config of Late must be a function, as in () => ({ … }), and is an object'],
    [late(() => {}), 'what the config of Late returns must be an object'],
    [runtime({}, { Sudo: () => ({}) }), 'there is a config for "Sudo", and no such pallet in the layout'],
    [
      runtime({ Fees: [1, TransactionPayment] }, { Fees: ({ Balances }) => ({ currency: Balances.fungible }) }),
      'the config of Fees needs the pallet Balances, which is not in the layout',
    ],
    [
      late(({ Balances }) => ({ currency: Balances.reserve })),
      'the config of Late needs Balances.reserve, and Balances provides only fungible, reserves,',
    ],
    [late(({ Balances }) => ({ free: Balances.token.free })), 'the config of Late needs Balances.token'],
    [late(({ Sudo }) => ({ key: Sudo.key })), 'the config of Late needs Sudo, which provides nothing'],
    [late(({ Late }) => ({ Late })), 'the config of Late depends on itself'],
    [
      runtime({ Balances: [1, Balances] }, { Balances: () => ({ existentialDeposit: 0n }) }),
      'setting up Balances: the existential deposit must be at least 1',
    ],
    [
      runtime({ Balances: [1, Balances] }, { Balances: () => ({}) }),
      /^the config of Balances, in its constant ExistentialDeposit: expected .*, got undefined$/,
    ],
  ],
  'a declaration': [
    [declaring({ event: {} }), 'the declaration of Own has the unknown field "event"'],
    [declaring({ doc: undefined }), 'the doc of Own must be a string'],
    [declaring({ storageVersion: -1 }), 'the storage version of Own must be from 0 to 65535'],
    [declaring({ storage: { A: u32 } }), 'the storage item Own.A must be made by value(…) or map(…)'],
    [declaring({ storage: { A: value('u32', { doc }) } }), 'the storage item Own.A must be a SCALE type'],
    [declaring({ storage: { A: map(u32, u32, { doc }) } }), 'each key of the storage item Own.A needs a hasher'],
    [declaring({ storage: { A: map(twox64Concat(vec), u32, { doc }) } }), 'a key of the storage item Own.A must be'],
    [declaring({ storage: { A: value(u8, { doc, default: 256 }) } }), 'the default of Own.A: 256 is out of range'],
    [declaring({ events: { Set: { to: u32 } } }), 'the event Own.Set must be made by event(…)'],
    [
      declaring({ events: { Set: event(doc, { to: struct('S', { deep: undefined }) }) } }),
      'the event Own.Set.to.deep must be a SCALE type such as u32, and is undefined',
    ],
    [declaring({ errors: ['TooHigh'] }), 'the errors of Own must be an object, and is an array'],
    [
      declaring({ errors: Object.fromEntries(Array.from({ length: 257 }, (_, at) => [`E${at}`, doc])) }),
      'the Error enum of Own: the index of E256 must be from 0 to 255',
    ],
  ],
  'an implementation': [
    [returning({ calls: { a: noop(3), b: noop(3) } }), 'Own.a and Own.b have the same call index, 3'],
    [returning({ calls: { a: noop(undefined) } }), 'the index of the call Own.a must be from 0 to 255'],
    [returning({ calls: { a: noop(0), b: noop(1, { label: 'a' }) } }), 'have the same name in the metadata, a'],
    [returning({ calls: { a: () => {} } }), 'the call Own.a must be made by call(…), and is a function'],
    [returning({ calls: { a: noop(0, { weight: weight(1) }) } }), 'the weight of the call Own.a must be a function'],
    [returning({ calls: { a: noop(0, { args: { by: Number } }) } }), 'the call Own.a.args.by must be a SCALE type'],
    [returning({ calls: { a: noop(0, { args: [u32] }) } }), 'the call Own.a.args must be named types'],
    [returning(undefined), 'what the implementation of Own returns must be an object'],
    [implementing(async () => ({})), 'the implementation of Own must not be async'],
    [returning({ call: {} }), 'the implementation of Own has the unknown part "call"'],
    [returning({ hooks: { onInitialise() {} } }), 'Own has the unknown hook "onInitialise"'],
    [returning({ constants: { Limit: 5 } }), 'the constant Own.Limit must be made by constant(…)'],
    [returning({ constants: { Limit: constant(u8, 300, doc) } }), 'in its constant Limit: 300 is out of range'],
    [returning({ genesis: genesis({ start: 1 }, {}, () => {}) }), 'Own.genesis.start must be a SCALE type'],
    [returning({ migrations: [migration({ from: 2, to: 2, migrate() {} })] }), 'a migration of Own must be from 3'],
    [returning({ inherent: inherent({ id: 'owninher', call: 'set' }) }), 'Own has no call "set" for its inherent'],
    [implementing(({ system }) => system.blockNumber()), 'setting up Own: storage can only be used in a call'],
  ],
  'two pallets together': [
    [runtime({ A: [1, Timestamp], B: [2, Timestamp] }), 'A and B have the same inherent, timstap0'],
    [
      runtime({ Again: [1, System] }),
      "System and Again have the same runtime API, AccountNonceApi: put one in the layout as [index, pallet, { without: ['runtimeApis'] }]",
    ],
  ],
}

describe.each(Object.entries(MISTAKES))('a mistake in %s is named', (_, cases) => {
  test.each(cases.map(([wrong, message]) => [message, wrong]))('%s', async (message, wrong) => {
    await expect(createChain(wrong)).rejects.toThrow(message)
  })
})

test('a config may leave a field undefined, and a pallet whose config has a default needs none', async () => {
  const Optional = definePallet('Optional', { doc }).implement((_, { limit } = { limit: 4 }) => ({
    constants: { Limit: constant(u8, limit, doc) },
  }))
  const configs = { Late: ({ System }) => ({ accounts: System.accounts, hook: undefined }) }
  const chain = await createChain(runtime({ Optional: [1, Optional], Late: [2, Late] }, configs))
  expect(chain.constants.Optional.Limit).toBe(4)
})
