import { Balance, type Fields, type Type, u32 } from '../../../core'
import { type CallDefinition, constant } from '../../../runtime'
import { actingCalls } from './acting-calls'
import type { ProxyConfig } from './config'
import { namingCalls } from './naming-calls'

export type { ProxyConfig }

type Calls = ReturnType<typeof namingCalls> & ReturnType<typeof actingCalls>

type ArgsFor<Args extends Fields, Kind> = {
  readonly [Name in keyof Args]: Name extends 'proxyType'
    ? Type<Kind>
    : Name extends 'forceProxyType'
      ? Type<Kind | undefined>
      : Args[Name]
}

/** The calls are written with `string` as the proxy type. This puts a runtime's own `Kind` in its place. */
type CallsFor<Kind> = {
  readonly [Name in keyof Calls]: Calls[Name] extends CallDefinition<infer Args>
    ? CallDefinition<ArgsFor<Args, Kind>>
    : never
}

export interface ProxyParts<Kind> {
  readonly calls: CallsFor<Kind>
  readonly constants: ReturnType<typeof proxyConstants>
}

export const proxyConstants = ({ proxyDeposit, announcementDeposit, maxProxies, maxPending }: ProxyConfig) => ({
  ProxyDepositBase: constant(Balance, proxyDeposit.base, 'What is reserved for having any proxy.'),
  ProxyDepositFactor: constant(Balance, proxyDeposit.factor, 'What is reserved on top of that for each proxy.'),
  MaxProxies: constant(u32, maxProxies, 'The most proxies that an account can have.'),
  MaxPending: constant(u32, maxPending, 'The most announcements that a proxy can have open.'),
  AnnouncementDepositBase: constant(Balance, announcementDeposit.base, 'What is reserved for having any announcement.'),
  AnnouncementDepositFactor: constant(
    Balance,
    announcementDeposit.factor,
    'What is reserved on top of that for each announcement.',
  ),
})
