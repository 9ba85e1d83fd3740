/** The pallet on para 2000, whose messages land in a mailbox. Each instruction weighs 10 and costs 10. */
import { alice, bob, createChain } from '../../../..'
import { ZERO_HASH, decode } from '../../../../core'
import * as kit from '../../../../entries/kit'
import { Assets } from '../../../../pallets/frame/assets/release-1.13'
import { Balances } from '../../../../pallets/frame/balances/release-1.13'
import { System } from '../../../../pallets/frame/system/release-1.13'
import type { XcmOrigins, XcmPalletConfig, XcmServices } from '../../../../pallets/xcm/xcm-pallet'
import { WEIGHTS, XcmPallet } from '../../../../pallets/xcm/xcm-pallet/release-1.13'
import { Disabled, NO_ALIASES, xcmPallet } from '../../../../pallets/xcm/xcm-pallet/release-2506'
import * as xcm from '../../../../runtime/xcm'
import { CONFIG } from '../../frame/assets/support'

const { call, weight, u64 } = kit
const { HERE, PARENT, latest, location, siblingLocation } = xcm

export const [ALICE, BOB] = [alice.id, bob.id]
export const [AT_ALICE, AT_BOB] = [ALICE, BOB].map((who) => xcm.accountLocation(who))
/** The hub is the reserve of its own token. The twin teleports its own, and ours. The para is trusted with nothing. */
export const [HUB, TWIN, PARA] = [1000, 3000, 4000].map(siblingLocation)
/** The route to it takes no message. */
export const CLOSED = siblingLocation(5000)
/** How siblings see this chain and its token. */
export const US = siblingLocation(2000)
export const DELIVERY_PRICE = 7n
export const UNLIMITED = { type: 'Unlimited' } as const
export const CLEAR_ORIGIN = { type: 'ClearOrigin' } as const

/** By their ids in Assets. */
const FOREIGN = [PARENT, HUB, TWIN]

/** A variant, such as an instruction. */
export const op = (type: string, value?: unknown) => (value === undefined ? { type } : { type, value }) as never

const RESPONSE = { doc: '', args: { queryId: u64, response: xcm.XcmResponse }, weight: () => weight(500) }

const Probe = kit
  .definePallet('Probe', {
    doc: 'Keeps what is sent, and takes responses.',
    storage: { Mailbox: kit.value(kit.vec(kit.tuple(xcm.Location, kit.bytes)), { default: [], doc: '' }) },
    events: { Heard: kit.event('', { from: xcm.Location, queryId: u64, response: xcm.XcmResponse }) },
  })
  .implement(({ storage, emit, fail }, origins: () => XcmOrigins) => ({
    calls: {
      hear: call({ index: 0, ...RESPONSE }, (origin, args) =>
        emit('Heard', { from: origins().ensureResponse(origin), ...args }),
      ),
      refuse: call({ index: 1, ...RESPONSE }, () => fail('Other')),
      wantMore: call({ ...RESPONSE, index: 2, args: { ...RESPONSE.args, more: u64 } }, () => {}),
      wantLess: call({ ...RESPONSE, index: 3, args: { queryId: u64 } }, () => {}),
      greet: call({ ...RESPONSE, index: 4, args: {} }, (origin) =>
        emit('Heard', { from: origins().ensureXcm(origin), queryId: 0n, response: op('Null') }),
      ),
    },
    provides: {
      target: (to: xcm.Location) => (xcm.isParent(to) || xcm.isSiblingParachain(to) ? to : undefined),
      price: () => [xcm.fungible(HERE, DELIVERY_PRICE)],
      enqueue(to: xcm.Location, bytes: Uint8Array) {
        if (xcm.sameLocation(to, CLOSED)) throw new xcm.SendFailure('Transport')
        storage.Mailbox.append([to, bytes])
      },
    },
  }))

const layout = {
  System: [0, System],
  Balances: [1, Balances],
  Assets: [2, Assets],
  PolkadotXcm: [31, XcmPallet],
  Probe: [40, Probe],
} as const

const accountOf = xcm.firstOf(xcm.parentIsPreset, xcm.siblingParachainAccount, xcm.accountId32Aliases(op('Polkadot')))
const localOrigin = xcm.firstOf(xcm.signedToAccountId32(), xcm.rootAsHere)

function idOf(asset: xcm.Location) {
  const id = FOREIGN.findIndex((known) => xcm.sameLocation(known, asset))
  return id < 0 ? undefined : id
}

