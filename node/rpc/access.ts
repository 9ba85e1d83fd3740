import type { IncomingMessage } from 'node:http'
import { describe } from '../../core'

export interface Access {
  /** Whether other machines may connect, under any name of this one. */
  readonly external?: boolean | undefined
  /** The web pages that may connect, besides polkadot.js.org and those on localhost. A port may be `*`. */
  readonly origins?: 'all' | readonly string[] | undefined
}

const LOOPBACK = /^(localhost|127\.0\.0\.1|0\.0\.0\.0|\[::1\])(:\d+)?$/i
const POLKADOT_JS = 'https://polkadot.js.org'

function matches(origin: string, allowed: string): boolean {
  const wanted = allowed.toLowerCase().replace(/\/$/, '')
  return wanted === origin || wanted === `${origin.replace(/:\d+$/, '')}:*`
}

/**
 * Why a request is turned away, if it is. Any web page can make a browser send one to a loopback port, also under a
 * name of its own that it points there. Programs send no `Origin`.
 */
export function accessFault(
  { headers: { host, origin } }: IncomingMessage,
  { external, origins = [] }: Access,
): string | undefined {
  if (origins === 'all') return undefined
  if (!external && host !== undefined && !LOOPBACK.test(host)) {
    return `The Host header ${describe(host)} is refused: it must be localhost or 127.0.0.1. --rpc-cors all lifts this check.`
  }
  if (origin === undefined || [POLKADOT_JS, ...origins].some((each) => matches(origin.toLowerCase(), each)))
    return undefined
  const isLocal = /^https?:\/\//.test(origin) && LOOPBACK.test(origin.replace(/^https?:\/\//, ''))
  return isLocal
    ? undefined
    : `The page at ${describe(origin)} is refused: only pages from localhost, ${POLKADOT_JS} and --rpc-cors may use this node. --rpc-cors all lifts this check.`
}
