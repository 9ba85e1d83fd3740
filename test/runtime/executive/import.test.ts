import { alice, bob, ROOT } from '../../..'
import { type Block, importBlock, OpaqueExtrinsic, ZERO_HASH } from '../../../core'
import { Chain } from '../../../testing/chain/chain'
import { newNode } from '../../support/node'
import { type layout, probe } from './probe'

function authored() {
  const node = newNode(probe)
  const chain = new Chain<typeof layout>(node)
  chain.edit(({ storage }) => storage.Right.Number.set(9))
  const parentState = node.state
  chain.send(alice, chain.tx.Left.setEven({ to: 6 }))
  chain.send(bob, chain.tx.Left.setEven({ to: 7 }))
  chain.dispatch(ROOT, chain.tx.Right.setEven({ to: 8 }))
  const decode = (bytes: Uint8Array) => new OpaqueExtrinsic(bytes)
  const block = {
    header: node.head.header,
    extrinsics: node.head.body.extrinsics.map(decode),
    dispatches: node.head.body.dispatches,
  }
  return {
    block,
    decode,
    run: (changed: Partial<Block>) => importBlock(node.engine, parentState, { ...block, ...changed }),
  }
}

test('an authored block imports to the same header', () => {
  const { block, run } = authored()
  expect(run({}).header).toEqual(block.header)
})

test.each([
  [{ stateRoot: ZERO_HASH }, 'the state root does not match'],
  [{ extrinsicsRoot: ZERO_HASH }, 'the extrinsics root does not match'],
  [{ number: 2 }, 'the block after 0 has the number 2'],
  [{ digest: { logs: [{ type: 'RuntimeEnvironmentUpdated' as const }] } }, 'the digest does not match'],
])('a header with %j is rejected', (fields, cause) => {
  const { block, run } = authored()
  expect(() => run({ header: { ...block.header, ...fields } })).toThrow(cause)
})

test('a block with wrong extrinsics is rejected', () => {
  const { block, run, decode } = authored()
  const [time, first, second] = block.extrinsics
  const forged = decode(first.bytes.with(50, first.bytes[50] ^ 1))
  expect(() => run({ extrinsics: [time, forged, second] })).toThrow(
    'extrinsic 1: the transaction is refused: Invalid.BadProof',
  )
  expect(() => run({ extrinsics: [time, first, first] })).toThrow('Invalid.Stale')
  expect(() => run({ extrinsics: [first, time] })).toThrow('an inherent that follows a transaction')
  expect(() => run({ extrinsics: [first, second] })).toThrow('does not set its time')
})
