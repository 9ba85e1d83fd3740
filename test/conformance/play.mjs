// Plays scenarios, each on a fresh node behind a WebSocket, and prints their steps. Jest cannot load these modules.
import { pathToFileURL } from 'node:url'
import { builtIn } from '../../dist/genesis/index.js'
import { cryptoReady } from '../../dist/core/index.js'
import { Node, RpcService, serveRpc, wallClock } from '../../dist/node/index.js'
import { developmentGenesis, developmentInfo, runtimeOf, Runtimes } from '../../dist/runtime/index.js'
import { play } from './recorded/harness.mjs'

await cryptoReady()
const results = {}
for (const file of process.argv.slice(2)) {
  const scenario = await import(pathToFileURL(file))
  const runtime = runtimeOf(builtIn(scenario.chain))
  const setup = { info: developmentInfo(runtime), genesis: developmentGenesis(runtime) }
  const server = await serveRpc(
    RpcService.of(new Node({ ...setup, engines: new Runtimes([runtime.definition]), clock: wallClock })),
    { port: 0 },
  )
  results[file] = await play(server.url, scenario)
  await server.close()
}
process.send(results, () => process.disconnect())
