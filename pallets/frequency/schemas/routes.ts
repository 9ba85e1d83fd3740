import type { AccountId, Origin } from '../../../core'
import { ensureOrigin, ensureSigned } from '../../../runtime'
import type { CommonConfig } from './config'
import type { CommonContext } from './declaration'

/** The field in which a call of governance names the account that it acts for. */
type KeyField = 'creatorKey' | 'updaterKey'

/** The handlers of the three calls by which each change can be made. */
export interface Routes<Field extends KeyField, Request> {
  direct(origin: Origin, request: Request): void
  viaGovernance(origin: Origin, request: Request & Readonly<Record<Field, AccountId>>): void
  /** Nothing is checked until the motion passes. */
  propose(origin: Origin, request: Request): void
}

export function routes<Field extends KeyField, Request extends object>(
  pallet: CommonContext,
  { governanceOrigin, proposals }: CommonConfig,
  governance: { readonly call: string; readonly keyField: Field },
  change: (key: AccountId, request: Request) => void,
): Routes<Field, Request> {
  return {
    direct: (origin, request) => change(ensureSigned(origin), request),
    viaGovernance(origin, request) {
      ensureOrigin(origin, governanceOrigin)
      change(request[governance.keyField], request)
    },
    propose(origin, request) {
      const proposer = ensureSigned(origin)
      const args = { ...request, [governance.keyField]: proposer }
      proposals.proposeWithSimpleMajority(proposer, { pallet: pallet.name, name: governance.call, args })
    },
  }
}
