import { blake2AsHex, encodeAddress } from '@polkadot/util-crypto'
import { alice, bob } from '../../..'
import { CHILD_PREFIX, CODE_KEY, fromHex, type Hex, provenState, toHex } from '../../../core'
import { version } from '../../../package.json'
import { newRig, type Rig } from '../../support/node'

let rig: Rig
beforeEach(() => void (rig = newRig()))

const UNKNOWN = `0x${'11'.repeat(32)}`
const set = (...pairs: [Hex, Hex | null][]) => rig.ask('dev_setStorage', pairs)
const newBlock = () => rig.ask('dev_newBlock')

describe('chain', () => {
  test('polkadot.js hashes a served header to the block’s hash', async () => {
    const hash = await rig.ask('dev_newBlock', { count: 17 })
    const header = await rig.ask('chain_getHeader')
    expect(header.number).toBe('0x11')
    expect(rig.chain.polkadotJsRegistry().createType('Header', header).hash.toHex()).toBe(hash)
  })

  test('block hashes are found by number, in hex and in lists', async () => {
    const [genesis, first] = [rig.chain.head.hash, await newBlock()]
    expect(await rig.ask('chain_getBlockHash', '0x1')).toBe(first)
    expect(await rig.ask('chain_getBlockHash', [0, 1, 2])).toEqual([genesis, first, null])
    expect(await rig.errorOf('chain_getBlockHash', 2 ** 32)).toMatchObject({ code: 3001 })
  })

  test('a block holds its inherent and its transactions, and an unknown one is null', async () => {
    const extrinsic = rig.sign(alice, rig.chain.tx.Msa.create())
    await rig.ask('author_submitExtrinsic', extrinsic)
    expect((await rig.ask('chain_getBlock', await newBlock())).block.extrinsics).toEqual([
      expect.any(String),
      extrinsic,
    ])
    expect([await rig.ask('chain_getBlock', UNKNOWN), await rig.ask('chain_getHeader', UNKNOWN)]).toEqual([null, null])
  })

  test('finalized heads are announced only when they are final', async () => {
    const [best, final] = [
      await rig.subscribe('chain_subscribeNewHeads'),
      await rig.subscribe('chain_subscribeFinalisedHeads'),
    ]
    await rig.ask('engine_createBlock', true, false)
    expect([best.heard().length, final.heard().length]).toEqual([2, 1])
    await newBlock()
    expect(final.heard().map(({ number }) => number)).toEqual(['0x0', '0x1', '0x2'])
  })
})

describe('state', () => {
  test('an edit shows at once, builds no block, and is in the next block’s root', async () => {
    await set(['0xabcd', '0x0102'])
    expect([await rig.ask('state_getStorage', '0xABCD'), rig.chain.head.number]).toEqual(['0x0102', 0])
    await newBlock()
    const { proof } = await rig.ask('state_getReadProof', ['0xabcd', '0xabce'])
    const { top } = provenState((await rig.ask('chain_getHeader')).stateRoot, proof)
    expect([top.get('0xabcd'), top.get('0xabce')]).toEqual([fromHex('0x0102'), undefined])
  })

  test('values, sizes and hashes are read at past blocks', async () => {
    await set(['0xabcd', '0x0102'])
    const old = await newBlock()
    await newBlock()
    await set(['0xabcd', null])
    expect(await rig.ask('state_getStorage', '0xabcd')).toBeNull()
    expect(await rig.ask('state_getStorageAt', '0xabcd', old)).toBe('0x0102')
    expect(await rig.ask('state_getStorageSize', '0xabcd', old)).toBe(2)
    expect(await rig.ask('state_getStorageHash', '0xabcd', old)).toBe(blake2AsHex('0x0102'))
    expect(await rig.errorOf('state_getStorage', '0xabcd', UNKNOWN)).toMatchObject({ code: 4003 })
  })

  test('keys come in order and in pages', async () => {
    await set(['0xabcd03', '0x03'], ['0xabcd01', '0x01'], ['0xabcd02', '0x'], ['0xabce', '0x04'])
    expect(await rig.ask('state_getKeysPaged', '0xabcd', 2)).toEqual(['0xabcd01', '0xabcd02'])
    expect(await rig.ask('state_getKeysPaged', '0xabcd', 2, '0xabcd02')).toEqual(['0xabcd03'])
    expect(await rig.ask('state_getPairs', '0xabcd02')).toEqual([['0xabcd02', '0x']])
    expect(await rig.errorOf('state_getKeysPaged', '0x', 1001)).toMatchObject({ code: 4002 })
  })

  test('a range of blocks gives each value once, when it changes', async () => {
    const [from, key] = [await newBlock(), rig.chain.query.Msa.CurrentMsaIdentifierMaximum.key()]
    await newBlock()
    const { block } = rig.chain.submit(alice, rig.chain.tx.Msa.create())
    expect(await rig.ask('state_queryStorage', [key], from, await newBlock())).toEqual([
      { block: from, changes: [[key, null]] },
      { block: block.hash, changes: [[key, '0x0100000000000000']] },
    ])
    expect(await rig.errorOf('state_queryStorage', [key], block.hash, from)).toMatchObject({ code: 4001 })
  })

  test('a storage subscription hears the first value and then changes only', async () => {
    const { heard } = await rig.subscribe('state_subscribeStorage', ['0xabcd'])
    await newBlock()
    await set(['0xabcd', '0x01'])
    await newBlock()
    expect(heard().map(({ changes }) => changes)).toEqual([[['0xabcd', null]], [['0xabcd', '0x01']]])
  })

  test('child tries are read and proved by their prefixed key', async () => {
    rig.node.edit({ top: new Map(), children: new Map([['0x77', new Map([['0x01', fromHex('0xaabb')]])]]) })
    await newBlock()
    const child = `${CHILD_PREFIX}77`
    expect(await rig.ask('childstate_getKeys', child, '0x')).toEqual(['0x01'])
    expect(await rig.ask('childstate_getStorageEntries', child, ['0x01', '0x02'])).toEqual(['0xaabb', null])
    expect(await rig.ask('childstate_getStorageSize', child, '0x01')).toBe(2)
    const { proof } = await rig.ask('state_getChildReadProof', child, ['0x01'])
    expect(provenState(rig.node.head.header.stateRoot, proof).child('0x77').get('0x01')).toEqual(fromHex('0xaabb'))
    expect(await rig.errorOf('childstate_getStorage', '0x77', '0x01')).toMatchObject({ code: 4003 })
  })

  test('a runtime call names a missing method or bad input', async () => {
    expect(await rig.ask('state_call', 'AccountNonceApi_account_nonce', alice.id)).toBe('0x00000000')
    expect((await rig.errorOf('state_call', 'Core_nothing', '0x')).message).toMatch('Core_nothing is not found')
    expect((await rig.errorOf('state_call', 'AccountNonceApi_account_nonce', '0x01')).message).toMatch('Bad input data')
  })
})

