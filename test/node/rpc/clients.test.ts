import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { frequencyV1, frequencyV2 } from '../../..'
import { RpcService, serveRpc } from '../../../node'
import { newNode } from '../../support/node'

describe.each(['polkadot-api', 'dedot'])('%s', (library) => {
  test.each([
    ['a new chain', 0, frequencyV1],
    ['a new chain, with metadata 16', 0, frequencyV2],
    ['a chain that has been idle for a day', 30, frequencyV1],
  ])(
    'reads, submits and watches to finality on %s, with the new methods',
    async (_, blocks, definition) => {
      const node = newNode(definition)
      for (let built = 0; built < blocks; built++) node.seal()
      node.blocks.setClockOffset(blocks ? 86_400_000n : 0n)
      node.sealer.set({ mode: 'instant' })
      const [service, methods] = [new RpcService(node), new Set()]
      service.on('started', ({ method }) => methods.add(method))
      const server = await serveRpc(service, { port: 0 })
      try {
        const { stdout } = await promisify(execFile)(
          process.execPath,
          [join(__dirname, 'clients.mjs'), library, server.url],
          { timeout: 40_000 },
        )
        expect(JSON.parse(stdout.trim().split('\n').at(-1)!)).toEqual({
          accounts: 13,
          ok: true,
          created: true,
          hasMsa: true,
        })
        expect([...methods]).toEqual(expect.arrayContaining(['chainHead_v1_storage', 'transaction_v1_broadcast']))
      } finally {
        await server.close()
      }
    },
    60_000,
  )
})
