import { ApiPromise } from '@polkadot/api'
import { alice, bob, keyPair } from '../..'
import { Call, decode, encode, palletAccount, weight } from '../../core'
import { paraAccount, upwardQueue } from '../../runtime/parachains'
import { accountLocation, childLocation, fungible, HERE, latest, PARENT, VersionedXcm } from '../../runtime/xcm'
import { CLEAR_ORIGIN, depositTo, op, UNLIMITED } from '../pallets/xcm/xcm-pallet/support'
import { asRoot, eventsOf, newRelay, paraOrigin, type Relay, UNIT } from '../support/relay'

const [COLLECTIVES, PARA, OTHER] = [1001, 2000, 2001]
const TREASURY = palletAccount('py/trsry')
const PAYEE = keyPair('//Payee').id
const UNPAID = op('UnpaidExecution', { weightLimit: UNLIMITED })

let chain: Relay
beforeEach(async () => {
  chain = await newRelay({ parachains: [COLLECTIVES, PARA, OTHER] })
  for (const para of [COLLECTIVES, PARA]) {
    asRoot(chain, chain.tx.Balances.forceSetBalance({ who: paraAccount(para), newFree: 100n * UNIT }))
    asRoot(chain, chain.tx.XcmPallet.forceXcmVersion({ location: childLocation(para), version: 5 }))
  }
})

const free = (who) => chain.query.System.Account(who).data.free
const queued = (para) => chain.query.Dmp.DownwardMessageQueues(para).map(({ msg }) => decode(VersionedXcm, msg))
const trace = () => chain.apis.XcmTraceApi.blockTrace()
const units = (count: bigint) => fungible(HERE, count * UNIT)
const paid = (...rest) => [
  op('WithdrawAsset', [units(10n)]),
  op('BuyExecution', { fees: units(10n), weightLimit: UNLIMITED }),
  ...rest,
]

/** Returns whether the message succeeded, or why it did not run. */
function upward(para: number, message) {
  const bytes = encode(VersionedXcm, latest(message))
  chain.edit(({ pallets }) => pallets.MessageQueue.queues.enqueue(upwardQueue(para), [bytes]))
  const [[name, { success, error }]] = eventsOf(chain.produceBlock(), 'MessageQueue') as never[][]
  return success ?? (error as { type })?.type ?? name
}

test('an account pays the treasury three cents and each byte’s fee to send', () => {
  const send = chain.tx.XcmPallet.send({ dest: latest(childLocation(PARA)), message: latest([CLEAR_ORIGIN]) })
  // The length, DescendOrigin to an account on Polkadot, ClearOrigin and SetTopic.
  const price = 300_000_000n + (1n + 37n + 1n + 33n) * 1_000_000n
  expect(chain.submit(alice, send).event('XcmPallet.FeesPaid').fees).toEqual([fungible(HERE, price)])
  expect(free(TREASURY)).toBe(UNIT + price)
  expect(queued(PARA)[0].value[0]).toEqual(op('DescendOrigin', accountLocation(alice.id, op('Polkadot')).interior))
})

test('an account may execute', () => {
  const message = latest([op('TransferAsset', { assets: [units(2n)], beneficiary: accountLocation(PAYEE) })])
  const receipt = chain.submit(alice, chain.tx.XcmPallet.execute({ message, maxWeight: weight(1e9, 1e4) }))
  const used = weight(39_970_000 + 2 * 20_499_000 + 2 * 83_471_000, 6196)
  expect(receipt.event('XcmPallet.Attempted').outcome).toEqual(op('Complete', { used }))
  expect(free(PAYEE)).toBe(2n * UNIT)
})

test('a para pays for weight as a transaction does, and as XcmPaymentApi says', () => {
  const message = paid(depositTo(accountLocation(PAYEE)))
  const api = chain.apis.XcmPaymentApi
  const total = weight(27_482_000 + 3_295_000 + 20_341_000 + 2 * (20_499_000 + 83_471_000), 2 * 3593)
  expect(api.queryXcmWeight({ message: latest(message) })).toEqual(op('Ok', total))
  const fee = chain.apis.TransactionPaymentApi.queryWeightToFee({ weight: total })
  expect(api.queryWeightToAssetFee({ weight: total, asset: latest(HERE) })).toEqual(op('Ok', fee))
  expect(upward(PARA, message)).toBe(true)
  expect(free(PAYEE)).toBe(10n * UNIT - fee)
})

test('only an ordinary para pays for what it sends on', () => {
  const onward = paid(op('DepositReserveAsset', { assets: op('Wild', op('All')), dest: childLocation(OTHER), xcm: [] }))
  expect([upward(COLLECTIVES, onward), free(TREASURY)]).toEqual([true, UNIT])
  expect(upward(PARA, onward)).toBe(true)
  expect(free(TREASURY)).toBeGreaterThan(UNIT + 300_000_000n)
})

