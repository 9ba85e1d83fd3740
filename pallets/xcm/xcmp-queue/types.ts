import { bool, enumeration, struct, u16, u32, type Value } from '../../../core'
import { ParaId } from '../../../runtime/parachains'

export const CRATE = 'cumulus_pallet_xcmp_queue'

/** The first byte of a page says what the rest is. A page of blobs, which starts with 1, is never read. */
export const FORMATS = { xcm: 0, signals: 2 } as const
export const SIGNALS = { suspend: 0, resume: 1 } as const
export type Signal = keyof typeof SIGNALS

/** The pages from `firstIndex` up to, and without, `lastIndex` wait. */
export const OutboundChannel = struct(`${CRATE}::OutboundChannelDetails`, {
  recipient: ParaId,
  state: enumeration(`${CRATE}::OutboundState`, ['Ok', 'Suspended']),
  signalsExist: bool,
  firstIndex: u16,
  lastIndex: u16,
})
export type OutboundChannel = Value<typeof OutboundChannel>

/** In pages that wait in a sibling's message queue. */
export const Thresholds = struct(`${CRATE}::QueueConfigData`, {
  suspendThreshold: u32,
  dropThreshold: u32,
  resumeThreshold: u32,
})
export type Thresholds = Value<typeof Thresholds>
