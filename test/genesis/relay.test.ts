import { ApiPromise } from '@polkadot/api'
import { alice, bob, keyPair, relay } from '../..'
import { toHex, U64_MAX, weight } from '../../core'
import { builtIn, developmentSpec, toRaw } from '../../genesis'
import { devValidator } from '../../genesis/relay/validators'
import { runtimeOf } from '../../runtime'
import { newRelay, nextSession, type Relay, UNIT, wasm } from '../support/relay'

// The expected values are those of Paseo's local testnet, at spec 1002005.
let chain: Relay
beforeEach(async () => void (chain = await newRelay()))

test('it is known by name, and Alice is rich and holds the sudo key', () => {
  expect(builtIn('relay')).toBe(relay)
  expect(chain.query.Sudo.Key()).toBe(alice.id)
  expect(chain.query.System.Account(bob.id).data.free).toBe(1_000_000n * UNIT)
  expect(chain.query.Paras.ParaLifecycles.entries()).toEqual([])
})

test('it starts with Paseo’s host configuration', async () => {
  expect(await chain.rpc('state_getStorage', chain.query.Configuration.ActiveConfig.key())).toBe(
    '0x0000300000800000080000000000100000c8000005000000050000000200000002000000030000000200000000005000000010000400000000000000000000000000000000000000000000000000000000000000000000000800000000200000040000000000100000b004000000000000000000001027000080b2e60e80c3c90180969800000000000000000000000000050000001400000004000000020000000000060000006400000002000000190000000000000002000000020000000200000005000000020000000001000000',
  )
})

test('the stashes of Alice and Bob validate, with their keys in each scheme', () => {
  expect(chain.query.Session.Validators()).toEqual([keyPair('//Alice//stash').id, keyPair('//Bob//stash').id])
  expect(chain.query.ParasShared.ActiveValidatorKeys()).toEqual([alice.id, bob.id])
  for (const name of ['Alice', 'Bob', 'Charlie']) {
    expect(devValidator(name)[2]).toMatchObject({
      grandpa: keyPair(`//${name}`, 'ed25519').publicKey,
      beefy: keyPair(`//${name}`, 'ecdsa').publicKey,
    })
  }
})

test('its blocks have Polkadot’s limits', () => {
  const { maxBlock, perClass } = chain.constants.System.BlockWeights
  expect(maxBlock).toEqual(weight(2e12, U64_MAX))
  expect(perClass.normal.maxExtrinsic).toEqual(weight(1_479_873_955_000, 0xbd70a3d70a3d70a3n))
  expect(perClass.operational.maxExtrinsic).toEqual(weight(1_979_873_955_000, 0xfd70a3d70a3d70a3n))
  expect(perClass.operational.reserved).toEqual(weight(5e11, 0x4000000000000000n))
})

test('a transaction costs what it does on Paseo', () => {
  const receipt = chain.submit(alice, chain.tx.System.remark({ remark: new Uint8Array() }))
  expect(receipt.event('TransactionPayment.TransactionFeePaid').actualFee).toBe(118_112_817n)
})

test('its chain spec writes keys as addresses and code as hex, and reads them back', () => {
  const runtime = runtimeOf(relay)
  const spec = developmentSpec(runtime) as { config }
  expect(spec.config.session.keys[0][2]).toMatchObject({
    para_validator: '5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY',
    beefy: 'KW39r9CJjAVzmkf9zQ4YDb2hqfAVGdRqn53eRqyruqpxAP5YL',
  })
  spec.config.paras.paras = [[2000, { genesis_head: '0x07', validation_code: toHex(wasm(0)), parachain: true }]]
  const { top } = toRaw(spec as never, () => runtime).storage
  expect(toHex(top.get(chain.query.Paras.Heads.key(2000))!)).toBe('0x0407')
  expect(toHex(top.get(chain.query.Paras.Parachains.key())!)).toBe('0x04d0070000')
})

test('polkadot.js reads its version, its extensions and its bit sequences', async () => {
  const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  chain.submit(alice, chain.tx.Sudo.sudo({ call: chain.tx.Configuration.setNodeFeature({ index: 1, value: true }) }))
  nextSession(chain, 2)
  const active = await api.query.configuration.activeConfig()
  await api.disconnect()
  expect(api.runtimeVersion.toJSON()).toMatchObject({ specName: 'paseo', specVersion: 1002005, transactionVersion: 26 })
  expect(api.registry.signedExtensions.slice(-3)).toEqual([
    'ChargeTransactionPayment',
    'PrevalidateAttests',
    'CheckMetadataHash',
  ])
  expect(active.toJSON()).toMatchObject({ maxCodeSize: 3145728, nodeFeatures: '0x02', maxValidators: null })
})

test('its message queue has Paseo’s limits', () => {
  expect(chain.constants.MessageQueue).toMatchObject({
    HeapSize: 65_536,
    MaxStale: 8,
    ServiceWeight: weight(4e11, 3_689_348_814_741_910_323n),
  })
})
