import fc from 'fast-check'
import { alice, bob } from '../../..'
import { CodecError, Extrinsic, fromHex, toHex } from '../../../core'
import { frequencyV1 } from '../../../genesis/frequency/release-1.13'
import { RpcService } from '../../../node'
import { runtimeOf } from '../../../runtime'
import { connect, newRig } from '../../support/node'

const INTERNAL_ERROR = -32603

test('damaged extrinsics decode or are refused, and never get into the pool', async () => {
  const { chain, sign, node, errorOf } = newRig()
  const calls = [chain.tx.Msa.create(), chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: 5n })]
  const good = fromHex(sign(alice, chain.tx.Sudo.sudo({ call: chain.tx.Utility.batch({ calls }) })))
  const damage = fc.array(fc.tuple(fc.nat(good.length - 1), fc.integer({ min: 1, max: 255 })), {
    minLength: 1,
    maxLength: 3,
  })
  for (const flips of fc.sample(damage, { seed: 7, numRuns: 600 })) {
    const bytes = good.slice()
    for (const [at, bits] of new Map(flips)) bytes[at] ^= bits
    expect([1001, 1002, 1010, 1011]).toContain((await errorOf('author_submitExtrinsic', toHex(bytes))).code)
  }
  expect(node.pool.all()).toEqual([])
})

test('random bytes as a call decode, or fail with the decoder’s own error', () => {
  const runtime = runtimeOf(frequencyV1)
  const call = fc.tuple(
    fc.constantFrom(...runtime.pallets.map(({ index }) => index)),
    fc.nat(12),
    fc.uint8Array({ maxLength: 50, max: 8 }),
  )
  const outcomes = fc.sample(call, { seed: 8, numRuns: 5000 }).map(([pallet, index, rest]) => {
    try {
      return (
        runtime.dispatchInfo(
          new Extrinsic(Uint8Array.of((rest.length + 3) << 2, 4, pallet, index, ...rest), runtime.scope).call,
        ) && 'decoded'
      )
    } catch (error) {
      return error instanceof CodecError ? 'refused' : error
    }
  })
  expect(new Set(outcomes)).toEqual(new Set(['decoded', 'refused']))
})

test('nonsense parameters to any method get an answer that is no internal error, and the node goes on', async () => {
  const { node, chain, sign } = newRig()
  const { block } = chain.submit(alice, chain.tx.Msa.create())
  const service = new RpcService(node, { limits: { blocksPerCall: 3 } })
  const { methods } = await connect(node).ask('rpc_methods')
  const plausible = fc.constantFrom<unknown>(
    null,
    true,
    0,
    1,
    -1,
    2 ** 32,
    1e30,
    1.5,
    '',
    '0x',
    '0x00',
    'Core_version',
    '__proto__',
    alice.id,
    block.hash,
    node.blocks.genesisHash,
    '0000000000000001',
    sign(bob, chain.tx.Msa.create()),
  )
  const names = fc.constantFrom(
    'count',
    'to',
    'extrinsic',
    'call',
    'address',
    'key',
    'type',
    'returnType',
    'Sudo',
    'Key',
    'constructor',
    'toString',
    'from_block',
  )
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: plausible },
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(names, tie('value'), { maxKeys: 2 }),
    ),
  }))
  for (const [seed, method] of methods.entries()) {
    const client = connect(node, service)
    await client.ask('chainHead_v1_follow', true)
    for (const params of fc.sample(fc.array(value, { maxLength: 4 }), { seed, numRuns: 40 })) {
      const { error } = await client.reply(method, params)
      if (error?.code === INTERNAL_ERROR) throw new Error(`${method} ${JSON.stringify(params)}: ${error.data}`)
    }
    client.session.close()
  }
  node.sealer.stop()
  const { number } = chain.head
  expect(chain.produceBlock().number).toBe(number + 1)
}, 120_000)
