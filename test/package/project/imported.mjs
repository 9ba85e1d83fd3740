// @ts-check
import { ApiPromise, Keyring } from '@polkadot/api'
import assert from 'node:assert'
import { createChain, frequencyV2, keyPair, relayPallets } from 'palletry'
import { frequencyV2 as fromEntry, frequencyV2Pallets } from 'palletry/frequency'
import { Treasury } from 'palletry/pallets'
import { createNetwork } from 'palletry/xcm'

const PHRASE = 'bottom drive obey lake curtain smoke basket hold race lonely fit walk//Alice'

const chain = await createChain(frequencyV2)
const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
// These two make Palletry load polkadot.js itself.
const { id } = keyPair(PHRASE)
assert.equal(chain.polkadotJsRegistry().createType('u16', 1).toHex(), '0x0001')

await api.tx.msa?.create?.().signAndSend(new Keyring({ type: 'sr25519' }).addFromUri(PHRASE))
assert.equal(chain.query.Msa.PublicKeyToMsaId(id), 1n)
// @ts-expect-error no such pallet
assert.equal(relayPallets.Auctions, undefined)
assert.equal(relayPallets.Slots.name, 'Slots')
assert.equal(fromEntry, frequencyV2)
assert.deepEqual([frequencyV2Pallets.Msa.name, Treasury.name, createNetwork.name], ['Msa', 'Treasury', 'createNetwork'])
await api.disconnect()
