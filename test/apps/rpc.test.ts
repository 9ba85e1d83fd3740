/** What polkadot.js apps asks of a chain, without the browser. `browser.apps.ts` runs the app itself. */
import { ApiPromise } from '@polkadot/api'
import { alice, bob, charlie, createChain, keyPair } from '../..'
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
