/** The calls that the channel manager makes, and those that anybody may. */
import { u32 } from '../../../core'
import { call, ensureOrigin, ensureSigned, isRoot, type Weights } from '../../../runtime'
import { isSystemPara, ParaId } from '../../../runtime/parachains'
import type { Channels } from './channels'
import type { HrmpConfig } from './config'
import { ENDS, type HrmpContext } from './declaration'
import type { Requests } from './requests'
import { largestSize, proposal } from './terms'
import type { WEIGHTS } from './weights'

export function upkeepCalls(
  { storage, emit, ensure }: HrmpContext,
  { configuration, channelManager = isRoot }: HrmpConfig,
  requests: Requests,
  channels: Channels,
  weights: Weights<typeof WEIGHTS>,
) {
  return {
    forceCleanHrmp: call(
      {
        index: 3,
        doc: 'Closes all of a para’s channels now. The numbers are at least how many it has each way.',
        args: { para: ParaId, numInbound: u32, numOutbound: u32 },
        weight: ({ numInbound, numOutbound }) => weights.forceClean(numInbound, numOutbound),
      },
      (origin, { para, numInbound, numOutbound }) => {
        ensureOrigin(origin, channelManager)
        ensure(storage.HrmpIngressChannelsIndex.length(para) <= numInbound, 'WrongWitness')
        ensure(storage.HrmpEgressChannelsIndex.length(para) <= numOutbound, 'WrongWitness')
        requests.forget(para)
      },
    ),
    forceProcessHrmpOpen: call(
      {
        index: 4,
        doc: 'Opens the accepted channels now. `channels` is at least the number of requests to open one.',
        args: { channels: u32 },
        weight: ({ channels: count }) => weights.forceProcessOpen(count),
      },
      (origin, { channels: count }) => {
        ensureOrigin(origin, channelManager)
        ensure(storage.HrmpOpenChannelRequestsList.length() <= count, 'WrongWitness')
        requests.openAccepted(configuration.active())
      },
    ),
    forceProcessHrmpClose: call(
      {
        index: 5,
        doc: 'Closes the channels that are closing now. `channels` is at least their number.',
        args: { channels: u32 },
        weight: ({ channels: count }) => weights.forceProcessClose(count),
      },
      (origin, { channels: count }) => {
        ensureOrigin(origin, channelManager)
        ensure(storage.HrmpCloseChannelRequestsList.length() <= count, 'WrongWitness')
        requests.closeRequested()
      },
    ),
    forceOpenHrmpChannel: call(
      {
        index: 7,
        doc: 'Agrees a channel for both its ends, in place of any request. They pay the usual deposits.',
        args: { ...ENDS, maxCapacity: u32, maxMessageSize: u32 },
        weight: () => weights.forceOpenChannel(1),
      },
      (origin, { sender, recipient, ...size }) => {
        ensureOrigin(origin, channelManager)
        const id = { sender, recipient }
        const wasRequested = storage.HrmpOpenChannelRequests.has(id)
        if (wasRequested) requests.cancel(id, sender)
        requests.agree(id, size)
        emit('HrmpChannelForceOpened', proposal(id, size))
        return { actualWeight: weights.forceOpenChannel(Number(wasRequested)) }
      },
    ),
    establishSystemChannel: call(
      {
        index: 8,
        doc: 'Agrees the largest channel between two system paras, for free. Anybody may.',
        args: ENDS,
        weight: weights.establishSystemChannel,
      },
      (origin, id) => {
        ensureSigned(origin)
        ensure(isSystemPara(id.sender) && isSystemPara(id.recipient), 'ChannelCreationNotAuthorized')
        const size = largestSize(configuration.active())
        requests.agree(id, size)
        emit('HrmpSystemChannelOpened', proposal(id, size))
        return { paysFee: 'No' }
      },
    ),
    pokeChannelDeposits: call(
      {
        index: 9,
        doc: 'Raises or lowers a channel’s deposits to what the configuration now asks. Anybody may.',
        args: ENDS,
        weight: weights.pokeChannelDeposits,
      },
      (origin, id) => {
        ensureSigned(origin)
        channels.updateDeposits(id)
        emit('OpenChannelDepositsUpdated', id)
      },
    ),
  }
}
