// The peer: Chopsticks on Frequency's real runtime, in its fastest way, with a whole block's transactions in one call.
import { ApiPromise, Keyring, WsProvider } from '@polkadot/api'
import { execFileSync } from 'node:child_process'
import { existsSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startProcess } from './client.mjs'
import { scratchFolder } from './measure.mjs'

const PACKAGE = '@acala-network/chopsticks'
const HOME = fileURLToPath(new URL('../node_modules/.cache/chopsticks', import.meta.url))
const BIN = join(HOME, 'node_modules', PACKAGE, 'chopsticks.cjs')
const ALICE = '5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY'
const BOB = '5FHneW46xGXgs5mUiveU4sbTyGBzmstUspZC92UhjJM694ty'

/** It is large, so it is no dependency of the project, and is installed on first use. */
export function chopsticks(rawSpec) {
  if (!existsSync(rawSpec)) throw new Error(`there is no file ${rawSpec}`)
  if (!existsSync(BIN)) {
    const flags = ['--prefix', HOME, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']
    execFileSync('npm', ['install', ...flags, `${PACKAGE}@1.5.1`], { stdio: ['ignore', 2, 2] })
  }
  const config = join(scratchFolder(), 'chopsticks.json')
  const storage = { System: { Account: [[[ALICE], { providers: 1, data: { free: 10 ** 15 } }]] } }
  const settings = { genesis: resolve(rawSpec), 'build-block-mode': 'Manual', 'import-storage': storage }
  writeFileSync(config, JSON.stringify({ ...settings, host: '127.0.0.1', port: 0 }))

  return {
    blocks: 3,
    transfers: 100,
    start: () => startProcess([BIN, '--config', config]),
    async sign({ url }, count) {
      const api = await ApiPromise.create({ provider: new WsProvider(url), noInitWarn: true })
      const alice = new Keyring({ type: 'sr25519' }).addFromUri('//Alice')
      const first = (await api.query.system.account(ALICE)).nonce.toNumber()
      const signed = []
      for (let nonce = first; nonce < first + count; nonce++) {
        signed.push((await api.tx.balances.transferKeepAlive(BOB, 10 ** 8).signAsync(alice, { nonce, era: 0 })).toHex())
      }
      await api.disconnect()
      return signed
    },
    include: async ({ call }, transactions) => [await call('dev_newBlock', { transactions })],
  }
}
