import { weight } from '../../../core'
import type { Fungibles } from '../../../pallets/frame/assets'
import type { ExecutorConfig, ExecutorSupport } from '../../../pallets/xcm/xcm-pallet'
import {
  accountId32Aliases,
  accountLocation,
  allowExplicitUnpaidExecutionFrom,
  allowHrmpNotificationsFromRelayChain,
  allowKnownQueryResponses,
  allowSubscriptionsFrom,
  allowTopLevelPaidExecutionFrom,
  anyLocation,
  assetsOfOwnChain,
  type Barrier,
  either,
  type FeeCollector,
  feesTo,
  firstOf,
  fixedWeigher,
  fungiblesTransactor,
  fungibleTransactor,
  generalIndexUnder,
  globalConsensus,
  hashedDescription,
  isParent,
  isParentsExecutive,
  isSiblingParachain,
  joinTransactors,
  type Junctions,
  type Location,
  location,
  type NetworkId,
  palletInstance,
  parachain,
  PARENT,
  parentIsPreset,
  relayChainAsNative,
  rootAsHere,
  siblingParachainAccount,
  siblingParachainAsNative,
  signedAccountId32AsNative,
  signedToAccountId32,
  sovereignSignedViaLocation,
  takeWeightCredit,
  type Trader,
  trailingSetTopicAsId,
  withComputedOrigin,
  xcmPassthrough,
} from '../../../runtime/xcm'
import { EXISTENTIAL_DEPOSIT, weightToFee } from '../constants'
import { type ConfigsOf, layout, type Pallets } from '../layout'

const NETWORK: NetworkId = { type: 'Polkadot' }
const INSTRUCTION_WEIGHT = weight(1_000_000_000, 64 * 1024)

const accountOf = firstOf(parentIsPreset, siblingParachainAccount, accountId32Aliases(NETWORK), hashedDescription())
const localOrigin = firstOf(signedToAccountId32(NETWORK), rootAsHere)

const localId = generalIndexUnder(location(0, palletInstance(layout.Assets[0])))
const foreignId = (asset: Location): Location | undefined => (asset.parents > 0 && !isParent(asset) ? asset : undefined)

function barrier({ responses }: ExecutorSupport, universalLocation: () => Junctions): Barrier {
  const byOrigin = firstOf(
    allowTopLevelPaidExecutionFrom(anyLocation),
    allowExplicitUnpaidExecutionFrom(either(isParent, isParentsExecutive)),
    allowSubscriptionsFrom(either(isParent, isSiblingParachain)),
    allowHrmpNotificationsFromRelayChain,
  )
  return trailingSetTopicAsId(
    firstOf(takeWeightCredit, allowKnownQueryResponses(responses), withComputedOrigin(byOrigin, universalLocation)),
  )
}

/** A sufficient asset buys weight, at the rate of its minimum balance to the existential deposit. Prices round up. */
function sufficientAssets<Id>(
  tokens: Fungibles<Id>,
  idOf: (asset: Location) => Id | undefined,
  collect: FeeCollector,
): (asset: Location) => Trader | undefined {
  return (asset) => {
    const id = idOf(asset)
    if (id === undefined || !tokens.isSufficient(id)) return undefined
    const minimum = tokens.minimumBalance(id)
    const price: Trader['price'] = (used) =>
      (weightToFee(used) * minimum + EXISTENTIAL_DEPOSIT - 1n) / EXISTENTIAL_DEPOSIT
    return { asset, price, collect }
  }
}

function executor(pallets: Pallets, support: ExecutorSupport): ExecutorConfig {
  const { Assets, Aura, Balances, CumulusXcm, ForeignAssets, ParachainInfo } = pallets
  const universalLocation = (): Junctions => [globalConsensus(NETWORK), parachain(ParachainInfo.paraId())]
  const transactors = [
    fungibleTransactor({ token: Balances.fungible, asset: PARENT, accountOf }),
    fungiblesTransactor({ tokens: Assets.fungibles, idOf: localId, accountOf }),
    fungiblesTransactor({ tokens: ForeignAssets.fungibles, idOf: foreignId, accountOf }),
  ]
  const toAuthor: FeeCollector = (fees) => {
    const author = Aura.author()
    if (author) feesTo(joinTransactors(transactors), accountLocation(author))(fees)
  }
  return {
    universalLocation,
    barrier: barrier(support, universalLocation),
    weigher: fixedWeigher(INSTRUCTION_WEIGHT),
    traders: [{ asset: PARENT, price: weightToFee, collect: toAuthor }],
    traderFor: firstOf(
      sufficientAssets(Assets.fungibles, localId, toAuthor),
      sufficientAssets(ForeignAssets.fungibles, foreignId, toAuthor),
    ),
    transactors,
    originConverter: firstOf(
      sovereignSignedViaLocation(accountOf),
      relayChainAsNative(CumulusXcm.relayOrigin),
      siblingParachainAsNative(CumulusXcm.siblingOrigin),
      signedAccountId32AsNative(NETWORK),
      xcmPassthrough(support.xcmOrigin),
    ),
    isReserve: assetsOfOwnChain,
  }
}

export function xcmWith(
  changes: (template: ExecutorConfig, pallets: Pallets) => Partial<ExecutorConfig> | undefined,
): ConfigsOf<'PolkadotXcm'> {
  return {
    PolkadotXcm: (pallets) => ({
      executor(support) {
        const template = executor(pallets, support)
        return { ...template, ...changes(template, pallets) }
      },
      routes: [pallets.ParachainSystem.route, pallets.XcmpQueue.route],
      accountOf,
      sendOrigin: localOrigin,
      executeOrigin: localOrigin,
    }),
  }
}
