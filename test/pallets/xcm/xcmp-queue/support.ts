import { defineParachain } from '../../../..'
import { concatBytes, encode } from '../../../../core'
import type { XcmpQueueConfig } from '../../../../pallets/xcm/xcmp-queue'
import { latest, VersionedXcm } from '../../../../runtime/xcm'
import { filled, newParachain } from '../../../support/parachain'

/** An encoded message of `length` bytes, from 7 to 69, which `mark` tells from others. */
export function xcm(length: number, mark = 0) {
  const value = { originKind: 'Native', call: filled(length - 6, mark) } as const
  return encode(VersionedXcm, latest([{ type: 'Transact', value }]))
}

export const page = (...messages: Uint8Array[]) => concatBytes([Uint8Array.of(0), ...messages])
export const [SUSPEND, RESUME] = [Uint8Array.of(2, 0), Uint8Array.of(2, 1)]

/** A page of its message queue holds one message of 40 bytes. Running a message only notes it. */
export function newXcmp(config: Partial<XcmpQueueConfig> = {}) {
  const ran: Uint8Array[] = []
  const processor = (message: Uint8Array) => (ran.push(Uint8Array.from(message)), { success: true })
  const pallets = { XcmpQueue: () => config, MessageQueue: () => ({ heapSize: 64, processor }) }
  const para = newParachain(defineParachain({}).configure({ name: 'xcmp', pallets }))
  return {
    ...para,
    ran,
    send: (to: number, ...messages: Uint8Array[]) =>
      para.chain.edit(({ pallets }) => messages.forEach((each) => pallets.XcmpQueue.route.enqueue(to, each))),
    /** What the next block sends. */
    out: (options?) => para.block(options).horizontalMessages.map(({ recipient, data }) => [recipient, data]),
  }
}
