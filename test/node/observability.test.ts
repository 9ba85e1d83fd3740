import { alice } from '../..'
import { logActivity, Logger, measure, parseLogFilter, RpcService, serveMetrics } from '../../node'
import { newRig } from '../support/node'

test('metrics count what happened, under Substrate’s names', async () => {
  const { node, chain, ask, errorOf, sign } = newRig()
  const server = await serveMetrics(measure(RpcService.of(node), 'a "name"\nin two lines'), RpcService.of(node), {
    port: 0,
  })
  const extrinsic = sign(alice, chain.tx.Msa.create())
  await ask('author_submitExtrinsic', extrinsic)
  await ask('dev_newBlock')
  await ask('engine_createBlock', true, false)
  await errorOf('author_submitExtrinsic', extrinsic)
  await errorOf('made_up"}')
  const lines = (await (await fetch(`http://127.0.0.1:${server.port}/metrics`)).text()).split('\n')
  await server.close()
  expect(lines).toEqual(
    expect.arrayContaining([
      'substrate_block_height{status="best",chain="dev"} 2',
      'substrate_block_height{status="finalized",chain="dev"} 1',
      'substrate_proposer_block_constructed_count{chain="dev"} 2',
      'substrate_sub_txpool_submitted_transactions{chain="dev"} 2',
      'substrate_sub_txpool_validations_invalid{chain="dev"} 1',
      'substrate_rpc_calls_finished{protocol="ws",method="unknown",is_error="true",chain="dev"} 1',
      'palletry_cache_bytes{role="trieNode",chain="dev"} 0',
      expect.stringContaining('substrate_build_info{name="a \\"name\\"\\nin two lines"'),
    ]),
  )
})

function logged(directives: string) {
  const [{ node, chain }, lines] = [newRig(), [] as string[]]
  logActivity(
    RpcService.of(node),
    new Logger(
      (line) => lines.push(line),
      parseLogFilter(directives),
      () => 0,
    ),
  )
  chain.submit(alice, chain.tx.Msa.create())
  return lines
}

test('logs read like a Substrate node’s, by level and target', () => {
  expect(logged('')).toEqual([expect.stringMatching(/^1970-01-01 00:00:00 ✨ Imported #1 \(0x\w{4}…\w{4}\)$/)])
  expect(logged('warn')).toEqual([])
  expect(logged('WARN, txpool=debug')).toEqual([expect.stringMatching(/DEBUG txpool: Took 0x/)])
  expect(() => parseLogFilter('rpc=loud')).toThrow('"loud" is not one of off, error, warn')
})

test('text in a log cannot start a line', () => {
  const lines: string[] = []
  new Logger(
    (line) => lines.push(line),
    undefined,
    () => 0,
  ).log('info', 'x', 'a\nImported #9\u001b[2J')
  expect(lines).toEqual(['1970-01-01 00:00:00 a\\u{a}Imported #9\\u{1b}[2J'])
})
