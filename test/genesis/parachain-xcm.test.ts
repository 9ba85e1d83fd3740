/** What the template does with the messages that it gets, and which it sends. The other chains are made by hand. */
import { alice, bob, call, charlie, definePallet, defineParachain, u32, value, weight } from '../..'
import { Call, concatBytes, decode, encode } from '../../core'
import { siblingAccount } from '../../runtime/parachains'
import * as xcm from '../../runtime/xcm'
import { filled, ID, newParachain, type Parachain } from '../support/parachain'

const { accountLocation, allCounted, fungible, latest, location, PARENT, siblingLocation, VersionedXcm } = xcm

const UNIT = 10n ** 10n
/** Of four instructions, at 8,000,000 each. */
const FEE = 32_000_000n
const SIBLING = 2001
const NEWCOMER = `0x${'11'.repeat(32)}` as const
const UNLIMITED = { type: 'Unlimited' } as const
const ownToken = location(0, xcm.palletInstance(12), xcm.generalIndex(1))
const tokenOf = (id: number) => location(1, xcm.parachain(id), ...ownToken.interior)

const bytesOf = (message: xcm.Xcm) => encode(VersionedXcm, latest(message))
const pageOf = (message: xcm.Xcm) => concatBytes([Uint8Array.of(0), bytesOf(message)])
const read = (bytes: Uint8Array) => xcm.toLatest(decode(VersionedXcm, bytes))!
const types = (message: xcm.Xcm) => message.map(({ type }) => type)
const buy = (fees: xcm.Asset) => ({ type: 'BuyExecution', value: { fees, weightLimit: UNLIMITED } }) as const

const arrival = (asset: xcm.Asset, type = 'ReserveAssetDeposited') =>
  [
    { type, value: [asset] },
    { type: 'ClearOrigin' },
    buy(asset),
    { type: 'DepositAsset', value: { assets: allCounted(1), beneficiary: accountLocation(NEWCOMER) } },
  ] as xcm.Xcm

let { chain, relay, block } = {} as Parachain
beforeEach(() => {
  ;({ chain, relay, block } = newParachain())
  relay.openTo(SIBLING)
  block()
})

const free = (who) => chain.query.System.Account(who).data.free
const failures = ({ emitted }) => emitted('PolkadotXcm.ProcessXcmError').map(({ error }) => error.type)

function transfer(dest: xcm.Location, asset: xcm.Asset) {
  const args = { dest: latest(dest), beneficiary: latest(accountLocation(NEWCOMER)), assets: latest([asset]) }
  const sending = chain.tx.PolkadotXcm.limitedReserveTransferAssets({
    ...args,
    feeAssetItem: 0,
    weightLimit: UNLIMITED,
  })
  return block({ calls: [[charlie.id, sending]] })
}

describe('the relay chain’s token', () => {
  test('comes down as native balance, and the block’s author gets the fee', () => {
    const [issued, authors] = [chain.query.Balances.TotalIssuance(), free(alice.id)]
    relay.sendDown(bytesOf(arrival(fungible(PARENT, 15n * UNIT))))
    expect(block().emitted('MessageQueue.Processed')).toMatchObject([{ success: true }])
    expect([free(NEWCOMER), free(alice.id) - authors]).toEqual([15n * UNIT - FEE, FEE])
    expect(chain.query.Balances.TotalIssuance() - issued).toBe(15n * UNIT)
  })

  test('goes up: it is burned here, and withdrawn there', () => {
    const issued = chain.query.Balances.TotalIssuance()
    const [message] = transfer(PARENT, fungible(PARENT, 15n * UNIT)).upwardMessages.map(read)
    expect(message.slice(0, 4)).toMatchObject(arrival(fungible(xcm.HERE, 15n * UNIT), 'WithdrawAsset'))
    expect(issued - chain.query.Balances.TotalIssuance()).toBe(15n * UNIT)
  })

  test('goes to a sibling by way of the relay chain', () => {
    const { upwardMessages, horizontalMessages } = transfer(siblingLocation(SIBLING), fungible(PARENT, 15n * UNIT))
    expect(read(upwardMessages[0])[3]).toMatchObject({
      type: 'DepositReserveAsset',
      value: { dest: xcm.childLocation(SIBLING) },
    })
    expect(horizontalMessages).toEqual([])
  })

  test('is taken neither on a sibling’s word nor by teleport', () => {
    relay.sendDown(bytesOf(arrival(fungible(PARENT, UNIT), 'ReceiveTeleportedAsset')))
    relay.sendFrom(SIBLING, pageOf(arrival(fungible(PARENT, UNIT))))
    expect([failures(block()), free(NEWCOMER)]).toEqual([['UntrustedTeleportLocation', 'UntrustedReserveLocation'], 0n])
  })
})

