import fc from 'fast-check'
import { once } from 'node:events'
import { WebSocket } from 'ws'
import { alice, bob } from '../..'
import { mockSigner } from '../../core'
import { scratchFolder, start } from '../support/cli'
import { newRig, until } from '../support/node'

const request = (method: string, ...params: unknown[]) => JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })

test('after kill -9 under load, the node has every block that it announced as final', async () => {
  const args = ['-d', scratchFolder(), '--chain', 'frequency-v1', '--mock-signature-host', '--state-pruning', '5']
  const { chain, sign } = newRig()
  const transfer = chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: 1n })
  const announced = new Map<number, unknown>()

  for (const delay of [...fc.sample(fc.nat(150), { seed: 9, numRuns: 5 }), undefined]) {
    const node = await start(args)
    const numbers = [...announced.keys()]
    const hashes = await node.rpc('chain_getBlockHash', numbers)
    for (const [index, number] of numbers.entries())
      expect(await node.rpc('chain_getHeader', hashes[index])).toEqual(announced.get(number))
    expect((await node.rpc('state_getPairs', '0x')).length).toBeGreaterThan(50)
    announced.clear()
    if (delay === undefined) break

    const socket = new WebSocket(node.url).on('error', () => undefined)
    await once(socket, 'open')
    socket.send(request('chain_subscribeFinalizedHeads'))
    socket.send(request('dev_newBlock', { count: 100_000 }))
    let nonce = await node.rpc('system_accountNextIndex', alice.id)
    socket.on('message', (data) => {
      const header = JSON.parse(String(data)).params?.result
      if (!header) return
      announced.set(Number(header.number), header)
      socket.send(request('author_submitExtrinsic', sign(mockSigner(alice.id), transfer, { nonce: nonce++ })))
    })
    await until(() => announced.size > 3)
    await new Promise((resolve) => setTimeout(resolve, delay))
    await Promise.all([node.stop('SIGKILL'), once(socket, 'close')])
  }
}, 120_000)

test('on a full disk a block is refused with the cause, the node answers, and the chain is intact', async () => {
  const args = ['-d', scratchFolder(), '--chain', 'frequency-v1']
  const cramped = await start(args, {}, { fileKilobytes: 1024 })
  await expect(cramped.rpc('dev_newBlock', { count: 5000 })).rejects.toThrow('whose disk may be full')
  const head = await cramped.rpc('chain_getFinalizedHead')
  await cramped.stop()
  const node = await start(args)
  expect(await node.rpc('chain_getBlockHash')).toBe(head)
  expect(await node.rpc('dev_newBlock')).not.toBe(head)
}, 60_000)
