import { TypeRegistry } from '@polkadot/types'
import { u8aConcat, u8aToHex } from '@polkadot/util'
import { blake2AsHex, blake2AsU8a, xxhashAsHex } from '@polkadot/util-crypto'
import { bits, cryptoReady, decode, encode, fromHex, fromJson, toHex, toJson } from '../../../core'
import {
  candidateHash,
  CollationInfo,
  CommittedCandidateReceipt,
  EMPTY_MQC_HEAD,
  extendMqc,
  isSystemPara,
  paraAccount,
  ParachainInherentData,
  plainReceipt,
  publicKeyType,
  RELAY_KEYS,
  siblingAccount,
} from '../../../runtime/parachains'

const registry = new TypeRegistry()
const hash = (byte: string) => `0x${byte.repeat(32)}` as const

beforeAll(cryptoReady)

test('a para has one account on the relay chain and another on its siblings', () => {
  expect(paraAccount(2000)).toBe('0x70617261d0070000'.padEnd(66, '0'))
  expect(siblingAccount(2000)).toBe('0x7369626cd0070000'.padEnd(66, '0'))
  expect([1999, 2000].map(isSystemPara)).toEqual([true, false])
})

test('the well-known keys are Polkadot’s', () => {
  expect(RELAY_KEYS.activeConfig()).toBe('0x06de3d8a54d27e44a9d5ce189618f22db4b49d95320d9021994c850f25b8e385')
  expect(RELAY_KEYS.currentSlot()).toBe('0x1cb6f36e027abb2091cfb5110ab5087f06155b3cd9a8c9e5e9a23fd5dc13a5ed')
  const prefixes = {
    paraHead: 'cd710b30bd2eab0352ddcc26417aa1941b3c252fcb29d88eff4f3de5de4476c3',
    upgradeGoAheadSignal: 'cd710b30bd2eab0352ddcc26417aa1949e94c040f5e73d9b7addd6cb603d15d3',
    upgradeRestrictionSignal: 'cd710b30bd2eab0352ddcc26417aa194f27bbb460270642b5bcaf032ea04d56a',
    dmqMqcHead: '63f78c98723ddc9073523ef3beefda0c4d7fefc408aac59dbfe80a72ac8e3ce5',
    hrmpIngressChannelIndex: '6a0da05ca59913bc38a8630590f2627c1d3719f5b0b12c7105c073c507445948',
    hrmpEgressChannelIndex: '6a0da05ca59913bc38a8630590f2627cf12b746dcf32e843354583c9702cc020',
    relayDispatchQueueSize: 'f5207f03cfdce586301014700e2c2593fad157e461d71fd4c1f936839a5f1f3e',
  }
  for (const [name, prefix] of Object.entries(prefixes)) {
    expect(RELAY_KEYS[name](2000)).toBe(`0x${prefix}63f5a4efb16ffa83d0070000`)
  }
  const channel = 'd0070000d1070000'
  expect(RELAY_KEYS.hrmpChannel({ sender: 2000, recipient: 2001 })).toBe(
    `0x6a0da05ca59913bc38a8630590f2627cb6604cff828a6e3f579ca6c59ace013d${xxhashAsHex(`0x${channel}`).slice(2)}${channel}`,
  )
  expect(Buffer.from(fromHex(RELAY_KEYS.relayDispatchQueueRemainingCapacity(65))).toString()).toBe(
    ':relay_dispatch_queue_remaining_capacityA\0\0\0',
  )
})

test('a link of a message queue chain hashes the head, the block and the encoded message', () => {
  const link = u8aConcat(new Uint8Array(32), [7, 0, 0, 0], blake2AsU8a(Uint8Array.of(8, 1, 2)))
  expect(extendMqc(EMPTY_MQC_HEAD, 7, Uint8Array.of(1, 2))).toBe(blake2AsHex(link))
})

