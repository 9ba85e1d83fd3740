import { type Hash, messageOf, type RpcError, text } from '../../../runtime'
import type { Status } from '../../pool'
import { invalidParams, rpcErrorOf } from '../errors'
import { type Client, type Handlers, kept, method, subscription } from '../method'
import { submit } from './author'
import { SpecBytes } from './spec-hex'

const broadcastsOf = kept<Client, { started: number; readonly active: Set<string> }>(() => ({
  started: 0,
  active: new Set(),
}))

/** The legacy codes of a pool that is full, and of one that has a better transaction. */
const NO_ROOM = [1014, 1016]

function refusalEvent({ code, message, data }: RpcError): object {
  return {
    event: NO_ROOM.includes(code) ? 'dropped' : 'invalid',
    error: data ? `${message}: ${String(data)}` : message,
  }
}

/** Returns a function that turns one transaction's statuses into events, and leaves out what says nothing new. */
function translator(): (status: Status) => { event: string; block?: unknown; error?: string } | undefined {
  let block: { hash: Hash; index: number } | null = null
  let isValidated = false
  return (status) => {
    const wasValidated = isValidated
    isValidated = status.type === 'ready' || status.type === 'future'
    switch (status.type) {
      case 'ready':
      case 'future':
        return wasValidated ? undefined : { event: 'validated' }
      case 'inBlock':
      case 'retracted':
        block = status.type === 'inBlock' ? { hash: status.block, index: status.index } : null
        return { event: 'bestChainBlockIncluded', block }
      case 'finalized':
        return { event: 'finalized', block }
      case 'usurped':
        return { event: 'invalid', error: `the transaction was replaced by ${status.by}` }
      case 'dropped':
        return { event: 'dropped', error: 'the pool let the transaction go' }
      case 'invalid':
        return { event: 'invalid', error: messageOf(status.cause) }
    }
  }
}

export const transactionHandlers: Handlers = {
  transaction_v1_broadcast: method({ transaction: SpecBytes }, ({ transaction }, _, client) => {
    const broadcasts = broadcastsOf(client)
    if (broadcasts.active.size >= client.limits.broadcasts) return null
    const id = `broadcast-${++broadcasts.started}`
    broadcasts.active.add(id)
    try {
      submit(client, transaction)
    } catch {
      // The specification wants an invalid transaction to be passed over in silence.
    }
    return id
  }),

  transaction_v1_stop: method({ operationId: text }, ({ operationId }, _, client) => {
    if (!broadcastsOf(client).active.delete(operationId))
      throw invalidParams('there is no broadcast with this operationId')
  }),

  transactionWatch_v1_submitAndWatch: subscription({
    params: { transaction: SpecBytes },
    notification: 'transactionWatch_v1_watchEvent',
    unsubscribe: ['transactionWatch_v1_unwatch'],
    unsubscribed(found) {
      if (!found) throw invalidParams('there is no such subscription')
    },
    start({ transaction }, _, sink, client) {
      const translate = translator()
      try {
        submit(client, transaction, (status) => {
          const event = translate(status)
          if (event) sink.notify(event)
          if (event?.error !== undefined || status.type === 'finalized') sink.end()
        })
      } catch (cause) {
        sink.notify(refusalEvent(rpcErrorOf(cause)))
        sink.end()
      }
      // The transaction goes on when nobody watches.
      return () => undefined
    },
  }),
}
