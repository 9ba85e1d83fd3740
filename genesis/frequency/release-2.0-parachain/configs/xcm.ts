import { palletAccount } from '../../../../core'
import type { ExecutorConfig, ExecutorSupport } from '../../../../pallets/xcm/xcm-pallet'
import { NO_ALIASES } from '../../../../pallets/xcm/xcm-pallet/release-2506'
import {
  accountId32Aliases,
  accountLocation,
  allowExplicitUnpaidExecutionFrom,
  allowKnownQueryResponses,
  allowSubscriptionsFrom,
  allowTopLevelPaidExecutionFrom,
  anyLocation,
  assetCase,
  type AssetFilter,
  assetFrom,
  type AssetTrust,
  atAnyDepth,
  type Barrier,
  denyThenTry,
  either,
  type FeeCollector,
  feesTo,
  firstOf,
  fixedRateTrader,
  fungiblesTransactor,
  fungibleTransactor,
  globalConsensus,
  HERE,
  isParent,
  isParentsExecutive,
  isReserveTransferToRelayChain,
  isSiblingParachain,
  isSiblingSystemParachain,
  joinTransactors,
  type Junctions,
  type Location,
  nativeAsset,
  oneOf,
  parachain,
  PARENT,
  parentIsPreset,
  rootAsHere,
  sameLocation,
  siblingParachainAccount,
  signedToAccountId32,
  takeWeightCredit,
  trailingSetTopicAsId,
  withComputedOrigin,
} from '../../../../runtime/xcm'
import { TREASURY_ID, weightToFeeOf } from '../../constants'
import { BLOCK_WEIGHTS } from '../../release-2.0/constants'
import { ASSET_HUB, NETWORK, RELAY_TOKEN_RATES } from '../constants'
import type { ConfigsOf, Pallets } from '../layout'
import { MAX_ASSETS_INTO_HOLDING, XCM_WEIGHER } from '../weights/instructions'
import { XCM_PALLET_WEIGHTS } from '../weights/pallets'

/** Other chains' users have no accounts here: only the chains themselves do. */
const accountOf = firstOf(parentIsPreset, siblingParachainAccount, accountId32Aliases(NETWORK))
const localOrigin = firstOf(signedToAccountId32(NETWORK), rootAsHere)

/** XCM moves no other foreign asset, even one that root has created. */
const relayTokenOnly = (asset: Location): Location | undefined => (isParent(asset) ? asset : undefined)

const foreignFromAssetHub: AssetTrust = ({ id }, origin) => sameLocation(origin, ASSET_HUB) && !sameLocation(id, HERE)
const OWN_TOKEN: AssetFilter = { type: 'Wild', value: { type: 'AllOf', value: { id: HERE, fun: 'Fungible' } } }

function barrier({ responses }: ExecutorSupport, universalLocation: () => Junctions): Barrier {
  const byOrigin = firstOf(
    allowTopLevelPaidExecutionFrom(anyLocation),
    allowExplicitUnpaidExecutionFrom(either(isParent, isParentsExecutive)),
    allowSubscriptionsFrom(either(isParent, isSiblingParachain)),
  )
  const allowed = firstOf(
    takeWeightCredit,
    allowKnownQueryResponses(responses),
    withComputedOrigin(byOrigin, universalLocation),
  )
  return trailingSetTopicAsId(denyThenTry(atAnyDepth(isReserveTransferToRelayChain), allowed))
}

function executor({ Aura, Balances, ForeignAssets, ParachainInfo }: Pallets, support: ExecutorSupport): ExecutorConfig {
  const universalLocation = (): Junctions => [globalConsensus(NETWORK), parachain(ParachainInfo.paraId())]
  const checking = { account: support.checkingAccount, mint: 'Local' } as const
  const transactors = [
    fungibleTransactor({ token: Balances.fungible, asset: HERE, accountOf, checking }),
    fungiblesTransactor({ tokens: ForeignAssets.fungibles, idOf: relayTokenOnly, accountOf }),
  ]
  const transactor = joinTransactors(transactors)
  const toAuthor: FeeCollector = (fees) => {
    const author = Aura.author()
    if (author) feesTo(transactor, accountLocation(author))(fees)
  }
  return {
    universalLocation,
    barrier: barrier(support, universalLocation),
    weigher: XCM_WEIGHER,
    traders: [
      fixedRateTrader(RELAY_TOKEN_RATES),
      { asset: HERE, price: weightToFeeOf(BLOCK_WEIGHTS), collect: toAuthor },
    ],
    transactors,
    isSafeCall: () => false,
    isReserve: either(nativeAsset, assetFrom(PARENT, isSiblingSystemParachain), foreignFromAssetHub),
    isTeleporter: assetCase(OWN_TOKEN, ASSET_HUB),
    maxAssetsIntoHolding: MAX_ASSETS_INTO_HOLDING,
    deliveryFees: { isWaived: oneOf(HERE), collect: feesTo(transactor, accountLocation(palletAccount(TREASURY_ID))) },
  }
}

export const xcm: ConfigsOf<'PolkadotXcm'> = {
  PolkadotXcm: (pallets) => ({
    executor: (support) => executor(pallets, support),
    routes: [pallets.ParachainSystem.route, pallets.XcmpQueue.route],
    accountOf,
    sendOrigin: localOrigin,
    executeOrigin: localOrigin,
    aliasDeposit: NO_ALIASES,
    weights: XCM_PALLET_WEIGHTS,
  }),
}
