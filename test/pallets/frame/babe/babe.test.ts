import { TypeRegistry } from '@polkadot/types'
import { relay } from '../../../..'
import type { DigestItem } from '../../../../core'
import type { Node, SealOptions } from '../../../../node'
import { newNode } from '../../../support/node'

const BABE = '0x42414245'
/** Of 2025-01-01, where the test clock starts. */
const GENESIS_SLOT = 1_735_689_600_000n / 6000n

const claim = (authorityIndex: number, slotNumber: bigint): DigestItem => ({
  type: 'PreRuntime',
  value: [
    BABE,
    new TypeRegistry().createType('RawBabePreDigest', { SecondaryPlain: { authorityIndex, slotNumber } }).toU8a(),
  ],
})

const claimed = (node: Node, options?: SealOptions) => node.seal(options).block.header.digest.logs[0]

test('each header claims the clock’s slot for the next validator', () => {
  const node = newNode(relay)
  expect([1, 2, 3].map(() => claimed(node))).toEqual([
    claim(1, GENESIS_SLOT + 1n),
    claim(0, GENESIS_SLOT + 2n),
    claim(1, GENESIS_SLOT + 3n),
  ])
})

test('a slot comes after its parent’s, also where that is ahead of the clock', () => {
  const node = newNode(relay)
  const ahead = claim(0, GENESIS_SLOT + 100n)
  expect(claimed(node, { logs: [ahead] })).toEqual(ahead)
  expect(claimed(node)).toEqual(claim(1, GENESIS_SLOT + 101n))
})

test('a block with a broken claim is refused, and the chain goes on', () => {
  const node = newNode(relay)
  expect(() => claimed(node, { logs: [{ type: 'PreRuntime', value: [BABE, Uint8Array.of(2, 0)] }] })).toThrow()
  expect(claimed(node)).toEqual(claim(1, GENESIS_SLOT + 1n))
})
