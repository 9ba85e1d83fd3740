/** The calls that a para makes. */
import { u32 } from '../../../core'
import { call, type Weights } from '../../../runtime'
import { HrmpChannelId, isSystemPara, ParaId } from '../../../runtime/parachains'
import type { HrmpConfig } from './config'
import type { HrmpContext } from './declaration'
import type { Requests } from './requests'
import { largestSize, proposal } from './terms'
import type { WEIGHTS } from './weights'

export function paraCalls(
  { storage, emit, ensure }: HrmpContext,
  { origins, configuration }: HrmpConfig,
  requests: Requests,
  weights: Weights<typeof WEIGHTS>,
) {
  return {
    hrmpInitOpenChannel: call(
      {
        index: 0,
        doc: 'Asks another para for a channel to it, and reserves the sender’s deposit.',
        args: { recipient: ParaId, proposedMaxCapacity: u32, proposedMaxMessageSize: u32 },
        weight: weights.initOpenChannel,
      },
      (origin, { recipient, proposedMaxCapacity: maxCapacity, proposedMaxMessageSize: maxMessageSize }) => {
        const id = { sender: origins.ensurePara(origin), recipient }
        const size = { maxCapacity, maxMessageSize }
        requests.request(id, size)
        emit('OpenChannelRequested', proposal(id, size))
      },
    ),
    hrmpAcceptOpenChannel: call(
      {
        index: 1,
        doc: 'Agrees to a channel from `sender`, and reserves the recipient’s deposit. It opens with the next session.',
        args: { sender: ParaId },
        weight: weights.acceptOpenChannel,
      },
      (origin, { sender }) => {
        const id = { sender, recipient: origins.ensurePara(origin) }
        requests.accept(id)
        emit('OpenChannelAccepted', id)
      },
    ),
    hrmpCloseChannel: call(
      {
        index: 2,
        doc: 'Closes a channel to or from the caller with the next session, which returns both deposits.',
        args: { channelId: HrmpChannelId },
        weight: weights.closeChannel,
      },
      (origin, { channelId }) => {
        const byParachain = origins.ensurePara(origin)
        requests.requestClose(channelId, byParachain)
        emit('ChannelClosed', { byParachain, channelId })
      },
    ),
    hrmpCancelOpenRequest: call(
      {
        index: 6,
        doc: 'Withdraws or declines a request. `open_requests` is at least the number of all paras’ requests.',
        args: { channelId: HrmpChannelId, openRequests: u32 },
        weight: ({ openRequests }) => weights.cancelOpenRequest(openRequests),
      },
      (origin, { channelId, openRequests }) => {
        const byParachain = origins.ensurePara(origin)
        ensure(storage.HrmpOpenChannelRequestsList.length() <= openRequests, 'WrongWitness')
        requests.cancel(channelId, byParachain)
        emit('OpenChannelCanceled', { byParachain, channelId })
      },
    ),
    establishChannelWithSystem: call(
      {
        index: 10,
        doc: 'Agrees the largest channels both ways between the caller and a system para, for free.',
        args: { targetSystemChain: ParaId },
        weight: weights.establishChannelWithSystem,
      },
      (origin, { targetSystemChain: target }) => {
        const caller = origins.ensurePara(origin)
        ensure(isSystemPara(target), 'ChannelCreationNotAuthorized')
        const size = largestSize(configuration.active())
        for (const id of [
          { sender: caller, recipient: target },
          { sender: target, recipient: caller },
        ]) {
          requests.agree(id, size)
          emit('HrmpSystemChannelOpened', proposal(id, size))
        }
        return { paysFee: 'No' }
      },
    ),
  }
}
