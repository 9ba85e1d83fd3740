import { alice, bob, charlie, createNetwork, frequencyParachain, frequencyV2, paraAccount, ROOT } from '../../..'
import { hashOf } from '../../../core'
import { builtIn, developmentSpec, runtimeNamed } from '../../../genesis'
import { paraSpec } from '../../../network/zombienet/swarm/specs'
import { developmentInfo, runtimeOf, Runtimes } from '../../../runtime'
import { childLocation, fungible, HERE, PARENT } from '../../../runtime/xcm'
import { createAsset, DOT, NEWCOMER, transferArgs, TREASURY } from './support'

const newNetwork = (options = {}) => createNetwork({ paras: { 2000: { runtime: frequencyParachain, ...options } } })

const sendDown = ({ relay }, amount: bigint) =>
  relay.submit(
    alice,
    relay.tx.XcmPallet.limitedReserveTransferAssets(transferArgs(childLocation(2000), bob.id, fungible(HERE, amount))),
  )

test('it is registered, takes the relay chain’s token and sends it back, and creates an MSA', async () => {
  const network = await newNetwork({ inGenesis: false })
  const { relay } = network
  const para = network.paras[2000]
  relay.submit(alice, relay.tx.Registrar.reserve())
  relay
    .submit(alice, relay.tx.Registrar.register({ id: 2000, ...network.genesisOf(2000) }))
    .event('Registrar.Registered')
  relay.produceBlocks(30)
  relay.dispatch(ROOT, relay.tx.ParaSudoWrapper.sudoScheduleParathreadUpgrade({ id: 2000 }))
  relay.produceBlocks(30)
  para.submit(alice, para.tx.Sudo.sudo({ call: createAsset(para) })).event('ForeignAssets.ForceCreated')

  const onRelay = (who) => relay.query.System.Account(who).data.free
  const onPara = (who) => para.query.ForeignAssets.Account(PARENT, who)?.balance

  sendDown(network, 100n * DOT)
  expect(network.settle().failures).toEqual([])
  // 750,419,000 picoseconds at 98,990,000,000 a second, and 4,768 bytes of proof at 1,024 a mebibyte.
  const arrived = 100n * DOT - (74_283_976n + 4n)
  expect([onPara(bob.id), onRelay(paraAccount(2000))]).toEqual([arrived, 100n * DOT])

  const back = transferArgs(PARENT, NEWCOMER, fungible(PARENT, 40n * DOT))
  const { fees } = para
    .submit(bob, para.tx.PolkadotXcm.limitedReserveTransferAssets(back))
    .event('PolkadotXcm.FeesPaid')
  expect(network.settle().failures).toEqual([])
  const delivery = fees[0].fun.value
  expect(delivery).toBeGreaterThan(3n * DOT)
  expect([onPara(bob.id), onPara(TREASURY)]).toEqual([arrived - 40n * DOT - delivery, delivery])
  expect(onRelay(paraAccount(2000))).toBe(60n * DOT)
  expect(onRelay(NEWCOMER)).toBeGreaterThan(39n * DOT)

  expect(para.submit(charlie, para.tx.Msa.create()).event('Msa.MsaCreated')).toEqual({ msaId: 1n, key: charlie.id })
  expect(hashOf(relay.query.Paras.Heads(2000)!)).toBe(para.head.hash)
})

test('the relay chain’s token is trapped until root has created it, unless the genesis has', async () => {
  const without = await newNetwork()
  sendDown(without, DOT)
  expect(without.settle().failures).toMatchObject([{ error: 'FailedToTransactAsset' }])
  expect(without.paras[2000].query.PolkadotXcm.AssetTraps.entries()).toHaveLength(1)

  const created = await newNetwork({ genesis: { ForeignAssets: { assets: [[PARENT, alice.id, true, 1n]] } } })
  sendDown(created, DOT)
  expect(created.settle().failures).toEqual([])
})

test('release schedules go by the relay chain’s block number', async () => {
  const { relay, paras } = await newNetwork()
  const para = paras[2000]
  const schedule = { start: 0, period: 20, periodCount: 1, perPeriod: DOT }
  para.submit(alice, para.tx.TimeRelease.transfer({ dest: bob.id, schedule }))
  const frozenAfterClaim = () => para.submit(bob, para.tx.TimeRelease.claim()).event('TimeRelease.Claimed').amount
  expect(frozenAfterClaim()).toBe(DOT)
  relay.produceBlocks(20)
  expect([frozenAfterClaim(), para.head.number]).toEqual([0n, 3])
})

test('an upgrade goes through the relay chain', async () => {
  const { relay, paras } = await newNetwork()
  const { settings } = frequencyParachain
  const version = { ...settings.version, specVersion: 190 }
  const next = { ...frequencyParachain, name: 'next', settings: { ...settings, name: 'next', version } }
  const para = paras[2000].upgrade(next)
  expect(relay.query.Paras.CurrentCodeHash(2000)).toBe(hashOf(para.codeOf(next)))
  expect(para.constants.System.Version.specVersion).toBe(190)
})

test('it has every pallet of frequency-v2, and its version', () => {
  expect(frequencyParachain.layout).toMatchObject(frequencyV2.layout)
  expect(frequencyParachain.settings.version).toEqual(frequencyV2.settings.version)
})

test.each(['frequency', 'frequency-v2', 'frequency-parachain', 'frequency-westend-local'])(
  'a Zombienet para whose chain is %s runs it',
  (chain) => {
    const runtimes = new Runtimes([], runtimeNamed)
    const load = (name: string) => {
      const runtime = runtimeOf(builtIn(name)!)
      return { info: developmentInfo(runtime), genesis: developmentSpec(runtime) }
    }
    const plan = { id: 2091, chain, nodes: [] }
    const { info, genesis } = paraSpec(plan as never, '.', { load, runtimes: () => runtimes }, [])
    expect(runtimes.forCode(genesis.code).runtime.definition).toBe(frequencyParachain)
    expect(info).toMatchObject({ properties: { tokenSymbol: 'XRQCY' }, extensions: { para_id: 2091 } })
  },
)
