import type { IncomingMessage } from 'node:http'

const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i
const POLKADOT_JS = 'https://polkadot.js.org'

/**
 * Why a request is turned away, if it is. Any web page can make a browser send one to a loopback port, also under a
 * name of its own that it points there. Programs send no `Origin`.
 */
export function accessFault({ headers: { host, origin } }: IncomingMessage): string | undefined {
  if (host !== undefined && !LOOPBACK.test(host)) return 'The Host header must be localhost or 127.0.0.1.'
  if (origin === undefined || origin === POLKADOT_JS) return undefined
  const isLocal = /^https?:\/\//.test(origin) && LOOPBACK.test(origin.replace(/^https?:\/\//, ''))
  return isLocal ? undefined : `Only pages from localhost and ${POLKADOT_JS} may use this node.`
}
