import {
  AccountId,
  Balance,
  BlockNumber,
  boundedVec,
  DispatchResult,
  Hash,
  map,
  struct,
  tuple,
  twox64Concat,
  type Type,
  u16,
  type Value,
} from '../../../core'
import { type Context, type Declaration, event } from '../../../runtime'

const Announcement = struct(
  { path: 'pallet_proxy::Announcement', params: { AccountId, Hash, BlockNumber } },
  { real: AccountId, callHash: Hash, height: BlockNumber },
)
export type Announcement = Value<typeof Announcement>

export interface ProxyDefinition {
  readonly delegate: AccountId
  readonly proxyType: string
  readonly delay: number
}

export const sharedDeclaration = <Kind extends string>(ProxyType: Type<Kind>) => {
  const Definition = struct(
    { path: 'pallet_proxy::ProxyDefinition', params: { AccountId, ProxyType, BlockNumber } },
    { delegate: AccountId, proxyType: ProxyType, delay: BlockNumber },
  )
  const delegation = { delegator: AccountId, delegatee: AccountId, proxyType: ProxyType, delay: BlockNumber }

  return {
    doc: 'Lets an account name others that may make some kinds of call for it, at once or after giving notice.',
    storage: {
      Proxies: map(twox64Concat(AccountId), tuple(boundedVec(Definition), Balance), {
        default: [[], 0n] as const,
        doc: 'Each account’s proxies, sorted, and the deposit for them.',
      }),
      Announcements: map(twox64Concat(AccountId), tuple(boundedVec(Announcement), Balance), {
        default: [[], 0n] as const,
        doc: 'The calls that each proxy has given notice of, oldest first, and the deposit for them.',
      }),
    },
    events: {
      ProxyExecuted: event('A proxy’s call was made, and ended like this.', { result: DispatchResult }),
      PureCreated: event('An account without a key was made, with its maker as its proxy.', {
        pure: AccountId,
        who: AccountId,
        proxyType: ProxyType,
        disambiguationIndex: u16,
      }),
      Announced: event('A proxy gave notice of a call.', { real: AccountId, proxy: AccountId, callHash: Hash }),
      ProxyAdded: event('An account named a proxy.', delegation),
      ProxyRemoved: event('An account dismissed a proxy.', delegation),
    },
    errors: {
      TooMany: 'The account has as many proxies, or as many announcements, as the limit.',
      NotFound: 'There is no such proxy or announcement.',
      NotProxy: 'The account has not named this proxy.',
      Unproxyable: 'Never raised: a call outside the proxy’s type ends with `System.CallFiltered`.',
      Duplicate: 'The same proxy exists already.',
      NoPermission: 'The caller is not the pure account that these details lead to.',
      Unannounced: 'The proxy has not given notice of the call, or not long enough ago.',
      NoSelfProxy: 'An account cannot be its own proxy.',
    },
  } as const satisfies Declaration
}

export type ProxyContext = Context<ReturnType<typeof sharedDeclaration<string>>>
