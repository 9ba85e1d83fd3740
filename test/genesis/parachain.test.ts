import { ApiPromise } from '@polkadot/api'
import { Metadata, TypeRegistry } from '@polkadot/types'
import assetHub from '@polkadot/types-support/metadata/v15/asset-hub-polkadot-hex'
import * as kit from '../..'
import { toAddress } from '../../core'
import { builtIn } from '../../genesis'
import { describeChain, describePackage, SECTIONS } from '../support/api-augment'

const { alice, bob, createChain, defineParachain, parachain } = kit

test('alone, it makes blocks on a relay chain that it makes up', async () => {
  const chain = await createChain(parachain)
  chain.produceBlocks(5)
  const transfer = chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: 5n })
  expect(chain.submit(alice, transfer).event('Balances.Transfer')).toEqual({ from: alice.id, to: bob.id, amount: 5n })
  expect(chain.query.ParachainSystem.LastRelayChainBlockNumber()).toBe(6)
  expect(builtIn('parachain')).toBe(parachain)
  chain.tryState()
})

test('each chain has the id of its genesis, in its metadata too, and polkadot.js finds its authors', async () => {
  for (const parachainId of [100, 200]) {
    const chain = await createChain(parachain, { genesis: { ParachainInfo: { parachainId } } })
    const { hash } = chain.produceBlock()
    const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
    const { author, block } = await api.derive.chain.getBlock(hash)
    await api.disconnect()
    expect([chain.constants.ParachainSystem.SelfParaId, api.consts.parachainSystem.selfParaId.toJSON()]).toEqual([
      parachainId,
      parachainId,
    ])
    expect(author?.toString()).toBe(toAddress(bob.id))
    expect(block.extrinsics.map(({ method }) => method.method)).toEqual(['setValidationData', 'set'])
  }
})

describe('the metadata', () => {
  /** The relay chain's types have the same fields in the versions 7 and 8 of its primitives. */
  const asV8 = (described) => JSON.parse(JSON.stringify(described).replaceAll('PrimitivesV7', 'PrimitivesV8'))
  const ours = async () => asV8(describeChain((await createChain(parachain)).polkadotJsRegistry()))

  function expectSame(actual, real, pallets: string[], types: RegExp) {
    for (const pallet of pallets) {
      for (const section of SECTIONS) expect(actual.items[section][pallet]).toEqual(real.items[section][pallet] ?? {})
    }
    const names = Object.keys(actual.types).filter((name) => types.test(name))
    expect(names.length).toBeGreaterThan(5)
    for (const name of names) expect([name, actual.types[name]]).toEqual([name, real.types[name]])
  }

  test('agrees with Frequency 2.0.1 on ParachainSystem, ParachainInfo and Aura', async () => {
    const types = /^(CumulusPalletParachainSystem|CumulusPrimitivesParachain|Polkadot|SpTrie)/
    expectSame(await ours(), describePackage('api-augment-v2'), ['parachainSystem', 'parachainInfo', 'aura'], types)
  })

  test('agrees with Asset Hub on XcmpQueue and CumulusXcm', async () => {
    const registry = new TypeRegistry()
    registry.setMetadata(
      new Metadata(registry, `0x${assetHub.slice(assetHub.indexOf('6d657461'))}`),
      undefined,
      undefined,
      true,
    )
    expectSame(await ours(), describeChain(registry), ['xcmpQueue', 'cumulusXcm'], /^CumulusPalletXcm/)
  })
})

describe('a runtime from the template', () => {
  const Guests = kit
    .definePallet('Guests', { doc: '', storage: { Last: kit.value(kit.u32, { default: 0, doc: '' }) } })
    .implement(({ storage }, { origins }) => ({
      calls: {
        visit: kit.call({ index: 0, doc: '', weight: () => kit.weight(1) }, (origin) =>
          storage.Last.set(origins.ensureSibling(origin)),
        ),
        inspect: kit.call({ index: 1, doc: '', weight: () => kit.weight(1) }, (origin) => origins.ensureRelay(origin)),
      },
      genesis: kit.genesis({ last: kit.u32 }, { last: 0 }, ({ last }) => storage.Last.set(last)),
    }))

  const inn = defineParachain({ Guests: [50, Guests] }).configure({
    name: 'inn',
    pallets: {
      Guests: ({ CumulusXcm }) => ({ origins: CumulusXcm }),
      TransactionPayment: () => ({ operationalFeeMultiplier: 9 }),
    },
    genesis: () => ({ Guests: { last: 1 }, ParachainInfo: { parachainId: 7 } }),
  })

  test('has its own pallets, configs and genesis over the template’s', async () => {
    const { query, constants } = await createChain(inn)
    expect([query.Guests.Last(), query.ParachainInfo.ParachainId(), query.Sudo.Key()]).toEqual([1, 7, alice.id])
    expect([constants.System.Version.specName, constants.TransactionPayment.OperationalFeeMultiplier]).toEqual([
      'inn',
      9,
    ])
  })

  test('tells the relay chain from a sibling', async () => {
    const chain = await createChain(inn)
    const relay = { pallet: 'CumulusXcm', value: { type: 'Relay' } } as const
    const sibling = { pallet: 'CumulusXcm', value: { type: 'SiblingParachain', value: 200 } } as const
    const errors = (call) => [relay, sibling, kit.ROOT].map((origin) => chain.dispatch(origin, call).error)
    expect(errors(chain.tx.Guests.visit())).toEqual(['BadOrigin', undefined, 'BadOrigin'])
    expect(errors(chain.tx.Guests.inspect())).toEqual([undefined, 'BadOrigin', 'BadOrigin'])
    expect(chain.query.Guests.Last()).toBe(200)
  })

  test('needs a name, and free names and indices for its pallets', async () => {
    expect(() => defineParachain({}).configure({ pallets: {} } as never)).toThrow('a parachain needs a name')
    expect(() => defineParachain({ Sudo: [50, Guests] })).toThrow('has a pallet named Sudo already')
    const clash = defineParachain({ Second: [10, kit.Utility] }).configure({ name: 'clash', pallets: {} })
    await expect(createChain(clash)).rejects.toThrow('Balances and Second have the same index, 10')
  })
})
