import { ApiPromise } from '@polkadot/api'
import { TypeRegistry } from '@polkadot/types'
import { alice, bob, keyPair, relay } from '../../..'
import { devValidator } from '../../../genesis/relay/validators'
import type { DigestItem } from '../../../runtime'
import { newNode } from '../../support/node'
import { newRelay, nextSession, produceUpTo, SESSION_LENGTH } from '../../support/relay'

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

test('each header claims the next slot for the next authority', async () => {
  await newRelay()
  const node = newNode(relay)
  const logs = [1, 2, 3].map(() => node.seal().block.header.digest.logs[0])
  expect(logs).toEqual([claim(1, GENESIS_SLOT + 1n), claim(0, GENESIS_SLOT + 2n), claim(1, GENESIS_SLOT + 3n)])
})

test('a block cannot have its parent’s slot', async () => {
  await newRelay()
  const node = newNode(relay)
  node.seal({ logs: [claim(0, 7n)] })
  expect(() => node.seal({ logs: [claim(0, 7n)] })).toThrow('the earliest is 8')
  expect(node.seal().block.header.digest.logs[0]).toEqual(claim(0, 8n))
})

test('an epoch keeps step with its session, whatever the clock does', async () => {
  const chain = await newRelay()
  const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  chain.produceBlock()
  await chain.rpc('dev_timeTravel', '2030-01-01')
  produceUpTo(chain, 2 * SESSION_LENGTH + 3)
  const { currentIndex, sessionLength, sessionProgress } = await api.derive.session.progress()
  await api.disconnect()
  expect([currentIndex, sessionLength, sessionProgress].map(Number)).toEqual([2, SESSION_LENGTH, 3])
})

test('a validator’s new key is an authority’s from the session after the next', async () => {
  const chain = await newRelay()
  const [, , keys] = devValidator('Charlie')
  chain.submit(keyPair('//Bob//stash'), chain.tx.Session.setKeys({ keys, proof: new Uint8Array() }))
  const authorities = [1, 2].map(() => (nextSession(chain), chain.query.Babe.Authorities()))
  expect(authorities).toEqual([
    [
      [alice.id, 1n],
      [bob.id, 1n],
    ],
    [
      [alice.id, 1n],
      [keys.babe, 1n],
    ],
  ])
})
