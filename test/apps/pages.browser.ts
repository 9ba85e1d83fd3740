/** Runs polkadot.js apps in Chromium. `npm test` leaves it out: see docs/apps.md. */
import { ApiPromise, WsProvider } from '@polkadot/api'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { alice, createNetwork, keyPair, parachain } from '../..'
import { toAddress, toHex } from '../../core'
import { background, scratchFolder, start } from '../support/cli'
import { until } from '../support/node'
import { wasm } from '../support/relay'
import type { App } from './app'
import { launch, openApp } from './browser'

jest.setTimeout(300_000)

let browser: Browser
let app: App
/** A second client of the same node, to check what the app shows and does. */
let api: ApiPromise

const connect = (url: string) => ApiPromise.create({ provider: new WsProvider(url), noInitWarn: true })
const free = async (client: ApiPromise, who: string) => (await client.query.system.account(who)).data.free.toBigInt()

beforeAll(async () => void (browser = await launch()))
afterAll(() => browser?.close())

afterEach(async () => {
  const { SCREENSHOTS } = process.env
  const name = expect.getState().currentTestName!.replaceAll(/\W+/g, '-')
  if (SCREENSHOTS) await app.page.screenshot({ path: join(SCREENSHOTS, `${name}.png`) })
  expect(app.complaints.splice(0)).toEqual([])
})

interface Served {
  url: string
  paras?: Record<number, string>
  /** For a network that builds blocks only when it is asked to. */
  step?(): void
  stop(): Promise<unknown>
}

function serving(serve: () => Promise<Served>): () => Served {
  let served: Served
  beforeAll(async () => {
    served = await serve()
    api = await connect(served.url)
    app = await openApp(browser, served.url)
  })
  afterAll(async () => {
    await app?.close()
    await api?.disconnect()
    await served?.stop()
  })
  return () => served
}

function pagesOfEveryChain(author: RegExp | undefined) {
  test('Accounts makes a transfer, and foretells its fee', async () => {
    const ferdie = keyPair('//Ferdie').id
    const before = await free(api, ferdie)
    await app.go('accounts')
    await app.page
      .locator('tr', { hasText: toAddress(alice.id) })
      .getByRole('button', { name: 'send' })
      .click()
    await app.pickAccount('send to address', 'ferdie')
    await app.fill('amount', '12')
    await app.press('Make Transfer')
    expect(parseFloat(await app.sign())).toBeGreaterThan(0)
    expect((await free(api, ferdie)) - before).toBe(12n * 10n ** BigInt(api.registry.chainDecimals[0]))
  })

  test('Explorer lists blocks and events', async () => {
    await app.go('explorer')
    await app.shows('balances.Transfer')
    if (author) await app.shows(author, 'tr:has(.hash) td.address')
  })

  test('Explorer shows a block’s details', async () => {
    await app.page.locator('tr', { hasText: 'balances.Transfer' }).first().getByRole('link').click()
    const details = await app.shows('transactionPayment.TransactionFeePaid')
    expect(details).toContain('balances.transferKeepAlive')
    if (author) await app.shows(author, 'td.address')
  })

  test('Chain state reads storage and a constant', async () => {
    await app.go('chainstate')
    await app.pick('sudo.key')
    await app.page.locator('.storage--actionrow-buttons button').first().click()
    await app.shows(toAddress(alice.id), '.storage--Query')
    await app.go('chainstate/constants')
    await app.pick('balances.existentialDeposit')
    await app.page.locator('.storage--actionrow-buttons button').first().click()
    await app.shows(String(api.consts.balances.existentialDeposit.toHuman()), '.storage--Query')
  })

  test('Runtime calls asks for the version', async () => {
    await app.go('runtime')
    await app.pick('core.version')
    await app.press('Submit Runtime call')
    await app.shows(`specName: ${api.runtimeVersion.specName}`, '.runtime--Results')
  })

  test('RPC calls asks for the node’s name', async () => {
    await app.go('rpc')
    await app.pick('system.name')
    await app.press('Submit RPC call')
    await app.shows('Palletry', '.rpc--Results')
  })

  test('Sudo sets a balance', async () => {
    await app.go('sudo')
    await app.pick('balances.forceSetBalance')
    await app.pickAccount('Id: AccountId', 'eve')
    await app.fill('newFree', '123456789012')
    await app.press('Submit Sudo')
    await app.sign()
    expect(await free(api, keyPair('//Eve').id)).toBe(123_456_789_012n)
  })
}

describe.each([
  ['frequency-v2', /alice|bob/i],
  ['frequency-v1', undefined],
])('%s', (chain, author) => {
  serving(() => start(['--chain', chain]))
  pagesOfEveryChain(author)

  test('Extrinsics creates an MSA', async () => {
    await app.go('extrinsics')
    await app.pickAccount('using the selected account', 'alice')
    await app.pick('msa.create')
    await app.press('Submit Transaction')
    await app.sign()
    expect((await api.query.msa.publicKeyToMsaId(alice.id)).toJSON()).toBe(1)
  })
})

describe('payments', () => {
  serving(() => start(['--chain', 'payments']))
  pagesOfEveryChain(/alice|bob|charlie/i)

  test('Assets lists the stablecoins', async () => {
    await app.go('assets')
    expect(await app.shows('Beta USD')).toContain('Alpha USD')
  })
})

async function spawned(): Promise<Served> {
  const folder = scratchFolder()
  const { stop } = await background(['spawn', join(__dirname, 'network.toml'), '-d', folder], 'Ctrl-C')
  const nodes = JSON.parse(readFileSync(join(folder, 'zombie.json'), 'utf8')).nodesByName
  return { url: nodes.alice.wsUri, paras: { 2000: nodes.charlie.wsUri }, stop }
}

async function created(): Promise<Served> {
  const network = await createNetwork({ paras: { 2000: parachain, 2001: parachain } })
  const { relay, paras, close } = await network.serve()
  return { url: relay, paras, step: () => network.step(), stop: close }
}

describe.each([
  ['a spawned relay chain', spawned],
  ['a test’s relay chain', created],
])('%s', (_, serve) => {
  const served = serving(serve)
  pagesOfEveryChain(/(alice|bob)_stash/i)

  test('Extrinsics sends tokens to a para by XCM', async () => {
    const payee = keyPair('//Payee').id
    const transfer = api.tx.xcmPallet.transferAssets(
      { V4: { parents: 0, interior: { X1: [{ Parachain: 2000 }] } } },
      { V4: { parents: 0, interior: { X1: [{ AccountId32: { id: payee } }] } } },
      { V4: [{ id: { parents: 0, interior: 'Here' }, fun: { Fungible: 10n ** 12n } }] },
      0,
      'Unlimited',
    )
    await app.submit('alice', transfer.method.toHex())
    const para = await connect(served().paras![2000])
    await until(async () => (await free(para, payee)) > 9n * 10n ** 11n).finally(() => para.disconnect())
  })

  test('Extrinsics registers a para, and Parachains lists it as onboarding', async () => {
    await app.submit('alice', api.tx.registrar.reserve().method.toHex())
    await app.submit('alice', api.tx.registrar.register(2002, '0x01', toHex(wasm(0))).method.toHex())
    await app.go('parachains/parathreads')
    await app.shows(/Onboarding/, 'tr:has-text("2,002")')
  })

  test('Parachains shows where each para’s last block was included', async () => {
    await app.go('parachains')
    await app.shows('2,001')
    served().step?.()
    for (const id of ['2,000', '2,001'])
      await app.page.locator('tr', { hasText: id }).locator('td:nth-child(8) a').waitFor()
  })
})