test('the fellowship on Collectives runs for free, and nothing else inside a para', () => {
  const as = (junction) => [op('DescendOrigin', [junction]), UNPAID]
  const body = (id) => op('Plurality', { id: op(id), part: op('Voice') })
  expect(upward(COLLECTIVES, as(body('Technical')))).toBe(true)
  expect(upward(COLLECTIVES, as(body('Executive')))).toBe(false)
  expect(upward(PARA, as(body('Technical')))).toBe(false)
})

test('a para subscribes for free, and makes calls as itself but never as root', () => {
  expect(upward(PARA, [op('SubscribeVersion', { queryId: 3n, maxResponseWeight: weight(0) })])).toBe(true)
  expect(queued(PARA)[0].value[0]).toMatchObject(op('QueryResponse', { queryId: 3n, response: op('Version', 5) }))
  const open = chain.tx.Hrmp.hrmpInitOpenChannel({
    recipient: OTHER,
    proposedMaxCapacity: 1,
    proposedMaxMessageSize: 9,
  })
  const transact = (originKind) => op('Transact', { originKind, call: chain.encode(Call, open) })
  expect(upward(COLLECTIVES, [UNPAID, transact('Superuser')])).toBe(false)
  expect(upward(PARA, paid(transact('Native')))).toBe(true)
  expect(chain.query.Hrmp.HrmpOpenChannelRequestsList()).toEqual([{ sender: PARA, recipient: OTHER }])
})

test('as on Paseo, a foreign asset or an instruction that it lacks cannot be weighed', () => {
  expect(upward(COLLECTIVES, [UNPAID, op('WithdrawAsset', [fungible(PARENT, 1n)])])).toBe('Unsupported')
  expect(upward(COLLECTIVES, [UNPAID, op('ReserveAssetDeposited', [units(1n)])])).toBe('Unsupported')
  expect(upward(COLLECTIVES, [UNPAID])).toBe(true)
})

test('the trace follows a queued message by its topic, down to the instruction that failed', () => {
  const id = `0x${'07'.repeat(32)}`
  upward(COLLECTIVES, [UNPAID, op('Trap', 4n), op('SetTopic', id)])
  expect(trace()).toMatchObject([
    op('Executed', {
      origin: childLocation(COLLECTIVES),
      id,
      failure: { instruction: op('Trap', 4n) },
      isUndone: false,
    }),
  ])
})

test('Hrmp’s notices go in the para’s version or else the latest, and are traced as root’s raw messages are', () => {
  function notify(sender: number) {
    const args = { recipient: OTHER, proposedMaxCapacity: 1, proposedMaxMessageSize: 9 }
    chain.dispatch(paraOrigin(sender), chain.tx.Hrmp.hrmpInitOpenChannel(args))
    return trace().at(-1)!.value
  }
  const notice = (version) => ({
    destination: childLocation(OTHER),
    message: op(version, [{ type: 'HrmpNewChannelOpenRequest' }]),
  })
  expect(notify(PARA)).toMatchObject(notice('V4'))
  asRoot(chain, chain.tx.XcmPallet.forceDefaultXcmVersion({ maybeXcmVersion: undefined }))
  expect(notify(COLLECTIVES)).toMatchObject(notice('V5'))
  asRoot(chain, chain.tx.ParaSudoWrapper.sudoQueueDownwardXcm({ id: PARA, xcm: op('V3', []) }))
  expect(trace()).toMatchObject([op('Sent', { destination: childLocation(PARA), message: op('V3', []) })])
})

test('polkadot.js dry-runs a teleport, and prices its delivery', async () => {
  const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  const inside = (junction) => ({ V4: { parents: 0, interior: { X1: [junction] } } })
  const assets = { V4: [{ id: { parents: 0, interior: 'Here' }, fun: { Fungible: 5n * UNIT } }] }
  const dest = inside({ Parachain: COLLECTIVES })
  const teleport = api.tx.xcmPallet.transferAssets(
    dest,
    inside({ AccountId32: { id: bob.id } }),
    assets,
    0,
    'Unlimited',
  )
  const effects = (await api.call.dryRunApi.dryRunCall({ system: { Signed: alice.id } }, teleport, 4)) as never as {
    asOk
  }
  const [[, [message]]] = effects.asOk.forwardedXcms
  const fees = await api.call.xcmPaymentApi.queryDeliveryFees(dest, message)
  await api.disconnect()
  expect(effects.asOk.executionResult.isOk).toBe(true)
  expect(message.asV4[0].type).toBe('ReceiveTeleportedAsset')
  const price = 300_000_000 + (message.encodedLength - 1) * 1_000_000
  expect(fees.toJSON()).toMatchObject({ ok: { v4: [{ fun: { fungible: price } }] } })
})