describe('dev', () => {
  test('a count of zero builds no block, and a bad count is refused', async () => {
    expect(await rig.ask('dev_newBlock', { count: 0 })).toBe(rig.node.blocks.genesisHash)
    for (const count of [-1, 1.5, 'many', 100_001]) {
      expect(await rig.errorOf('dev_newBlock', { count })).toMatchObject({ code: -32602 })
    }
    expect(rig.chain.head.number).toBe(0)
  })

  test.each([
    ['a bad pair', ['0x01', 'nothex']],
    ['code that cannot run', [CODE_KEY, '0x0061736d01000000']],
    ['the root of a child trie', [`${CHILD_PREFIX}77`, '0x00']],
  ])('an edit with %s changes nothing', async (_, pair) => {
    expect(await rig.errorOf('dev_setStorage', [['0xabcd', '0x01'], pair])).toMatchObject({ code: -32602 })
    expect(await rig.ask('state_getStorage', '0xabcd')).toBeNull()
  })
})

describe('author', () => {
  test('bytes that are no extrinsic are refused with the cause, and change nothing', async () => {
    const good = fromHex(rig.sign(alice, rig.chain.tx.Msa.create()))
    const refusal = (bytes: Uint8Array) => rig.errorOf('author_submitExtrinsic', toHex(bytes))
    expect(await refusal(good.subarray(0, -1))).toMatchObject({ code: 1001 })
    expect(await refusal(Uint8Array.of(...good, 0))).toMatchObject({ code: 1001 })
    expect(await refusal(good.with(-1, 200))).toMatchObject({ code: 1002, data: expect.stringMatching('index 200') })
    expect(await refusal(good.with(50, good[50] ^ 1))).toMatchObject({
      code: 1010,
      data: 'Transaction has a bad signature',
    })
    expect(rig.node.pool.all()).toEqual([])
  })

  test('calls nested past the limit are refused', async () => {
    const body = Uint8Array.of(4, ...Array(300).fill([4, 0]).flat(), 60, 0)
    const prefix = (body.length << 2) | 1
    const error = await rig.errorOf('author_submitExtrinsic', toHex(Uint8Array.of(prefix & 0xff, prefix >> 8, ...body)))
    expect(error).toMatchObject({ code: 1002, data: expect.stringMatching('256') })
  })

  test('an unsigned call that no pallet vouches for has unknown validity', async () => {
    expect(await rig.errorOf('author_submitExtrinsic', '0x0c043c00')).toMatchObject({ code: 1011 })
  })

  test('the key store remembers what it made or was given', async () => {
    expect(await rig.ask('author_hasSessionKeys', await rig.ask('author_rotateKeys'))).toBe(true)
    expect(await rig.ask('author_hasKey', bob.id, 'gran')).toBe(false)
    await rig.ask('author_insertKey', 'gran', '//Bob', bob.id)
    expect(await rig.ask('author_hasKey', bob.id, 'gran')).toBe(true)
  })
})

describe('system', () => {
  test('the node describes itself and the chain', async () => {
    expect(await rig.ask('system_version')).toBe(version)
    expect(await rig.ask('system_chain')).toBe('Frequency Development (No Relay)')
    expect(await rig.ask('system_properties')).toEqual({ ss58Format: 42, tokenDecimals: 8, tokenSymbol: 'UNIT' })
    expect(await rig.ask('state_getRuntimeVersion')).toMatchObject({ specName: 'frequency-testnet', specVersion: 116 })
  })

  test('the next nonce counts ready transactions, for an address with any prefix', async () => {
    rig.chain.send(alice, rig.chain.tx.Msa.create())
    expect(await rig.ask('account_nextIndex', encodeAddress(alice.id, 90))).toBe(1)
  })

  test('a dry run gives the outcome and keeps nothing', async () => {
    await newBlock()
    expect(await rig.ask('system_dryRun', rig.sign(alice, rig.chain.tx.Msa.create()))).toBe('0x0000')
    expect(rig.chain.query.Msa.PublicKeyToMsaId(alice.id)).toBeUndefined()
  })
})
