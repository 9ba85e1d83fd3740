/** Para 1000 of Polkadot, with real Balances and Assets, and an executor that each test configures. */
import { alice, bob, charlie, createChain } from '../../..'
import { bool, bytes, Call, decode, text, tuple, value, vec, weight } from '../../../core'
import { Assets } from '../../../pallets/frame/assets/release-1.13'
import { Balances } from '../../../pallets/frame/balances/release-1.13'
import { System } from '../../../pallets/frame/system/release-1.13'
import { Utility } from '../../../pallets/frame/utility/release-1.13'
import { call, definePallet, defineRuntime } from '../../../runtime'
import { siblingAccount } from '../../../runtime/parachains'
import {
  accountId32Aliases,
  accountLocation,
  ALL_ASSETS,
  allowUnpaidExecutionFrom,
  anyLocation,
  type Asset,
  assetFrom,
  firstOf,
  fixedWeigher,
  fungible,
  fungiblesTransactor,
  fungibleTransactor,
  generalIndex,
  generalIndexUnder,
  globalConsensus,
  HERE,
  isParent,
  latest,
  location,
  Location,
  oneOf,
  outcomeError,
  palletInstance,
  parachain,
  PARENT,
  PARENT_ACCOUNT,
  parentIsPreset,
  queueRouter,
  sameLocation,
  siblingLocation,
  siblingParachainAccount,
  sovereignSignedViaLocation,
  type Transport,
  VersionedXcm,
  weightUsed,
  Xcm,
  type XcmConfig,
  XcmExecutor,
} from '../../../runtime/xcm'

export const POLKADOT = globalConsensus({ type: 'Polkadot' })
export const UNIVERSAL = [POLKADOT, parachain(1000)]

/** Alice has 1000 of each token, Bob has 1000 of the native one, and Charlie has no account. */
export const [ALICE, BOB, CHARLIE] = [alice, bob, charlie].map(({ id }) => accountLocation(id))
/** It may teleport the native token. */
export const SIBLING = siblingLocation(2000)
/** This chain as its sibling sees it. */
export const US = siblingLocation(1000)

const ASSETS_PALLET = location(0, palletInstance(2))
export const GOLD = location(0, palletInstance(2), generalIndex(1))

// Each has a minimum balance of 10. Gold alone cannot keep an account alive.
export const native = (amount: number) => fungible(HERE, BigInt(amount))
export const gold = (amount: number) => fungible(GOLD, BigInt(amount))
export const dot = (amount: number) => fungible(PARENT, BigInt(amount))

export const hash = (byte: string) => `0x${byte.repeat(32)}` as const
export const ID = hash('1d')
export const UNLIMITED = { type: 'Unlimited' } as const
export const limited = (time: number, proof = 0) => ({ type: 'Limited', value: weight(time, proof) }) as const

/** Any instruction or other variant, by name. */
export const op = (type: string, value?: unknown) => (value === undefined ? { type } : { type, value }) as never
export const withdraw = (...assets: Asset[]) => op('WithdrawAsset', assets)
export const deposit = (beneficiary: Location, assets = ALL_ASSETS) => op('DepositAsset', { assets, beneficiary })
export const buy = (fees: Asset, weightLimit: unknown = UNLIMITED) => op('BuyExecution', { fees, weightLimit })
export const trap = (code: number) => op('Trap', BigInt(code))
export const CLEAR_ORIGIN = op('ClearOrigin')

export const accountOf = firstOf(parentIsPreset, siblingParachainAccount, accountId32Aliases())

let running: XcmExecutor

/** What it notes is in storage, so a rollback takes it back. */
const Probe = definePallet('Probe', {
  doc: 'An outbox, and calls to transact.',
  storage: {
    Outbox: value(vec(tuple(Location, bytes)), { default: [], doc: 'What was sent.' }),
    Notes: value(vec(text), { default: [], doc: 'What hooks have noted.' }),
  },
  errors: { First: 'Unused.', Second: 'The call was told to fail.' },
}).implement(({ runtime, storage, error }) => ({
  calls: {
    work: call(
      { index: 0, doc: 'Announces 100, and uses 40.', args: { fails: bool }, weight: () => weight(100) },
      (_, { fails }) => {
        storage.Notes.append('worked')
        return { actualWeight: weight(40), error: fails ? error('Second') : undefined }
      },
    ),
    execute: call(
      { index: 1, doc: 'Runs a message inside another.', args: { message: Xcm }, weight: () => weight(0) },
      (_, { message }) => {
        storage.Notes.append(
          outcomeError(running.execute({ origin: ALICE, message, id: ID }).outcome)?.error.type ?? 'Complete',
        )
      },
    ),
  },
  provides: { runtime },
}))

