import { blake2AsHex } from '@polkadot/util-crypto'
import { alice, defineParachain, NONE } from '../../../..'
import { bytes, encode, Extrinsic, fromHex, Header, toHex, ZERO_HASH } from '../../../../core'
import { checkValidationData } from '../../../../pallets/parachain/parachain-system'
import { RELAY_KEYS } from '../../../../runtime/parachains'
import { refusal } from '../../../support'
import { newNode } from '../../../support/node'
import { CONFIGURATION, filled, ID, newParachain, type Parachain } from '../../../support/parachain'

let { node, chain, relay, block } = {} as Parachain
beforeEach(() => void ({ node, chain, relay, block } = newParachain()))

describe('the relay parent', () => {
  test('is stored, logged in the header and makes the watermark', () => {
    const { header, validationData, headData, hrmpWatermark } = block()
    const { ValidationData, HostConfiguration, LastRelayChainBlockNumber } = chain.query.ParachainSystem
    expect([ValidationData(), HostConfiguration(), LastRelayChainBlockNumber()]).toEqual([
      validationData,
      CONFIGURATION,
      10,
    ])
    const log = fromHex(`${validationData.relayParentStorageRoot}28`)
    expect(header.digest.logs[1]).toEqual({ type: 'Consensus', value: ['0x52505352', log] })
    expect([headData, hrmpWatermark]).toEqual([encode(Header, header), 10])
  })

  test('may stay the same, and may not go back', () => {
    block()
    relay.number = 10
    block()
    relay.number = 9
    expect(block).toThrow('the relay parent is block 9, and the earliest is 10')
  })

  test('must be new where the chain says so', () => {
    const pallets = { ParachainSystem: () => ({ needsNewRelayParent: true }) }
    const strict = newParachain(defineParachain({}).configure({ name: 'strict', pallets }))
    strict.block()
    strict.relay.number = 10
    expect(strict.block).toThrow('the earliest is 11')
  })

  test('is set once, by the author alone', () => {
    block()
    const { call } = new Extrinsic(node.head.body.extrinsics[0], node.engine.runtime.scope)
    expect(block({ calls: [call] }).errors).toEqual(['BadOrigin'])
    expect(refusal(() => chain.submitUnsigned(call))).toBe('Invalid.MandatoryValidation')
    expect(() => chain.dispatch(NONE, call)).toThrow('sets its validation data twice')
  })

  test('is needed in every block, also one that is imported', () => {
    const { header } = block()
    const { body } = node.head
    const importer = newNode(node.engine.runtime.definition)
    expect(() => importer.import(header, { ...body, extrinsics: body.extrinsics.slice(1) })).toThrow(
      'has no validation data',
    )
    expect(importer.import(header, body).hash).toBe(node.head.hash)
  })
})

describe('the proof', () => {
  test('must be of the claimed root', () => {
    const tamper = ({ validationData }) => ({
      validationData: { ...validationData, relayParentStorageRoot: ZERO_HASH },
    })
    expect(() => block({ tamper })).toThrow('the proof of the relay chain’s state does not show its configuration')
  })

  test('needs every one of its nodes, unchanged', () => {
    relay.sendDown(filled(3))
    relay.sendFrom(2001, filled(3))
    relay.openTo(2002)
    const before = chain.snapshot()
    block()
    const nodes = chain.query.ParachainSystem.RelayStateProof()!.trieNodes
    chain.revert(before)
    relay.number = 10
    expect(nodes.length).toBeGreaterThan(5)
    for (const [at, each] of nodes.entries()) {
      const trieNodes = nodes.with(at, `${each}00`)
      expect(() => block({ tamper: () => ({ relayChainState: { trieNodes } }) })).toThrow('does not show')
    }
    expect(chain.head.number).toBe(0)
  })

  test('is read from the start of longer values', () => {
    relay.set(RELAY_KEYS.activeConfig(), filled(200, 1))
    block()
    expect(chain.query.ParachainSystem.HostConfiguration()?.maxCodeSize).toBe(0x01010101)
  })
})

