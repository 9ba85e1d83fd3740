import { Balance, BlockNumber, bool, map, presence, struct, tuple, twox64Concat, u32, value, vec } from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'
import {
  ABRIDGED_CHANNEL_FIELDS,
  HrmpChannelId,
  InboundHrmpMessage,
  ParaId,
  SessionIndex,
} from '../../../runtime/parachains'

const MODULE = 'polkadot_runtime_parachains::hrmp'

const OpenRequest = struct(`${MODULE}::HrmpOpenChannelRequest`, {
  confirmed: bool,
  _age: SessionIndex,
  senderDeposit: Balance,
  maxMessageSize: u32,
  maxCapacity: u32,
  maxTotalSize: u32,
})

const Channel = struct(`${MODULE}::HrmpChannel`, {
  ...ABRIDGED_CHANNEL_FIELDS,
  senderDeposit: Balance,
  recipientDeposit: Balance,
})

const byPara = twox64Concat(ParaId)
const byChannel = twox64Concat(HrmpChannelId)

export const ENDS = { sender: ParaId, recipient: ParaId }
export const PROPOSAL = { ...ENDS, proposedMaxCapacity: u32, proposedMaxMessageSize: u32 }
const ENDING = { byParachain: ParaId, channelId: HrmpChannelId }

export const declared = definePallet('Hrmp', {
  doc: 'One-way channels between paras, and the messages that wait in them.',
  module: `${MODULE}::pallet`,
  storage: {
    HrmpOpenChannelRequests: map(byChannel, OpenRequest, {
      doc: 'The channels that were asked for and are not open yet.',
    }),
    HrmpOpenChannelRequestsList: value(vec(HrmpChannelId), { default: [], doc: 'The keys of those requests.' }),
    HrmpOpenChannelRequestCount: map(byPara, u32, { default: 0, doc: 'How many of the requests each para made.' }),
    HrmpAcceptedChannelRequestCount: map(byPara, u32, { default: 0, doc: 'How many of them each para accepted.' }),
    HrmpCloseChannelRequests: map(byChannel, presence, { doc: 'The channels that close with the next session.' }),
    HrmpCloseChannelRequestsList: value(vec(HrmpChannelId), { default: [], doc: 'The same, as a list.' }),
    HrmpWatermarks: map(byPara, BlockNumber, { doc: 'The block up to which each para has processed its messages.' }),
    HrmpChannels: map(byChannel, Channel, { doc: 'Each open channel’s limits, load and deposits.' }),
    HrmpIngressChannelsIndex: map(byPara, vec(ParaId), { default: [], doc: 'Who can send to each para, in order.' }),
    HrmpEgressChannelsIndex: map(byPara, vec(ParaId), { default: [], doc: 'Whom each para can send to, in order.' }),
    HrmpChannelContents: map(byChannel, vec(InboundHrmpMessage), {
      default: [],
      doc: 'The messages that wait in each channel, oldest first.',
    }),
    HrmpChannelDigests: map(byPara, vec(tuple(BlockNumber, vec(ParaId))), {
      default: [],
      doc: 'The blocks past a para’s watermark in which it was sent something, and by whom.',
    }),
  },
  events: {
    OpenChannelRequested: event('A para asked for a channel.', PROPOSAL),
    OpenChannelCanceled: event('One end withdrew or declined a request.', ENDING),
    OpenChannelAccepted: event('The recipient agreed to a channel.', ENDS),
    ChannelClosed: event('One end asked for a channel to close.', ENDING),
    HrmpChannelForceOpened: event('A channel was agreed for both its ends.', PROPOSAL),
    HrmpSystemChannelOpened: event('A channel with a system para was agreed.', PROPOSAL),
    OpenChannelDepositsUpdated: event('A channel’s deposits are now those of the configuration.', ENDS),
  },
  errors: {
    OpenHrmpChannelToSelf: 'A para cannot have a channel to itself.',
    OpenHrmpChannelInvalidRecipient: 'The recipient is no para, or is still coming or already leaving.',
    OpenHrmpChannelZeroCapacity: 'A channel must have room for a message.',
    OpenHrmpChannelCapacityExceedsLimit: 'The capacity is over the configured limit.',
    OpenHrmpChannelZeroMessageSize: 'A channel must allow messages of at least a byte.',
    OpenHrmpChannelMessageSizeExceedsLimit: 'The message size is over the configured limit.',
    OpenHrmpChannelAlreadyExists: 'The channel is open.',
    OpenHrmpChannelAlreadyRequested: 'The channel has been asked for.',
    OpenHrmpChannelLimitExceeded: 'The sender has as many channels and requests as it may.',
    AcceptHrmpChannelDoesntExist: 'That sender has asked for no channel to this para.',
    AcceptHrmpChannelAlreadyConfirmed: 'The request has been accepted.',
    AcceptHrmpChannelLimitExceeded: 'The recipient has as many channels and accepted requests as it may.',
    CloseHrmpChannelUnauthorized: 'Only an end of a channel can close it.',
    CloseHrmpChannelDoesntExist: 'No such channel is open.',
    CloseHrmpChannelAlreadyUnderway: 'The channel is closing.',
    CancelHrmpOpenChannelUnauthorized: 'Only an end of a channel can cancel the request for it.',
    OpenHrmpChannelDoesntExist: 'There is no such request or channel.',
    OpenHrmpChannelAlreadyConfirmed: 'An accepted request cannot be cancelled.',
    WrongWitness: 'There are more channels or requests than the call says.',
    ChannelCreationNotAuthorized: 'This way of opening a channel is only for system paras.',
  },
})

export type HrmpContext = ContextOf<typeof declared>
