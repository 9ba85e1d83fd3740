import { alice, bob, charlie, createChain, dave, eve, ROOT } from '../../../..'
import { type AccountId, compact, errorOf, u32 } from '../../../../core'
import { Assets, type AssetsConfig } from '../../../../pallets/frame/assets/release-1.13'
import { assetsPallet } from '../../../../pallets/frame/assets/release-2506'
import { Balances } from '../../../../pallets/frame/balances/release-1.13'
import { System } from '../../../../pallets/frame/system/release-1.13'
import { defineRuntime } from '../../../../runtime'

/** Alice owns the assets. Eve has no native funds, and the others have 1000. */
export const [ALICE, BOB, CHARLIE, DAVE, EVE] = [alice, bob, charlie, dave, eve].map(({ id }) => id)
/** Both have a minimum balance of 10, and Bob holds 100 of each. */
export const [PLAIN, SUFFICIENT] = [1, 2]

export const CONFIG = {
  assetDeposit: 100n,
  assetAccountDeposit: 10n,
  metadataDepositBase: 20n,
  metadataDepositPerByte: 2n,
  approvalDeposit: 5n,
  stringLimit: 8,
  removeItemsLimit: 2,
}

export const assetsRuntime = (config: Partial<AssetsConfig> = {}, pallet = Assets) =>
  defineRuntime({ System: [0, System], Balances: [1, Balances], Assets: [2, pallet] }).configure({
    version: { specName: 'assets', specVersion: 1 },
    pallets: {
      System: () => ({ maxConsumers: 3 }),
      Balances: () => ({ existentialDeposit: 1n }),
      Assets: ({ Balances }) => ({ ...CONFIG, currency: Balances.reserves, ...config }),
    },
    genesis: () => ({
      Balances: { balances: [ALICE, BOB, CHARLIE, DAVE].map((who) => [who, 1000n]) },
      Assets: {
        assets: [
          [PLAIN, ALICE, false, 10n],
          [SUFFICIENT, ALICE, true, 10n],
        ],
        accounts: [
          [PLAIN, BOB, 100n],
          [SUFFICIENT, BOB, 100n],
        ],
      },
    }),
  })

const standard = assetsRuntime()

const Assets2506 = assetsPallet(u32, compact(u32)) as never
const standard2506 = assetsRuntime({}, Assets2506)

export const newAssets = (config?: Partial<AssetsConfig>) => start(config ? assetsRuntime(config) : standard)

export const RELEASES = [
  { release: '1.13', newAssets },
  { release: '2506', newAssets: (config?) => start(config ? assetsRuntime(config, Assets2506) : standard2506) },
]

async function start(runtime: typeof standard) {
  const chain = await createChain(runtime)
  chain.produceBlock()
  const { Asset, Account } = chain.query.Assets

  /** Makes a call, about the plain asset unless `args` has an id, and checks the pallet's rules after it. */
  function attempt(caller: AccountId | typeof ROOT, name: keyof typeof chain.tx.Assets, args = {}) {
    const receipt = chain.dispatch(caller, chain.tx.Assets[name]({ id: PLAIN, ...args }))
    chain.tryState()
    return receipt
  }

  return {
    chain,
    /** The pallet's events from a call that must succeed. */
    run(...call: Parameters<typeof attempt>) {
      const { error, events } = attempt(...call)
      if (error) throw new Error(error)
      return events.filter(({ pallet }) => pallet === 'Assets').map(({ name, data }) => [name, data])
    },
    error: (...call: Parameters<typeof attempt>) => attempt(...call).error?.replace('Assets.', ''),
    /** Uses the interface as a pallet would that goes on after a failure. */
    use: (work) =>
      chain.edit(({ pallets }) => {
        const earlier = pallets.System.eventCount()
        let result
        const error = errorOf(() => (result = work(pallets.Assets.fungibles)))
        const events = pallets.System.events()
          .slice(earlier)
          .map(({ event }) => [event.name, event.data])
        return { result, error, events }
      }),
    asset: (id = PLAIN) => Asset(id)!,
    balance: (who, id = PLAIN) => Account(id, who)?.balance,
    reserved: (who) => chain.query.System.Account(who).data.reserved,
    references: (who) => chain.query.System.Account(who),
  }
}