describe('downward messages', () => {
  test('are queued, counted and chained', () => {
    relay.sendDown(Uint8Array.of(1, 2, 3))
    const { emitted, processedDownwardMessages } = block()
    const dmqHead = blake2AsHex(`${ZERO_HASH}0a000000${blake2AsHex('0x0c010203').slice(2)}`)
    const weightUsed = { refTime: 1_735_000n + 25_300_108n + 4n * 125_000_000n, proofSize: 8013n }
    expect(emitted('ParachainSystem.DownwardMessagesReceived')).toEqual([{ count: 1 }])
    expect(emitted('ParachainSystem.DownwardMessagesProcessed')).toEqual([{ weightUsed, dmqHead }])
    expect(emitted('MessageQueue.ProcessingFailed')).toMatchObject([
      { id: blake2AsHex('0x010203'), origin: { type: 'Parent' } },
    ])
    expect(processedDownwardMessages).toBe(1)
  })

  test('are taken once, though the relay chain still lists them', () => {
    relay.sendDown(filled(1))
    block()
    relay.sendDown(filled(2))
    expect([block({ included: false }), block()].map((each) => each.processedDownwardMessages)).toEqual([1, 0])
  })

  test.each([
    ['dropped', (all) => all.slice(1)],
    ['reordered', (all) => all.toReversed()],
    ['invented', (all) => [...all, all[0]]],
    ['changed', (all) => all.with(0, { ...all[0], msg: filled(9) })],
    ['redated', (all) => all.with(0, { ...all[0], sentAt: 9 })],
  ])('cannot be %s', (_, change) => {
    relay.sendDown(filled(1))
    relay.sendDown(filled(2))
    const tamper = ({ downwardMessages }) => ({ downwardMessages: change(downwardMessages) })
    expect(() => block({ tamper })).toThrow('the downward messages are not those that the relay chain has sent')
  })

  test('that fit no page are dropped, and the others run', () => {
    relay.sendDown(filled(65_532))
    relay.sendDown(filled(1))
    const { emitted, processedDownwardMessages } = block()
    expect([processedDownwardMessages, emitted('MessageQueue.ProcessingFailed').length]).toEqual([2, 1])
  })
})

describe('siblings’ messages', () => {
  test('are handed on by age and then by sender, and the watermark is the last one’s block', () => {
    const seen: string[] = []
    const endpoint = {
      receive: (all, limit) => (seen.push(...all.map(({ sender, data }) => `${sender} ${toHex(data)}`)), limit),
      takeOutbound: () => [],
    }
    const siblings = { endpoint, reservedWeight: { refTime: 1n, proofSize: 1n } }
    const para = newParachain(
      defineParachain({}).configure({ name: 'spy', pallets: { ParachainSystem: () => ({ siblings }) } }),
    )
    para.relay.sendFrom(2002, filled(1, 1), 7)
    para.relay.sendFrom(2002, filled(1, 3), 8)
    para.relay.sendFrom(2001, filled(1, 2), 8)
    expect([para.block().hrmpWatermark, para.block().hrmpWatermark]).toEqual([8, 11])
    para.relay.sendFrom(2002, filled(1, 4))
    para.block()
    expect(seen).toEqual(['2002 0x01', '2001 0x02', '2002 0x03', '2002 0x04'])
  })

  test.each([
    [new Map(), 'the messages from 2001 are not those that it has sent'],
    [new Map([[2001, [{ sentAt: 10, data: filled(2) }]]]), 'the messages from 2001 are not those'],
    [new Map([[2005, []]]), 'the relay chain has no channel from 2005'],
  ])('must be those of the channels (%#)', (horizontalMessages, cause) => {
    relay.sendFrom(2001, filled(1))
    expect(() => block({ tamper: () => ({ horizontalMessages }) })).toThrow(cause)
  })

  test('cannot take the watermark back', () => {
    block()
    relay.sendFrom(2001, filled(1), 11)
    block()
    relay.sendFrom(2001, filled(1), 11)
    chain.edit(({ storage }) => storage.ParachainSystem.LastRelayChainBlockNumber.set(0))
    chain.edit(({ storage }) => storage.ParachainSystem.LastHrmpMqcHeads.remove())
    expect(block).toThrow('the watermark 11 is not past the parent’s, 11')
  })
})

test('three blocks may wait for inclusion, and no more', () => {
  const { headData } = block()
  block({ included: false })
  block({ included: false })
  expect(() => block({ included: false })).toThrow('has yet to include 3 blocks')
  relay.set(RELAY_KEYS.paraHead(ID), chain.encode(bytes, headData))
  block({ included: false })
  expect(chain.query.ParachainSystem.UnincludedSegment()).toHaveLength(3)
  block()
  expect(chain.query.ParachainSystem.UnincludedSegment()).toHaveLength(1)
})

test('a validator refuses a block that was built on other validation data', () => {
  const { header, validationData } = block()
  const calls = node.head.body.extrinsics.map((each) => new Extrinsic(each, node.engine.runtime.scope).call)
  const check = (known = {}, given = calls) => checkValidationData(header, given, { ...validationData, ...known })
  expect(check).not.toThrow()
  expect(() => check({ parentHead: filled(4) })).toThrow('is not a child of the para’s head')
  expect(() => check({ relayParentNumber: 11 })).toThrow('relay parent number is not the validator’s')
  expect(() => check({ relayParentStorageRoot: ZERO_HASH })).toThrow('relay storage root is not the validator’s')
  expect(() => check({}, [chain.tx.Sudo.setKey({ new: alice.id })])).toThrow('has no validation data')
  const lying = { ...calls[0], args: { data: { validationData: { ...validationData, parentHead: filled(4) } } } }
  expect(() => check({}, [lying])).toThrow('parent head is not the validator’s')
})

test('the first block takes what was sent in the relay chain’s genesis, and the next does not take it again', () => {
  const para = newParachain()
  para.relay.number = 0
  para.relay.sendDown(Uint8Array.of(5, 0))
  expect(para.block().processedDownwardMessages).toBe(1)
  expect(para.block().processedDownwardMessages).toBe(0)
})
