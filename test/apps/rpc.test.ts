/** What polkadot.js apps asks of a chain, without the browser. `pages.browser.ts` runs the app itself. */
import { ApiPromise } from '@polkadot/api'
import { alice, bob, charlie, createChain, createNetwork, keyPair, parachain } from '../..'
import { builtIn } from '../../genesis'

const stash = (name: string) => keyPair(`//${name}//stash`)

async function open(name: string) {
  const chain = await createChain(builtIn(name)!)
  return { chain, api: await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true }) }
}

test.each([
  ['frequency-v2', () => [alice, bob]],
  ['payments', () => [alice, bob, charlie]],
  ['relay', () => [stash('Alice'), stash('Bob')]],
])('on %s, polkadot.js finds that the validators author blocks in turn', async (name, validators) => {
  const { chain, api } = await open(name)
  const authors = []
  for (let turn = 0; turn < validators().length; turn++) {
    chain.produceBlock()
    authors.push((await api.derive.chain.getHeader(chain.head.hash)).author?.toHex())
  }
  await api.disconnect()
  expect(authors.toSorted()).toEqual(
    validators()
      .map(({ id }) => id)
      .toSorted(),
  )
})

test('polkadot.js follows the relay chain’s sessions from genesis on', async () => {
  const { chain, api } = await open('relay')
  const sessions = []
  for (const blocks of [0, 1, 10]) {
    chain.produceBlocks(blocks)
    // The client answers from its subscription, which has yet to hear of the blocks.
    await new Promise(setImmediate)
    sessions.push((await api.derive.session.progress()).currentIndex.toNumber())
  }
  await api.disconnect()
  expect(sessions).toEqual([0, 0, 1])
})

test('a para id can be reserved beside the paras of a network’s genesis', async () => {
  const { relay } = await createNetwork({ paras: { 2000: parachain, 2001: parachain } })
  const receipt = relay.submit(alice, relay.tx.Registrar.reserve())
  expect(receipt.event('Registrar.Reserved')).toEqual({ paraId: 2002, who: alice.id })
})
