// Plays scenarios, each on a fresh node behind a WebSocket, and prints their steps. Jest cannot load these modules.
import { pathToFileURL } from 'node:url'
import { CHAINS } from '../../dist/genesis/index.js'
import { developmentGenesis, developmentInfo, Node, runtimeOf, serveRpc, wallClock } from '../../dist/node/index.js'
import { cryptoReady } from '../../dist/runtime/index.js'
import { play } from './recorded/harness.mjs'

await cryptoReady()
const results = {}
for (const file of process.argv.slice(2)) {
  const scenario = await import(pathToFileURL(file))
  const runtime = runtimeOf(CHAINS.get(scenario.chain))
  const setup = { info: developmentInfo(runtime), genesis: developmentGenesis(runtime) }
  const server = await serveRpc(new Node({ ...setup, runtimes: [runtime.definition], clock: wallClock }), 0)
  results[file] = await play(server.url, scenario)
  await server.close()
}
process.send(results, () => process.disconnect())
