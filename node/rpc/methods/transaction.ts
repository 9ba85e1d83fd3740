import { alsoNamed, type Hash, messageOf, OpaqueBytes, RpcError, text } from '../../../core'
import type { Status } from '../../pool'
import { invalidParams, rpcErrorOf } from '../errors'
import { type Client, type Handlers, method, perOwner, subscription } from '../method'
import { newId } from '../subscriptions'
import { LAST_STATUSES, submit } from './author'

interface Broadcasts {
  /** The hash of each transaction that has not reached its end. */
  readonly active: Map<string, Hash>
  /** The latest that have, since a client may still stop them. */
  readonly ended: Set<string>
}

const broadcastsOf = perOwner<Client, Broadcasts>(() => ({ active: new Map(), ended: new Set() }))

const ENDED_BROADCASTS_REMEMBERED = 16_384

/** The specification's name, and Substrate's. */
const transaction = alsoNamed(OpaqueBytes, 'bytes')

/** The legacy codes of a pool that is full, and of one that has a better transaction. */
const NO_ROOM = [1014, 1016]
/** The codes of state that cannot be had, which is no verdict on a transaction. */
const UNAVAILABLE = [4003, -32603]

function refusalEvent({ code, message, data }: RpcError): object {
  return {
    event: UNAVAILABLE.includes(code) ? 'error' : NO_ROOM.includes(code) ? 'dropped' : 'invalid',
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
  transaction_v1_broadcast: method({ transaction }, ({ transaction }, _, client) => {
    const { active, ended } = broadcastsOf(client)
    if (active.size >= client.limits.broadcasts) return null
    const id = newId()
    const end = (): void => {
      active.delete(id)
      if (ended.add(id).size > ENDED_BROADCASTS_REMEMBERED) ended.delete(ended.values().next().value as string)
    }
    try {
      const hash = submit(client, transaction, ({ type }) => LAST_STATUSES.includes(type) && end())
      if (!ended.has(id)) active.set(id, hash)
    } catch (error) {
      if (error instanceof RpcError && UNAVAILABLE.includes(error.code)) throw error
      // The specification wants an invalid transaction to be passed over in silence.
      end()
    }
    return id
  }),

  transaction_v1_stop: method({ operationId: text }, ({ operationId }, { pool }, client) => {
    const { active, ended } = broadcastsOf(client)
    const hash = active.get(operationId)
    const pooled = hash && pool.get(hash)
    if (pooled) pool.discard(pooled, { type: 'dropped' })
    const wasKnown = [active.delete(operationId), ended.delete(operationId)].includes(true)
    if (!wasKnown) throw invalidParams('there is no broadcast with this operationId')
  }),

  transactionWatch_v1_submitAndWatch: subscription({
    params: { transaction },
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
