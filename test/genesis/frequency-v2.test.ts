import { ApiPromise, Keyring } from '@polkadot/api'
import { hexToU8a } from '@polkadot/util'
import { alice, bob, dave, ethereumKey, eve, keyPair } from '../..'
import { refusal, UNIT } from '../support'
import { type FrequencyV2, newFrequencyV2 } from '../support/frequency-v2'

const SECRET = `0x${'17'.repeat(32)}`
const key = ethereumKey(SECRET)

let chain: FrequencyV2
beforeEach(async () => {
  chain = await newFrequencyV2()
})

const pay = (dest, value = 10n * UNIT) => chain.tx.Balances.transferKeepAlive({ dest, value })
const free = (who) => chain.query.System.Account(who).data.free

test('it is spec 189, with three on the committee', () => {
  expect(chain.constants.System.Version).toMatchObject({ specName: 'frequency-testnet', specVersion: 189 })
  expect(chain.query.TechnicalCommittee.Members()).toEqual([bob.id, dave.id, eve.id].sort())
})

test('an Ethereum address is paid into its key’s account, and the key spends it', () => {
  expect(chain.submit(alice, pay({ type: 'Address20', value: key.address })).error).toBeUndefined()
  expect(free(key.id)).toBe(10n * UNIT)
  const before = free(bob.id)
  expect(chain.submit(key, pay(bob.id, UNIT)).error).toBeUndefined()
  expect(free(bob.id)).toBe(before + UNIT)
})

test('Substrate’s own ecdsa keys cannot sign', () => {
  const ecdsa = keyPair('//Alice', 'ecdsa')
  chain.submit(alice, pay(ecdsa.id))
  expect(refusal(() => chain.submit(ecdsa, pay(bob.id, UNIT)))).toBe('Invalid.BadProof')
})

test('polkadot.js sends from a 20-byte address', async () => {
  chain.submit(alice, pay(key.id))
  const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  const pair = new Keyring({ type: 'ethereum' }).addFromSeed(hexToU8a(SECRET))
  const remark = api.tx.system.remarkWithEvent('hello')
  const { genesisHash, runtimeVersion } = api
  const fields = { method: remark.method.toHex(), era: '0x00', nonce: 0, genesisHash, blockHash: genesisHash }
  const { specVersion, transactionVersion } = runtimeVersion
  const payload = api.createType('ExtrinsicPayload', { ...fields, specVersion, transactionVersion }, { version: 4 })
  const signature = Uint8Array.of(2, ...pair.sign(payload.toU8a({ method: true })))
  await remark.addSignature({ Address20: key.address } as never, signature, payload).send()
  await api.disconnect()
  expect(chain.query.System.Account(key.id).nonce).toBe(1)
  expect(chain.unwind(1)[0]!.senders.at(-1)).toBe(key.id)
})
