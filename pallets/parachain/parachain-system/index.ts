import { type Call, equalBytes, hashOf, Header, weight, ZERO_WEIGHT } from '../../../core'
import { apiMethod, call, constant, ensureNone, ensureRoot, inherent } from '../../../runtime'
import {
  CollationInfo,
  PARACHAIN_INHERENT_ID,
  ParachainInherentData,
  ParaId,
  type PersistedValidationData,
  UpwardMessage,
} from '../../../runtime/parachains'
import type { Route } from '../../xcm/xcm-pallet'
import { ParachainBlock } from './block'
import type { ParachainSystemConfig } from './config'
import { declared } from './declaration'
import { withoutTakenMessages } from './inbound'
import type { OutboundChannels } from './interfaces'
import { mockInherentData } from './mock-relay'
import { CallData } from './types'
import { scheduleUpgrade } from './upgrades'
import { UpwardQueue } from './upward'

export type * from './interfaces'
export { proveRelayState } from './relay-state'

/** A block's inherent cannot vouch for itself: this throws unless it names the parents that the validator knows. */
export function checkValidationData(header: Header, calls: readonly Call[], known: PersistedValidationData): void {
  if (header.parentHash !== hashOf(known.parentHead)) throw new Error('the block is not a child of the para’s head')
  const inherent = calls.find(({ pallet, name }) => pallet === 'ParachainSystem' && name === 'setValidationData')
  if (!inherent) throw new Error('the block has no validation data')
  const claimed = (inherent.args as { readonly data: CallData }).data.validationData
  const agrees = {
    'parent head': equalBytes(claimed.parentHead, known.parentHead),
    'relay parent number': claimed.relayParentNumber === known.relayParentNumber,
    'relay storage root': claimed.relayParentStorageRoot === known.relayParentStorageRoot,
  }
  const [wrong] = Object.entries(agrees).find(([, isRight]) => !isRight) ?? []
  if (wrong) throw new Error(`the block’s ${wrong} is not the validator’s`)
}

export interface RelayLink {
  readonly channels: OutboundChannels
  /** For System's `onSetCode`. */
  scheduleUpgrade(code: Uint8Array): void
  /** For the XCM pallet. */
  readonly route: Route
  /** The relay parent of the open block, or of the last one until the inherent has run. */
  relayBlockNumber(): number
  /** Gives the relay chain these bytes in place of the open block's header. */
  setCustomHead(head: Uint8Array): void
}

export const ParachainSystem = declared.implement((pallet, config: ParachainSystemConfig) => {
  const { storage } = pallet
  const upward = new UpwardQueue(pallet)
  const block = new ParachainBlock(pallet, config, upward)

  const link: RelayLink = {
    channels: {
      to: (recipient) => storage.RelevantMessagingState.get()?.egressChannels.find(([id]) => id === recipient)?.[1],
    },
    scheduleUpgrade: (code) => scheduleUpgrade(pallet, code),
    route: upward.route(config.deliveryRates),
    relayBlockNumber: () => storage.ValidationData.get()?.relayParentNumber ?? storage.LastRelayChainBlockNumber.get(),
    setCustomHead: (head) => storage.CustomValidationHeadData.set(head),
  }

  const collectCollationInfo = apiMethod(
    { doc: 'What the block with this header gives the relay chain.', args: { header: Header }, returns: CollationInfo },
    ({ header }) => block.collationInfo(header),
  )

  return {
    calls: {
      setValidationData: call(
        {
          index: 0,
          doc: 'Gives the block its relay parent and its inbound messages. Only the block’s author does this, once.',
          args: { data: CallData },
          weight: () => ZERO_WEIGHT,
          class: 'Mandatory',
        },
        (origin, { data }) => {
          ensureNone(origin)
          block.takeInherent(data)
        },
      ),
      sudoSendUpwardMessage: call(
        {
          index: 1,
          doc: 'Sends any bytes to the relay chain, or nothing if they are over its limit. Root only.',
          args: { message: UpwardMessage },
          weight: () => weight(1000),
          class: 'Operational',
        },
        (origin, { message }) => {
          ensureRoot(origin)
          if (upward.accepts(message)) upward.send(message)
        },
      ),
    },
    inherent: inherent({
      id: PARACHAIN_INHERENT_ID,
      data: ParachainInherentData,
      call: 'setValidationData',
      // Before the first block nothing is taken, not even the news of channels from the relay chain's genesis.
      create: (data) => ({ data: withoutTakenMessages(data, storage.LastRelayChainBlockNumber.find() ?? -1) }),
      fallback: () => mockInherentData(storage, config.paraId()),
    }),
    hooks: { onInitialize: () => block.initialize(), onFinalize: () => block.finalize() },
    pendingCodeKey: () => storage.PendingValidationCode.key(),
    constants: { SelfParaId: { ...constant(ParaId, config.paraId, 'This chain’s id.'), isStored: true } },
    runtimeApis: {
      CollectCollationInfo: {
        version: 2,
        doc: 'What a collator asks after each block.',
        methods: { collectCollationInfo },
      },
    },
    provides: link,
  }
})
