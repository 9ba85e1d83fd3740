/** How a running message sends another, and pays for its delivery. */
import { containsAssets, fungible, subtractAssets } from '../assets'
import { ensureXcm, failXcm, SendFailure } from '../failure'
import { sameLocation } from '../locations'
import { prepareDelivery, trailingTopic } from '../routing'
import type { Asset, Assets, Location, QueryResponseInfo, Xcm, XcmResponse } from '../types'
import type { Machine } from './machine'

/** The price in the asset that paid for the message's weight, if the exchanger can quote that. */
export function inFeeAsset(machine: Machine, price: Asset): Asset {
  const preferred = machine.fees[0]?.id ?? machine.feeAsset
  if (!preferred || sameLocation(preferred, price.id)) return price
  const amount = machine.config.exchanger?.quote?.(preferred, price)
  return amount === undefined ? price : fungible(preferred, amount)
}

function takePayment(machine: Machine, payment: Asset): void {
  if (machine.jitWithdraw) return machine.host.transactor.withdraw(payment, machine.requireOrigin())
  const register = machine.fees.length > 0 ? 'fees' : 'holding'
  ensureXcm(containsAssets(machine[register], [payment]), 'NotHoldingFees')
  machine[register] = subtractAssets(machine[register], [payment])
}

/** Only the first asset of a price is ever charged. */
export function payDelivery(machine: Machine, [price]: Assets): void {
  const { origin, config } = machine
  if (!price || (origin && config.deliveryFees?.isWaived?.(origin))) return
  const payment = inFeeAsset(machine, price)
  machine.atomically(() => {
    takePayment(machine, payment)
    const paid = payment === price ? [price] : config.exchanger?.exchange(origin, [payment], [price], false)
    const fees = paid ?? failXcm('FeesNotMet')
    config.deliveryFees?.collect?.(fees)
  })
}

/** The onward message takes this one's id as its topic, so that a journey can be followed from chain to chain. */
export function send(machine: Machine, destination: Location, message: Xcm): void {
  const { router, events } = machine.config
  const whole: Xcm = trailingTopic(message) ? message : [...message, { type: 'SetTopic', value: machine.id }]
  const delivery = prepareDelivery(router, destination, whole)
  payDelivery(machine, delivery.price)
  try {
    const id = delivery.deliver()
    events?.sent(machine.sender, destination, id)
  } catch (failure) {
    if (failure instanceof SendFailure) events?.sendFailed(machine.sender, destination, failure.reason, machine.id)
    throw failure
  }
}

export function respond(machine: Machine, info: QueryResponseInfo, response: XcmResponse): void {
  const { destination, queryId, maxWeight } = info
  const querier = machine.origin && machine.reanchored(machine.origin, destination)
  send(machine, destination, [{ type: 'QueryResponse', value: { queryId, response, maxWeight, querier } }])
}
