import type { DownwardQueues } from '../../../pallets/relay/dmp'
import type { ExecutorConfig, ExecutorSupport, Route } from '../../../pallets/xcm/xcm-pallet'
import type { ParaId } from '../../../runtime/parachains'
import {
  accountId32Aliases,
  accountLocation,
  allowExplicitUnpaidExecutionFrom,
  allowKnownQueryResponses,
  allowSubscriptionsFrom,
  allowTopLevelPaidExecutionFrom,
  anyLocation,
  assetFrom,
  type Barrier,
  childId,
  childLocation,
  childParachainAccount,
  childParachainAsNative,
  either,
  exponentialPrice,
  feesTo,
  firstOf,
  fungibleTransactor,
  globalConsensus,
  hashedDescription,
  HERE,
  isChildParachain,
  isChildSystemParachain,
  type Junctions,
  type LocationFilter,
  type NetworkId,
  oneOf,
  rootAsHere,
  SendFailure,
  signedAccountId32AsNative,
  signedToAccountId32,
  sovereignSignedViaLocation,
  takeWeightCredit,
  trailingSetTopicAsId,
  withComputedOrigin,
  xcmPassthrough,
} from '../../../runtime/xcm'
import { CENT, FEE_PER_BYTE, TREASURY, weightToFee } from '../constants'
import type { ConfigsOf, Pallets } from '../layout'
import { XCM_WEIGHER } from '../xcm-weights'

const NETWORK: NetworkId = { type: 'Polkadot' }
const [ASSET_HUB, COLLECTIVES, BRIDGE_HUB] = [1000, 1001, 1002]
const DELIVERY_RATES = { asset: HERE, base: 3n * CENT, perByte: FEE_PER_BYTE }

const universalLocation = (): Junctions => [globalConsensus(NETWORK)]
const accountOf = firstOf(childParachainAccount, accountId32Aliases(NETWORK), hashedDescription())
const localOrigin = firstOf(signedToAccountId32(NETWORK), rootAsHere)

/** Collectives, or the technical fellowship on it. */
const runsForFree: LocationFilter = ({ parents, interior: [para, body, ...rest] }) =>
  para !== undefined &&
  childId({ parents, interior: [para] }) === COLLECTIVES &&
  (!body || (body.type === 'Plurality' && body.value.id.type === 'Technical' && rest.length === 0))

function barrier({ responses }: ExecutorSupport): Barrier {
  const byOrigin = firstOf(
    allowTopLevelPaidExecutionFrom(anyLocation),
    allowSubscriptionsFrom(isChildParachain),
    allowExplicitUnpaidExecutionFrom(runsForFree),
  )
  return trailingSetTopicAsId(
    firstOf(takeWeightCredit, allowKnownQueryResponses(responses), withComputedOrigin(byOrigin, universalLocation)),
  )
}

function executor({ Balances, ParachainsOrigin }: Pallets, support: ExecutorSupport): ExecutorConfig {
  const checking = { account: support.checkingAccount, mint: 'Local' } as const
  const transactor = fungibleTransactor({ token: Balances.fungible, asset: HERE, accountOf, checking })
  return {
    universalLocation,
    barrier: barrier(support),
    weigher: XCM_WEIGHER,
    // Paseo pays the block's author. With no authors here, the price of weight is burned.
    traders: [{ asset: HERE, price: weightToFee }],
    transactors: [transactor],
    originConverter: firstOf(
      sovereignSignedViaLocation(accountOf),
      childParachainAsNative(ParachainsOrigin.originOf),
      signedAccountId32AsNative(NETWORK),
      xcmPassthrough(support.xcmOrigin),
    ),
    isTeleporter: assetFrom(HERE, oneOf(...[ASSET_HUB, COLLECTIVES, BRIDGE_HUB].map(childLocation))),
    deliveryFees: {
      isWaived: either(isChildSystemParachain, oneOf(HERE)),
      collect: feesTo(transactor, accountLocation(TREASURY)),
    },
  }
}

function downwardRoute(queues: DownwardQueues): Route<ParaId> {
  return {
    target: childId,
    price: (para, message) => exponentialPrice(DELIVERY_RATES, queues.feeFactor(para), message),
    check(para, bytes) {
      if (!queues.accepts(para, bytes)) throw new SendFailure('ExceedsMaxMessageSize')
    },
    enqueue(para, bytes) {
      if (!queues.enqueue(para, bytes)) throw new SendFailure('Transport')
    },
  }
}

/** For the pallets that queue messages without the router. */
export function tracedQueues({ Dmp: { queues }, XcmPallet }: Pallets): DownwardQueues {
  return {
    ...queues,
    enqueue(para, bytes) {
      const isQueued = queues.enqueue(para, bytes)
      if (isQueued) XcmPallet.noteSent(childLocation(para), bytes)
      return isQueued
    },
  }
}

export const xcm: ConfigsOf<'XcmPallet'> = {
  XcmPallet: (pallets) => ({
    executor: (support) => executor(pallets, support),
    routes: [downwardRoute(pallets.Dmp.queues)],
    accountOf,
    // Paseo lets only its governance send, and nobody execute.
    sendOrigin: localOrigin,
    executeOrigin: localOrigin,
  }),
}
