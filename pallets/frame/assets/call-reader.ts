import type { Call, MultiAddress } from '../../../core'
import type { AssetsContext } from './declaration'
import type { AssetCalls } from './interfaces'

/** The calls that give away the caller's own funds, and the argument that says to whom. */
const RECIPIENT_ARGUMENTS = new Map([
  ['transfer', 'target'],
  ['transferKeepAlive', 'target'],
  ['approveTransfer', 'delegate'],
])

export function callReader<Id>({ name, runtime }: AssetsContext<Id>): AssetCalls<Id> {
  const argument = (call: Call, key: string | undefined): unknown =>
    call.pallet === name && key !== undefined ? (call.args as Record<string, unknown>)[key] : undefined

  return {
    pallet: name,
    assetOf: (call) => argument(call, 'id') as Id | undefined,
    hasRecipient: (callName) => RECIPIENT_ARGUMENTS.has(callName),
    recipientOf(call) {
      const address = argument(call, RECIPIENT_ARGUMENTS.get(call.name)) as MultiAddress | undefined
      return address && runtime.accountAt(address)
    },
  }
}
