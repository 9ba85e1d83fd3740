// What a test pays, in its own process.
import palletry from '../dist/index.js'
import { each, heading, heapMegabytes, milliseconds, perSecond, report, RUNS, samples } from './measure.mjs'

const { alice, bob, createChain, createNetwork, frequencyV1, keyPair, parachain, signDelegation } = palletry
const { accountLocation, childLocation, fungible, HERE, latest } = palletry
const COUNT = 1000

export const accountNumbered = (number) => `0xee${number.toString(16).padStart(62, '0')}`

export function ok({ error }) {
  if (error) throw new Error(error)
}

export const transfer = (chain, dest = bob.id) => chain.tx.Balances.transferKeepAlive({ dest, value: 10n ** 8n })

export async function reportCopies(chain) {
  const snapshot = chain.snapshot()
  report('A snapshot', await each(100, () => chain.snapshot()), 'ms')
  const revert = () => (ok(chain.dispatch(alice.id, transfer(chain))), milliseconds(() => chain.revert(snapshot)))
  report('A revert', await samples(101, revert), 'ms')
  report('A fork', await each(100, () => chain.fork()), 'ms')
}

async function reportChains() {
  report('A further createChain', await each(100, () => createChain(frequencyV1)), 'ms')
  const before = heapMegabytes()
  const kept = await Promise.all(Array.from({ length: 100 }, () => createChain(frequencyV1)))
  for (const chain of kept) ok(chain.submit(alice, transfer(chain)))
  report('Its memory, after one transfer', [(heapMegabytes() - before) / kept.length], 'MB')
}

async function reportFrequency(chain) {
  const { Messages, Msa, Schemas } = chain.tx
  const keyless = async (label, count, next) =>
    report(label, perSecond(await each(count, () => ok(chain.dispatch(...next())))), 'a second')
  let accounts = 0
  await keyless('Keyless MSA creations', COUNT, () => [accountNumbered(accounts++), Msa.create()])

  const { msaId } = chain.submit(alice, Msa.create()).event('Msa.MsaCreated')
  ok(chain.submit(alice, Msa.createProvider({ providerName: Buffer.from('Bench') })))
  const schema = {
    model: Buffer.from('{"type":"string"}'),
    modelType: 'AvroBinary',
    payloadLocation: 'OnChain',
    settings: [],
  }
  const { schemaId } = chain.submit(alice, Schemas.createSchemaV3(schema)).event('Schemas.SchemaCreated')
  const message = Messages.addOnchainMessage({ schemaId, payload: new Uint8Array(200) })
  await keyless('Keyless messages', COUNT, () => [alice.id, message])

  const expiration = (user) => chain.head.number + user + 20
  const grants = Array.from({ length: 200 * (RUNS + 1) }, (_, user) =>
    signDelegation(chain, keyPair(`//User${user}`), {
      authorizedMsaId: msaId,
      schemaIds: [schemaId],
      expiration: expiration(user),
    }),
  ).values()
  await keyless('Keyless sponsored delegations', 200, () => [
    alice.id,
    Msa.createSponsoredAccountWithDelegation(grants.next().value),
  ])
}

export async function inProcess() {
  heading('In a test')
  await reportChains()
  const chain = await createChain(frequencyV1)
  await reportCopies(chain)
  report('An empty block', await each(COUNT, () => chain.produceBlocks(1)), 'ms')
  report('A transfer, signed and sealed', await each(COUNT, () => ok(chain.submit(alice, transfer(chain)))), 'ms')
  report(
    'Keyless transfers, a block each',
    perSecond(await each(COUNT, () => ok(chain.dispatch(alice.id, transfer(chain))))),
    'a second',
  )
  const calls = Array.from({ length: COUNT }, () => [alice.id, transfer(chain)])
  const together = await each(5, () => chain.dispatchAll(calls).forEach(ok))
  report('Keyless transfers, 1,000 in a block', perSecond(together.map((time) => time / COUNT)), 'a second')
  await reportFrequency(chain)
}

export async function networks() {
  heading('A relay chain and two paras')
  const start = () =>
    createNetwork({
      paras: { 2000: parachain, 2001: parachain },
      channels: [
        [2000, 2001],
        [2001, 2000],
      ],
    })
  report('The first start, with loading the chains', [await milliseconds(start)], 'ms')
  report('A further start', await each(5, start), 'ms')
  const network = await start()
  const down = network.relay.tx.XcmPallet.transferAssets({
    dest: latest(childLocation(2000)),
    beneficiary: latest(accountLocation(bob.id)),
    assets: latest([fungible(HERE, 10n ** 12n)]),
    feeAssetItem: 0,
    weightLimit: { type: 'Unlimited' },
  })
  function deliver() {
    ok(network.relay.submit(alice, down))
    const { messages, failures } = network.settle()
    if (messages.length === 0 || failures.length > 0) throw new Error('the transfer was not delivered')
  }
  report('The first XCM transfer', [await milliseconds(deliver)], 'ms')
  report('A further one, signed and delivered', await each(100, deliver), 'ms')
}
