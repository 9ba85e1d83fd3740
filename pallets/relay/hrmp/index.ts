import { errorOf, tuple, u32, vec } from '../../../core'
import { genesis } from '../../../runtime'
import { ParaId } from '../../../runtime/parachains'
import type { InitializerHooks } from '../initializer'
import { Channels } from './channels'
import type { HrmpConfig } from './config'
import { declared } from './declaration'
import type { ChannelControl, HorizontalTraffic } from './interfaces'
import { checkInvariants } from './invariants'
import { paraCalls } from './para-calls'
import { Requests } from './requests'
import { Traffic } from './traffic'
import { upkeepCalls } from './upkeep-calls'
import { WEIGHTS } from './weights'

export type * from './interfaces'
export type { HrmpConfig }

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