describe('a sibling’s token', () => {
  const token = tokenOf(SIBLING)
  const register = (isSufficient: boolean) =>
    block({
      calls: [chain.tx.ForeignAssets.forceCreate({ id: token, owner: bob.id, isSufficient, minBalance: 1000n })],
    })

  test('is held once root has created it, and a sufficient one pays for itself', () => {
    register(true)
    relay.sendFrom(SIBLING, pageOf(arrival(fungible(token, 5000n))))
    block()
    expect(chain.query.ForeignAssets.Account(token, NEWCOMER)?.balance).toBe(5000n - 32n)
    const quote = chain.apis.XcmPaymentApi.queryWeightToAssetFee({ weight: weight(4e9), asset: latest(token) })
    expect(quote).toEqual({ type: 'Ok', value: 32n })
  })

  test('is trapped if it cannot pay', () => {
    register(false)
    relay.sendFrom(SIBLING, pageOf(arrival(fungible(token, 5000n))))
    const ran = block()
    expect(failures(ran)).toEqual(['TooExpensive'])
    expect(ran.emitted('PolkadotXcm.AssetsTrapped')).toMatchObject([{ assets: latest([fungible(token, 5000n)]) }])
  })

  test('comes from that sibling alone, and no account can create it', () => {
    const create = chain.tx.ForeignAssets.create({ id: token, admin: bob.id, minBalance: 1n })
    expect(block({ calls: [[bob.id, create]] }).errors).toEqual(['BadOrigin'])
    register(true)
    relay.sendFrom(2002, pageOf(arrival(fungible(token, 5000n))))
    expect(failures(block())).toEqual(['UntrustedReserveLocation'])
  })

  test('goes home', () => {
    register(true)
    block({ calls: [[bob.id, chain.tx.ForeignAssets.mint({ id: token, beneficiary: charlie.id, amount: 5000n })]] })
    const [{ recipient, data }] = transfer(siblingLocation(SIBLING), fungible(token, 5000n)).horizontalMessages
    expect([recipient, read(data.slice(1))[0]]).toEqual([
      SIBLING,
      { type: 'WithdrawAsset', value: [fungible(ownToken, 5000n)] },
    ])
    expect(chain.query.ForeignAssets.Asset(token)?.supply).toBe(0n)
  })
})

test('an asset of its own stays in the sibling’s account while it is away', () => {
  const { Assets } = chain.tx
  const create = Assets.forceCreate({ id: 1, owner: bob.id, isSufficient: true, minBalance: 1000n })
  block({ calls: [create, [bob.id, Assets.mint({ id: 1, beneficiary: charlie.id, amount: 9000n })]] })
  const [{ data }] = transfer(siblingLocation(SIBLING), fungible(ownToken, 5000n)).horizontalMessages
  expect(read(data.slice(1)).slice(0, 4)).toMatchObject(arrival(fungible(tokenOf(ID), 5000n)))
  relay.sendFrom(SIBLING, pageOf(arrival(fungible(ownToken, 2000n), 'WithdrawAsset')))
  block()
  const held = (who) => chain.query.Assets.Account(1, who)?.balance
  expect([charlie.id, siblingAccount(SIBLING), NEWCOMER].map(held)).toEqual([4000n, 3000n, 2000n - 32n])
})