const definition = defineRuntime({
  System: [0, System],
  Balances: [1, Balances],
  Assets: [2, Assets],
  Probe: [3, Probe],
  Utility: [4, Utility],
}).configure({
  version: { specName: 'executor', specVersion: 1 },
  pallets: {
    Balances: () => ({ existentialDeposit: 10n }),
    Assets: ({ Balances }) => ({
      currency: Balances.reserves,
      assetDeposit: 0n,
      assetAccountDeposit: 0n,
      metadataDepositBase: 0n,
      metadataDepositPerByte: 0n,
      approvalDeposit: 0n,
      stringLimit: 8,
      removeItemsLimit: 8,
    }),
  },
  genesis: () => ({
    Balances: { balances: [alice.id, bob.id, PARENT_ACCOUNT, siblingAccount(2000)].map((who) => [who, 1000n]) },
    Assets: {
      assets: [
        [0, alice.id, true, 10n],
        [1, alice.id, false, 10n],
      ],
      accounts: [
        [0, alice.id, 1000n],
        [1, alice.id, 1000n],
      ],
    },
  }),
})

export interface Setup extends Partial<XcmConfig> {
  /** What differs from a free route to the parent and the siblings. */
  readonly transport?: Partial<Transport<Location>>
  /** The account that counts teleports of the native token. */
  readonly checking?: Parameters<typeof fungibleTransactor>[0]['checking']
}

/** Every instruction weighs 10, and a unit of weight costs one of the native token. Nothing has to pay. */
export async function newExecutor(setup: Setup = {}) {
  const chain = await createChain(definition)
  chain.produceBlock()

  function use<T>(work: (executor: XcmExecutor) => T, change: Setup = {}) {
    const { transport, checking, ...config } = { ...setup, ...change }
    const seen = {
      trapped: [] as Asset[],
      claimer: undefined as Location | undefined,
      earned: [] as Asset[],
      postage: [] as Asset[],
    }
    const result = chain.edit(({ pallets, storage }) => {
      const idOf = (asset) => (sameLocation(asset, PARENT) ? 0 : generalIndexUnder(ASSETS_PALLET)(asset))
      storage.Probe.Outbox.remove()
      storage.Probe.Notes.remove()
      running = new XcmExecutor(pallets.Probe.runtime, {
        universalLocation: () => UNIVERSAL,
        barrier: allowUnpaidExecutionFrom(anyLocation),
        weigher: fixedWeigher(weight(10)),
        traders: [{ asset: HERE, price: ({ refTime }) => refTime, collect: (fees) => seen.earned.push(...fees) }],
        transactors: [
          fungibleTransactor({ token: pallets.Balances.fungible, asset: HERE, accountOf, checking }),
          fungiblesTransactor({ tokens: pallets.Assets.fungibles, idOf, accountOf }),
        ],
        router: queueRouter({
          target: (destination) => (destination.parents === 1 ? destination : undefined),
          wrapVersion: (_, message) => latest(message),
          enqueue: (destination, encoded) => storage.Probe.Outbox.append([destination, encoded]),
          ...transport,
        }),
        originConverter: sovereignSignedViaLocation(accountOf),
        isReserve: assetFrom(PARENT, isParent),
        isTeleporter: assetFrom(HERE, oneOf(SIBLING)),
        deliveryFees: { collect: (fees) => seen.postage.push(...fees) },
        traps: {
          trap(claimer, trapped) {
            Object.assign(seen, { claimer, trapped })
            return weight(0)
          },
          claim: () => false,
        },
        ...config,
      })
      note = (line) => storage.Probe.Notes.append(line)
      return work(running)
    })
    const sent = chain.query.Probe.Outbox().map(([destination, encoded]) => [
      destination,
      decode(VersionedXcm, encoded).value,
    ])
    return { result, ...seen, sent, notes: chain.query.Probe.Notes() }
  }

  return {
    chain,
    use,
    /** `failure` is the index and the name of the error. `trapped` is what was left in holding. */
    run(origin: Location, message: Xcm, change?: Setup) {
      const { result, ...seen } = use((executor) => executor.execute({ origin, message, id: ID }), change)
      const error = outcomeError(result.outcome)
      return {
        ...result,
        ...seen,
        failure: error && [error.index, error.error.type],
        used: Number(weightUsed(result.outcome).refTime),
      }
    },
    /** Of the native token, gold and DOT. */
    balances(owner: Location) {
      const who = accountOf(owner)!
      const held = [1, 0].map((id) => chain.query.Assets.Account(id, who)?.balance ?? 0n)
      return [chain.query.System.Account(who).data.free, ...held].map(Number)
    },
    transact: (inner: Call, originKind = 'SovereignAccount') =>
      op('Transact', { originKind, call: chain.encode(Call, inner) }),
  }
}

/** For a hook to leave a mark in storage, which is among the `notes` of the run unless it is rolled back. */
export let note: (line: string) => void

export type Bench = Awaited<ReturnType<typeof newExecutor>>
