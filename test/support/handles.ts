import type { Frequency } from '.'
import { type Signer, signHandleClaim } from '../..'
import { soon } from './msa'
import { succeeded } from './receipts'

/** The arguments of `claimHandle` and of `changeHandle`. */
export function signedClaim(chain: Frequency, owner: Signer, base: string | Uint8Array, expiration = soon(chain)) {
  return signHandleClaim(chain, owner, { baseHandle: base, expiration })
}

/** Takes a block, throws if the call fails, and returns the handle with its suffix. */
export function claimHandle(chain: Frequency, owner: Signer, base: string, expiration = soon(chain)): string {
  const receipt = chain.dispatch(owner.id, chain.tx.Handles.claimHandle(signedClaim(chain, owner, base, expiration)))
  return Buffer.from(succeeded(receipt).event('Handles.HandleClaimed').handle).toString()
}