describe('polkadot.js reads the same fields from', () => {
  const commitments = {
    upwardMessages: [Uint8Array.of(1)],
    horizontalMessages: [{ recipient: 2001, data: Uint8Array.of(2) }],
    newValidationCode: Uint8Array.of(3),
    headData: Uint8Array.of(4),
    processedDownwardMessages: 5,
    hrmpWatermark: 6,
  }
  const asJson = {
    ...commitments,
    upwardMessages: ['0x01'],
    horizontalMessages: [{ recipient: 2001, data: '0x02' }],
    newValidationCode: '0x03',
    headData: '0x04',
  }

  test('a collation', () => {
    expect(registry.createType('CollationInfo', encode(CollationInfo, commitments)).toJSON()).toEqual(asJson)
  })

  test('a candidate, and finds the same hash', () => {
    const hashes = { relayParent: hash('01'), persistedValidationDataHash: hash('02'), povHash: hash('03') }
    const rest = { erasureRoot: hash('04'), paraHead: hash('05'), validationCodeHash: hash('06') }
    const signature = `0x${'08'.repeat(64)}` as const
    const candidate = { descriptor: { paraId: 2000, collator: hash('07'), signature, ...hashes, ...rest }, commitments }
    const read = registry.createType('CommittedCandidateReceipt', encode(CommittedCandidateReceipt, candidate))
    expect(read.toJSON()).toMatchObject({ descriptor: { paraId: 2000, ...hashes, ...rest }, commitments: asJson })
    expect(candidateHash(plainReceipt(candidate))).toBe(
      blake2AsHex(u8aConcat(read.descriptor.toU8a(), read.commitments.hash)),
    )
  })

  test('a para’s inherent, whose proof is a sorted set', () => {
    const encoded = encode(ParachainInherentData, {
      validationData: {
        parentHead: Uint8Array.of(1),
        relayParentNumber: 2,
        relayParentStorageRoot: hash('03'),
        maxPovSize: 4,
      },
      relayChainState: { trieNodes: ['0x02', '0x0105', '0x02'] },
      downwardMessages: [{ sentAt: 5, msg: Uint8Array.of(6) }],
      horizontalMessages: new Map([[2001, [{ sentAt: 7, data: Uint8Array.of(8) }]]]),
    })
    expect(registry.createType('ParachainInherentData', encoded).toJSON()).toEqual({
      validationData: { parentHead: '0x01', relayParentNumber: 2, relayParentStorageRoot: hash('03'), maxPovSize: 4 },
      relayChainState: { trieNodes: ['0x0105', '0x02'] },
      downwardMessages: [{ pubSentAt: 5, pubMsg: '0x06' }],
      horizontalMessages: { 2001: [{ sentAt: 7, data: '0x08' }] },
    })
  })
})

test('a public key is written as an address, whatever its size', () => {
  const type = publicKeyType('Public', 33)
  const key = '0x020a1091341fe5664bfa1782d5e04779689068c916b04cb365ec3153755684d9a1'
  expect(toJson(type, key)).toBe('KW39r9CJjAVzmkf9zQ4YDb2hqfAVGdRqn53eRqyruqpxAP5YL')
  expect(fromJson(type, 'KW39r9CJjAVzmkf9zQ4YDb2hqfAVGdRqn53eRqyruqpxAP5YL')).toBe(key)
  expect(() => fromJson(type, '5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY')).toThrow('33 bytes')
})

describe('a sequence of bits', () => {
  const flags = [true, false, false, true, false, false, false, false, false, true]

  test('counts its bits, and packs them from the lowest', () => {
    expect(toHex(encode(bits, flags))).toBe('0x280902')
    expect(u8aToHex(registry.createType('BitVec', fromHex('0x280902')).toU8a())).toBe('0x280902')
    expect(decode(bits, fromHex('0x280902'))).toEqual(flags)
  })

  test('has the JSON form of Rust’s bitvec', () => {
    const json = { order: 'bitvec::order::Lsb0', head: { width: 8, index: 0 }, bits: 10, data: [9, 2] }
    expect(toJson(bits, flags)).toEqual(json)
    expect(fromJson(bits, json)).toEqual(flags)
  })

  test('is refused if it announces more bits than it has', () => {
    expect(() => decode(bits, fromHex('0xfeffffff01'))).toThrow('truncated')
    expect(() => fromJson(bits, { bits: 9, data: [1] })).toThrow('9 bits do not fit in 1 bytes')
    expect(() => fromJson(bits, '')).toThrow('a number of bits')
  })
})