export function xcmRuntime(config: Partial<XcmPalletConfig> = {}, specVersion = 1, system = {}, pallet = XcmPallet) {
  return kit.defineRuntime({ ...layout, PolkadotXcm: [31, pallet] }).configure({
    version: { specName: 'xcm', specVersion },
    pallets: {
      System: () => system,
      Balances: () => ({ existentialDeposit: 1n }),
      Assets: ({ Balances }) => ({ ...CONFIG, currency: Balances.reserves }),
      Probe: (pallets) => () => pallets.PolkadotXcm,
      PolkadotXcm: ({ Balances, Assets, Probe }) => ({
        executor: ({ responses, checkingAccount, xcmOrigin, isSuspended }) => ({
          universalLocation: () => [xcm.globalConsensus(op('Polkadot')), xcm.parachain(2000)],
          barrier: xcm.denyThenTry(
            isSuspended,
            xcm.firstOf(
              xcm.takeWeightCredit,
              xcm.allowKnownQueryResponses(responses),
              xcm.allowUnpaidExecutionFrom(xcm.oneOf(PARENT, HUB)),
            ),
          ),
          weigher: xcm.fixedWeigher(weight(10)),
          traders: [{ asset: PARENT, price: ({ refTime }) => refTime }],
          transactors: [
            xcm.fungibleTransactor({ token: Balances.fungible, asset: HERE, accountOf }),
            xcm.fungiblesTransactor({
              tokens: Assets.fungibles,
              idOf,
              accountOf,
              checking: () => ({ account: checkingAccount, mint: 'NonLocal' }),
            }),
          ],
          originConverter: xcm.xcmPassthrough(xcmOrigin),
          isReserve: (asset, from) => xcm.nativeAsset(asset, from) && xcm.oneOf(PARENT, HUB)(from),
          isTeleporter: xcm.either(xcm.assetFrom(TWIN, xcm.oneOf(TWIN)), xcm.assetFrom(HERE, xcm.oneOf(TWIN))),
        }),
        routes: [Probe],
        accountOf,
        sendOrigin: localOrigin,
        executeOrigin: localOrigin,
        locking: { currency: Balances, asset: HERE, isTrustedLocker: (_, locker) => !xcm.sameLocation(locker, PARA) },
        ...config,
      }),
    },
    genesis: () => ({
      Balances: { balances: [[ALICE, 1000n]] },
      Assets: {
        assets: FOREIGN.map((_, id) => [id, ALICE, true, 1n]),
        accounts: [...FOREIGN.map((_, id) => [id, ALICE, 1000n]), [idOf(TWIN), kit.palletAccount('py/xcmch'), 500n]],
      },
      PolkadotXcm: { supportedVersion: [PARENT, HUB, TWIN, PARA].map((known) => [known, 5]) },
    }),
  })
}

const standard = xcmRuntime()

export const newXcm = (config?: Partial<XcmPalletConfig>, system?: object) =>
  start(config ? xcmRuntime(config, 1, system) : standard)

export const WEIGHTS_2506 = { ...WEIGHTS, addAuthorizedAlias: () => ({}), removeAuthorizedAlias: () => ({}) }
const XcmPallet2506 = xcmPallet(Disabled) as never
const runtime2506 = (config = {}, specVersion = 1, system = {}) =>
  xcmRuntime(
    { aliasDeposit: NO_ALIASES, weights: WEIGHTS_2506, ...config } as never,
    specVersion,
    system,
    XcmPallet2506,
  )
let standard2506: typeof standard

/** `incomplete` matches the error of a call whose message fails. */
export const RELEASES = [
  { release: '1.13', xcmRuntime, newXcm, incomplete: 'LocalExecutionIncomplete' },
  {
    release: '2506',
    xcmRuntime: runtime2506,
    newXcm: (config?, system?) => start(config ? runtime2506(config, 1, system) : (standard2506 ??= runtime2506())),
    incomplete: expect.stringMatching(/^LocalExecutionIncompleteWithError\(\d+, \w+\)$/),
  },
]

async function start(runtime: typeof standard) {
  const chain = await createChain(runtime)
  chain.produceBlock()
  const named = (events) =>
    events.filter(({ pallet }) => ['PolkadotXcm', 'Probe'].includes(pallet)).map(({ name, data }) => [name, data])

  /** Uses the pallet as another one would. */
  const use = <T>(work: (services: XcmServices) => T) =>
    chain.edit(({ pallets }) => {
      const earlier = pallets.System.eventCount()
      const result = work(pallets.PolkadotXcm)
      const events = pallets.System.events().slice(earlier)
      return { result, events: named(events.map(({ event }) => event)) }
    })

  return {
    chain,
    use,
    storage: chain.query.PolkadotXcm,
    /** Makes a call in a block of its own. */
    run(caller, name: keyof typeof chain.tx.PolkadotXcm, args) {
      const { error, events } = chain.dispatch(caller, chain.tx.PolkadotXcm[name](args))
      return { error: error?.replace('PolkadotXcm.', ''), events: named(events) }
    },
    /** Runs a message as if a queue had it. */
    receive(origin: xcm.Location, ...message: xcm.Xcm) {
      const request = { origin, message, id: ZERO_HASH, credit: weight(1000) }
      const { result, events } = use(({ executor }) => executor.execute(request))
      return { error: xcm.outcomeError(result.outcome)?.error.type, detail: result.failure?.detail, events }
    },
    nextBlock: () => named(chain.produceBlock().events),
    /** Empties the mailbox. Each message is its destination, its version and its instructions before the topic. */
    sent: () =>
      chain
        .edit(({ storage }) => storage.Probe.Mailbox.take())
        .map(([to, bytes]) => {
          const { type, value } = decode(xcm.VersionedXcm, bytes)
          expect(value.at(-1)?.type).toBe('SetTopic')
          return [to, type, value.slice(0, -1)] as const
        }),
    balance: (who: kit.AccountId, asset = HERE) =>
      asset === HERE
        ? chain.query.System.Account(who).data.free
        : (chain.query.Assets.Account(idOf(asset)!, who)?.balance ?? 0n),
  }
}

export type Fixture = Awaited<ReturnType<typeof newXcm>>

export const names = (events) => events.map(([name]) => name)
export const execution = (...message: xcm.Xcm) => ({ message: latest(message), maxWeight: weight(1000) })
export const depositTo = (beneficiary: xcm.Location, count = 1) =>
  op('DepositAsset', { assets: xcm.allCounted(count), beneficiary })
export const ABSTRACT = { id: op('Abstract', ZERO_HASH), fun: op('Fungible', 1n) }
export const TOO_FAR = location(9)
