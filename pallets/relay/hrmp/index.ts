import { errorOf, tuple, u32, vec } from '../../../core'
import { genesis } from '../../../runtime'
import { type HrmpChannelId, ParaId } from '../../../runtime/parachains'
import type { InitializerHooks } from '../initializer'
import { Channels } from './channels'
import type { HrmpConfig } from './config'
import { declared, type HrmpContext } from './declaration'
import type { ChannelControl, HorizontalTraffic } from './interfaces'
import { paraCalls } from './para-calls'
import { Requests } from './requests'
import { sizeOf, Traffic } from './traffic'
import { upkeepCalls } from './upkeep-calls'
import { WEIGHTS } from './weights'

export type * from './interfaces'

const nameOf = ({ sender, recipient }: HrmpChannelId): string => `${sender} to ${recipient}`

function ensureSame(what: string, listed: readonly HrmpChannelId[], keys: Iterable<readonly [HrmpChannelId]>): void {
  const actual = listed.map(nameOf).sort().join(', ')
  const expected = [...keys]
    .map(([id]) => nameOf(id))
    .sort()
    .join(', ')
  if (actual !== expected) throw new Error(`${what} has [${actual}] in place of [${expected}]`)
}

function checkInvariants({ storage }: HrmpContext): void {
  const { HrmpChannels: channels, HrmpChannelContents: contents } = storage
  const inbound = [...storage.HrmpIngressChannelsIndex.entries()].flatMap(([[recipient], senders]) =>
    senders.map((sender) => ({ sender, recipient })),
  )
  const outbound = [...storage.HrmpEgressChannelsIndex.entries()].flatMap(([[sender], recipients]) =>
    recipients.map((recipient) => ({ sender, recipient })),
  )
  ensureSame('the index of inbound channels', inbound, channels.keys())
  ensureSame('the index of outbound channels', outbound, channels.keys())
  ensureSame('the list to open', storage.HrmpOpenChannelRequestsList.get(), storage.HrmpOpenChannelRequests.keys())
  ensureSame('the list to close', storage.HrmpCloseChannelRequestsList.get(), storage.HrmpCloseChannelRequests.keys())
  for (const [id] of contents.keys()) {
    if (!channels.has(id)) throw new Error(`messages wait from ${nameOf(id)}, with no channel`)
  }
  for (const [[id], { msgCount, totalSize }] of channels.entries()) {
    const waiting = contents.get(id)
    if (msgCount !== waiting.length || totalSize !== sizeOf(waiting)) {
      throw new Error(`the channel from ${nameOf(id)} miscounts its messages`)
    }
  }
}

/** For each channel: its sender, its recipient, its capacity and its longest message. */
const GENESIS = { preopenHrmpChannels: vec(tuple(ParaId, ParaId, u32, u32)) }

export const Hrmp = declared.implement((pallet, config: HrmpConfig) => {
  const { configuration, paras } = config
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const channels = new Channels(pallet, config)
  const requests = new Requests(pallet, config, channels)
  const control: ChannelControl = requests
  const traffic: HorizontalTraffic = new Traffic(pallet, configuration)

  const hooks: InitializerHooks = {
    onNewSession({ previousConfig }, outgoing) {
      requests.dropInvolving(outgoing, previousConfig)
      for (const para of outgoing) requests.forget(para)
      requests.openAccepted(previousConfig)
      requests.closeRequested()
    },
  }

  return {
    calls: {
      ...paraCalls(pallet, config, requests, weights),
      ...upkeepCalls(pallet, config, requests, channels, weights),
    },
    genesis: genesis(GENESIS, { preopenHrmpChannels: [] }, ({ preopenHrmpChannels }) => {
      for (const [sender, recipient, maxCapacity, maxMessageSize] of preopenHrmpChannels) {
        const fault = paras.isValid(sender)
          ? errorOf(() => requests.agree({ sender, recipient }, { maxCapacity, maxMessageSize }))
          : 'the sender is no para'
        if (fault) throw new Error(`the channel from ${sender} to ${recipient} cannot open: ${fault}`)
      }
      requests.openAccepted(configuration.active())
    }),
    hooks: { tryState: () => checkInvariants(pallet) },
    provides: { control, traffic, hooks },
  }
})
