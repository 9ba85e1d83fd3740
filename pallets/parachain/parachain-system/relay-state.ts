import { Hash, hashOf, type Hex, messageOf, proveRead, Reader, type State, type Type, vec } from '../../../core'
import {
  AbridgedHostConfiguration,
  AbridgedHrmpChannel,
  EMPTY_MQC_HEAD,
  HeadData,
  type HrmpChannelId,
  ParaId,
  RELAY_KEYS,
  type StorageProof,
  UpgradeGoAhead,
  UpgradeRestriction,
  UpwardQueueMeasure,
} from '../../../runtime/parachains'
import type { MessagingState } from './types'

const ParaIds = vec(ParaId)

/** What the relay parent holds for one para. */
export interface RelayState {
  readonly configuration: AbridgedHostConfiguration
  readonly includedHead: Hash | undefined
  readonly goAhead: UpgradeGoAhead | undefined
  readonly restriction: UpgradeRestriction | undefined
  readonly messaging: MessagingState
}

/** Throws, with what it was reading, if the state does not show a value or that there is none. */
export function readRelayState(state: State, id: ParaId, onRead?: (key: Hex) => void): RelayState {
  function read<T>(what: string, key: Hex, type: Type<T>): T | undefined {
    onRead?.(key)
    try {
      const bytes = state.top.get(key)
      // The abridged types are the first fields of longer values.
      return bytes && type.read(new Reader(bytes))
    } catch (cause) {
      throw new Error(`the proof of the relay chain’s state does not show ${what}: ${messageOf(cause)}`, { cause })
    }
  }

  function need<T>(what: string, key: Hex, type: Type<T>): T {
    const value = read(what, key, type)
    if (value === undefined) throw new Error(`the relay chain’s state lacks ${what}`)
    return value
  }

  const channel = (ends: HrmpChannelId): AbridgedHrmpChannel =>
    need(`the channel from ${ends.sender} to ${ends.recipient}`, RELAY_KEYS.hrmpChannel(ends), AbridgedHrmpChannel)

  const configuration = need('its configuration', RELAY_KEYS.activeConfig(), AbridgedHostConfiguration)

  function upwardRoom(): readonly [count: number, size: number] {
    const room = read('the upward queue', RELAY_KEYS.relayDispatchQueueRemainingCapacity(id), UpwardQueueMeasure)
    if (room) return room
    const [count, size] = read('the upward queue', RELAY_KEYS.relayDispatchQueueSize(id), UpwardQueueMeasure) ?? [0, 0]
    return [
      Math.max(configuration.maxUpwardQueueCount - count, 0),
      Math.max(configuration.maxUpwardQueueSize - size, 0),
    ]
  }

  const [remainingCount, remainingSize] = upwardRoom()
  const head = read('the para’s head', RELAY_KEYS.paraHead(id), HeadData)
  const senders = read('the inbound channels', RELAY_KEYS.hrmpIngressChannelIndex(id), ParaIds) ?? []
  const recipients = read('the outbound channels', RELAY_KEYS.hrmpEgressChannelIndex(id), ParaIds) ?? []
  return {
    configuration,
    includedHead: head && hashOf(head),
    goAhead: read('the upgrade signal', RELAY_KEYS.upgradeGoAheadSignal(id), UpgradeGoAhead),
    restriction: read('the upgrade restriction', RELAY_KEYS.upgradeRestrictionSignal(id), UpgradeRestriction),
    messaging: {
      dmqMqcHead: read('the downward queue', RELAY_KEYS.dmqMqcHead(id), Hash) ?? EMPTY_MQC_HEAD,
      relayDispatchQueueRemainingCapacity: { remainingCount, remainingSize },
      ingressChannels: senders.map((sender) => [sender, channel({ sender, recipient: id })]),
      egressChannels: recipients.map((recipient) => [recipient, channel({ sender: id, recipient })]),
    },
  }
}

/** For a collator: all that the para's next block reads of a relay chain's state. */
export function proveRelayState(state: State, id: ParaId): StorageProof {
  const keys: Hex[] = []
  readRelayState(state, id, (key) => keys.push(key))
  return { trieNodes: proveRead(state, keys) }
}
