/** Sending takes two steps, so that the sender can pay in between: a router quotes a price, and then delivers. */
import { CodecError, decode, encode, fixedMultiply, type Hash, hashOf } from '../../core'
import { fungible, mergeAssets } from './assets'
import { SendFailure } from './failure'
import { type Assets, type Location, QueuedXcm, type VersionedXcm, Xcm } from './types'

export interface Delivery {
  readonly price: Assets
  /** Returns the message's id. */
  deliver(): Hash
}

/** Gives undefined for a destination that it does not serve. It and its `Delivery` refuse with a `SendFailure`. */
export type Router = (destination: Location, message: Xcm) => Delivery | undefined

/** Fails with `NotApplicable` if there is no route. */
export function prepareDelivery(router: Router, destination: Location, message: Xcm): Delivery {
  const delivery = router(destination, message)
  if (!delivery) throw new SendFailure('NotApplicable')
  return delivery
}

/** The topic that a message ends with, which is its id on every chain that it passes. */
export function trailingTopic(message: Xcm): Hash | undefined {
  const last = message.at(-1)
  return last?.type === 'SetTopic' ? last.value : undefined
}

/** Ends each message with a topic, unless it has one. `unique` is System's. */
export function withUniqueTopic(router: Router, unique: (entropy: Uint8Array) => Hash): Router {
  return (destination, message) => {
    const given = trailingTopic(message)
    const topic = given ?? unique(encode(Xcm, message))
    const delivery = router(destination, given ? message : [...message, { type: 'SetTopic', value: topic }])
    if (!delivery) return undefined
    return {
      price: delivery.price,
      deliver() {
        delivery.deliver()
        return topic
      },
    }
  }
}

/** One hop: downward, upward or to a sibling. `Target` is what the queue is known by, such as a para's id. */
export interface Transport<Target> {
  /** Undefined for a destination that this hop does not serve. */
  target(destination: Location): Target | undefined
  /** The message in the version that the destination speaks, or undefined if that is unknown or cannot say it. */
  wrapVersion(destination: Location, message: Xcm): VersionedXcm | undefined
  /** Free unless given. */
  price?(target: Target, message: Xcm): Assets
  /** Throws a `SendFailure` if the queue would not take the message. */
  check?(target: Target, bytes: Uint8Array): void
  enqueue(target: Target, bytes: Uint8Array): void
}

function encodeDecodable(message: VersionedXcm): Uint8Array {
  try {
    const bytes = encode(QueuedXcm, message)
    decode(QueuedXcm, bytes)
    return bytes
  } catch (error) {
    throw error instanceof CodecError ? new SendFailure('ExceedsMaxMessageSize', error.message) : error
  }
}

/** A router over a queue. It refuses a message that the destination could not decode. */
export function queueRouter<Target>(transport: Transport<Target>): Router {
  return (destination, message) => {
    const target = transport.target(destination)
    if (target === undefined) return undefined
    const versioned = transport.wrapVersion(destination, message)
    if (!versioned) throw new SendFailure('DestinationUnsupported')
    const bytes = encodeDecodable(versioned)
    transport.check?.(target, bytes)
    return {
      price: transport.price?.(target, message) ?? [],
      deliver() {
        transport.enqueue(target, bytes)
        return hashOf(bytes)
      },
    }
  }
}

export interface DeliveryRates {
  readonly asset: Location
  readonly base: bigint
  readonly perByte: bigint
}

/** `factor` is the queue's `FixedU128`, which rises while the queue is long. */
export function exponentialPrice({ asset, base, perByte }: DeliveryRates, factor: bigint, message: Xcm): Assets {
  const size = BigInt(encode(Xcm, message).length)
  return mergeAssets([fungible(asset, fixedMultiply(factor, base + size * perByte))])
}
