/** Opens a served copy of polkadot.js apps. The browser reaches that copy and one node, and nothing else. */
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'
import { App } from './app'

/** What the app logs on a real node too. None is an error of the chain. */
const HARMLESS = [
  /ERR_BLOCKED_BY_CLIENT/,
  /^warning: .*RPC methods not decorated/,
  /^warning: .*Unable to find api\.\w+\.(democracy|staking)\./,
  /^warning: .*Unknown signed extensions (BlockDuringMigration|StaleHashCheckExtension), StorageWeightReclaim found/,
  /^warning: .*Not decorating runtime apis without matching versions: CapacityTransactionPaymentRuntimeApi/,
]

function appsAddress(): URL {
  const { APPS_URL = '' } = process.env
  if (!URL.canParse(APPS_URL) || !/^https?:/.test(APPS_URL)) {
    throw new Error('set APPS_URL to the address of a served copy of polkadot.js apps, such as http://127.0.0.1:3000')
  }
  return new URL(APPS_URL)
}

export function launch(): Promise<Browser> {
  const { CHROMIUM, PATH = '' } = process.env
  const onPath = PATH.split(delimiter).map((folder) => join(folder, 'chromium'))
  const executablePath = CHROMIUM ?? onPath.find(existsSync)
  if (!executablePath) throw new Error('found no chromium on PATH: set CHROMIUM to a browser’s executable')
  const hosts = `MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE ${appsAddress().hostname}`
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', `--host-resolver-rules=${hosts}`],
  })
}

export async function openApp(browser: Browser, node: string): Promise<App> {
  const address = appsAddress()
  const context = await browser.newContext({ viewport: { width: 1800, height: 1100 }, serviceWorkers: 'block' })
  context.setDefaultTimeout(30_000)
  await context.route(
    ({ origin }) => origin !== address.origin,
    (route) => route.abort('blockedbyclient'),
  )
  await context.routeWebSocket(
    ({ host }) => host !== new URL(node).host,
    (socket) => socket.close(),
  )

  const page = await context.newPage()
  const app = new App(page, `${address.origin}${address.pathname}?rpc=${node}`)
  const complain = (text: string) => void (HARMLESS.some((known) => known.test(text)) || app.complaints.push(text))
  page.on('pageerror', (error) => complain(`uncaught: ${error.stack}`))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complain(`${message.type()}: ${message.text()}`)
  })
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => JSON.parse(String(payload)).error && complain(`refused: ${payload}`)),
  )
  await app.go('explorer')
  await app.shows('recent blocks')
  return app
}