test('nothing is taken for a message that cannot be sent', () => {
  const before = free(charlie.id)
  relay.configure({ maxUpwardMessageSize: 50 })
  expect(transfer(PARENT, fungible(PARENT, UNIT)).errors[0]).toBeDefined()
  const send = (dest: xcm.Location, length: number) => {
    const message = latest([{ type: 'Transact', value: { originKind: 'Native', call: filled(length) } } as const])
    return chain.tx.PolkadotXcm.send({ dest: latest(dest), message })
  }
  const calls = [
    send(PARENT, 50),
    send(siblingLocation(SIBLING), 1024),
    send(siblingLocation(2002), 1),
    send(location(2), 1),
  ]
  expect(block({ calls }).errors).toEqual([...Array(3).fill('PolkadotXcm.SendFailure'), 'PolkadotXcm.Unreachable'])
  expect(free(charlie.id)).toBe(before)
})

test('it tells its version to the relay chain and to siblings, and hears of channels, for free', () => {
  const subscribe: xcm.Xcm = [{ type: 'SubscribeVersion', value: { queryId: 1n, maxResponseWeight: weight(0) } }]
  relay.sendDown(bytesOf(subscribe))
  relay.sendDown(bytesOf([{ type: 'HrmpChannelAccepted', value: { recipient: SIBLING } }]))
  relay.sendFrom(SIBLING, pageOf(subscribe))
  const { emitted, upwardMessages, horizontalMessages } = block()
  expect(emitted('MessageQueue.Processed')).toMatchObject(Array(3).fill({ success: true }))
  const answers = [upwardMessages[0], horizontalMessages[0].data.slice(1)].map((each) => types(read(each)))
  expect(answers).toEqual(Array(2).fill(['QueryResponse', 'SetTopic']))
})

describe('a sibling’s Transact', () => {
  const Guests = definePallet('Guests', { doc: '', storage: { Last: value(u32, { doc: '' }) } }).implement(
    ({ storage }, { origins }) => ({
      calls: {
        visit: call({ index: 0, doc: '', weight: () => weight(1) }, (origin) =>
          storage.Last.set(origins.ensureSibling(origin)),
        ),
      },
    }),
  )
  const paying: xcm.Xcm = [{ type: 'WithdrawAsset', value: [fungible(PARENT, UNIT)] }, buy(fungible(PARENT, UNIT))]
  const unpaid: xcm.Xcm = [{ type: 'UnpaidExecution', value: { weightLimit: UNLIMITED } }]

  function visitor(prefix: xcm.Xcm, settings = {}) {
    const inn = newParachain(
      defineParachain({ Guests: [50, Guests] }).configure({
        name: 'inn',
        pallets: { Guests: ({ CumulusXcm }) => ({ origins: CumulusXcm }) },
        genesis: () => ({ Balances: { balances: [[siblingAccount(SIBLING), 10n * UNIT]] } }),
        ...settings,
      }),
    )
    const visit = inn.chain.encode(Call, inn.chain.tx.Guests.visit())
    inn.relay.sendFrom(SIBLING, pageOf([...prefix, { type: 'Transact', value: { originKind: 'Native', call: visit } }]))
    inn.block()
    return inn.chain.query.Guests.Last()
  }

  test('reaches a user’s pallet as that sibling, if it pays', () => {
    expect([visitor(paying), visitor(unpaid), visitor([])]).toEqual([SIBLING, undefined, undefined])
  })

  test('is free where the chain changes its barrier', () => {
    const free = xcm.allowExplicitUnpaidExecutionFrom(xcm.isSiblingParachain)
    expect(visitor(unpaid, { xcm: ({ barrier }) => ({ barrier: xcm.firstOf(barrier, free) }) })).toBe(SIBLING)
  })
})
