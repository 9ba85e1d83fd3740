import type { HrmpChannelId } from '../../../runtime/parachains'
import type { HrmpContext } from './declaration'
import { sizeOf } from './traffic'

const nameOf = ({ sender, recipient }: HrmpChannelId): string => `${sender} to ${recipient}`

function ensureSame(what: string, listed: readonly HrmpChannelId[], keys: Iterable<readonly [HrmpChannelId]>): void {
  const actual = listed.map(nameOf).sort().join(', ')
  const expected = [...keys]
    .map(([id]) => nameOf(id))
    .sort()
    .join(', ')
  if (actual !== expected) throw new Error(`${what} has [${actual}] in place of [${expected}]`)
}

export function checkInvariants({ storage }: HrmpContext): void {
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
