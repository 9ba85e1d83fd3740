import { Keyring } from '@polkadot/api'
import { alice, bob, charlie, keyPair } from '../..'
import { mockSigner, toHex } from '../../core'
import { UNIT } from '../support'
import { newRig, type Rig } from '../support/node'

let rig: Rig
beforeEach(() => void (rig = newRig()))

const create = () => rig.chain.tx.Msa.create()
const msas = (chain = rig.chain) => chain.query.Msa.CurrentMsaIdentifierMaximum()
const turn = () => new Promise(setImmediate)

describe('snapshots', () => {
  test('a revert restores the state, the edits, the pool and the clock, any number of times', () => {
    const { chain } = rig
    chain.edit(({ storage }) => storage.Sudo.Key.set(bob.id))
    chain.send(alice, create())
    const before = chain.snapshot()
    const expected = chain.produceBlocks(1)
    for (let round = 0; round < 2; round++) {
      chain.timeTravel(new Date('2050-01-01'))
      chain.submit(bob, create())
      chain.send(charlie, create())
      chain.revert(before)
      expect([chain.head.number, msas(), chain.query.Sudo.Key()]).toEqual([0, 0n, bob.id])
      expect(chain.produceBlocks(1)).toEqual(expected)
    }
  })

  test('a later snapshot still works after a revert to an earlier one, also over RPC', async () => {
    const early = await rig.ask('dev_snapshot')
    const { block } = rig.chain.submit(alice, create())
    const late = await rig.ask('dev_snapshot')
    await rig.ask('dev_revert', early)
    expect([await rig.ask('dev_revert', late), msas()]).toEqual([block.hash, 1n])
    expect((await rig.errorOf('dev_revert', 99)).message).toMatch('there is no snapshot 99')
  })

  test('subscribers hear of a revert, and a transaction that it removes is dropped', async () => {
    const { chain } = rig
    const before = chain.snapshot()
    chain.submit(alice, create())
    const value = await rig.subscribe('state_subscribeStorage', [chain.query.Msa.CurrentMsaIdentifierMaximum.key()])
    const watched = await rig.subscribe('author_submitAndWatchExtrinsic', rig.sign(bob, create()))
    chain.revert(before)
    expect(value.heard().map(({ changes }) => changes[0][1])).toEqual(['0x0100000000000000', null])
    expect(watched.heard()).toEqual(['ready', 'dropped'])
  })

  test('a fork and its origin go their own ways', () => {
    rig.chain.submit(alice, create())
    rig.chain.send(bob, create())
    const fork = rig.chain.fork()
    rig.chain.unwind(1)
    fork.submit(charlie, create())
    expect([msas(), msas(fork), fork.at(1).query.Msa.PublicKeyToMsaId(alice.id)]).toEqual([0n, 3n, 1n])
  })
})

describe('Chopsticks’ methods', () => {
  test('dev_setHead takes a hash, a number or an offset, and brings back the edits that were made there', async () => {
    rig.chain.produceBlock()
    await rig.ask('dev_setStorage', { Sudo: { Key: bob.id } })
    const hashes = [rig.chain.head.hash, await rig.ask('dev_newBlock'), await rig.ask('dev_newBlock')]
    expect(await rig.ask('dev_setHead', -1)).toBe(hashes[1])
    expect(await rig.ask('dev_setHead', hashes[2])).toBe(hashes[2])
    expect(await rig.ask('dev_setHead', 1)).toBe(hashes[0])
    expect([await rig.ask('chain_getFinalizedHead'), rig.chain.query.Sudo.Key()]).toEqual([hashes[0], bob.id])
    expect(await rig.errorOf('dev_setHead', -2)).toMatchObject({ code: 1 })
  })

  test('dev_newBlock builds up to a height, and with given transactions', async () => {
    await rig.ask('dev_newBlock', { to: 3 })
    const extrinsic = rig.sign(alice, create())
    await rig.ask('dev_newBlock', { transactions: [extrinsic] })
    expect(await rig.errorOf('dev_newBlock', { transactions: [extrinsic] })).toMatchObject({ code: 1010 })
    expect((await rig.errorOf('dev_newBlock', { unsafeBlockHeight: 9 })).data).toMatch('no option "unsafeBlockHeight"')
    expect([rig.chain.head.number, msas()]).toEqual([4, 1n])
  })

  test('dev_setStorage takes values as polkadot.js writes them', async () => {
    const { address } = new Keyring().addFromAddress(keyPair('//New').id)
    rig.chain.submit(alice, create())
    await rig.ask('dev_setStorage', {
      System: { Account: [[[address], { providers: 1, data: { free: 10n ** 20n } }]] },
      msa: {
        $removePrefix: ['publicKeyToMsaId'],
        currentMsaIdentifierMaximum: 7,
        DelegatorAndProviderToDelegation: [[[1, 2], { revokedAt: 5 }]],
      },
      Sudo: { Key: null },
    })
    const { query } = rig.chain
    expect(query.System.Account(keyPair('//New').id)).toMatchObject({
      providers: 1,
      nonce: 0,
      data: { free: 10n ** 20n },
    })
    expect([msas(), query.Msa.PublicKeyToMsaId(alice.id), query.Sudo.Key()]).toEqual([7n, undefined, undefined])
    expect(query.Msa.DelegatorAndProviderToDelegation(1n, 2n)!.revokedAt).toBe(5)
  })

  test.each([
    [{ Nothing: {} }, 'there is no pallet "Nothing"'],
    [{ Sudo: { Owner: null } }, 'there is no item of Sudo named "Owner"'],
    [{ System: { Account: [[alice.id, {}]] } }, 'System.Account: a map takes a list of [[key], value]'],
    [{ System: { Account: [[[alice.id], { data: { fre: 1 } }]] } }, 'there is no field "fre"'],
    [{ System: { Number: -1 } }, 'System.Number'],
  ])('dev_setStorage refuses %j, and changes nothing', async (values, cause) => {
    expect(
      (await rig.errorOf('dev_setStorage', { Msa: { CurrentMsaIdentifierMaximum: 7 }, ...values })).data,
    ).toContain(cause)
    expect(msas()).toBe(0n)
  })

  test('dev_timeTravel goes forward and back, and the clock runs on from there', async () => {
    for (const date of ['2040-06-01T00:00:00Z', '2001-01-01T00:00:00Z']) {
      expect(await rig.ask('dev_timeTravel', date)).toBe(Date.parse(date))
      rig.chain.produceBlocks(2)
      expect(rig.chain.query.Timestamp.Now()).toBe(BigInt(Date.parse(date) + 12_000))
    }
    for (const date of ['soon', -5, 1.5]) expect(await rig.errorOf('dev_timeTravel', date)).toMatchObject({ code: 1 })
  })

  test.each([
    ['Batch', 1],
    ['Instant', 2],
    ['Manual', 0],
  ])('in the build mode %s, two transactions make %i blocks', async (mode, blocks) => {
    await rig.ask('dev_setBlockBuildMode', mode)
    await Promise.all([alice, bob].map((signer) => rig.ask('author_submitExtrinsic', rig.sign(signer, create()))))
    for (let turns = 0; turns < 3; turns++) await turn()
    expect(rig.chain.head.number).toBe(blocks)
    expect(await rig.errorOf('dev_setBlockBuildMode', 'Eager')).toMatchObject({ code: 1 })
  })

  test('dev_dryRun gives the outcome, the events and the decoded changes, and keeps none', async () => {
    const extrinsic = rig.sign(alice, create())
    const report = await rig.ask('dev_dryRun', { extrinsic })
    expect(report.outcome).toEqual({ success: true, error: null })
    expect(JSON.stringify(report.events)).toContain('MsaCreated')
    expect([report.old.msa.currentMsaIdentifierMaximum, report.new.msa.currentMsaIdentifierMaximum]).toEqual([null, 1])
    expect(report.new.msa.publicKeyToMsaId).toEqual({ '5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY': 1 })
    const key = rig.chain.query.Msa.CurrentMsaIdentifierMaximum.key()
    expect(await rig.ask('dev_dryRun', { extrinsic, raw: true })).toContainEqual([key, '0x0100000000000000'])
    const retire = await rig.ask('dev_dryRun', { extrinsic: { call: '0x3c020441', address: bob.id } })
    expect([retire.outcome.error, msas(), rig.chain.head.number]).toEqual(['Msa.NoKeyExists', 0n, 0])
  })

  test('a dry run in a test needs no key', () => {
    const report = rig.chain.dryRun(bob.id, rig.chain.tx.Balances.transferKeepAlive({ dest: alice.id, value: UNIT }))
    const { old, new: now } = report.changes.find(
      ({ item, keys }) => item === 'System.Account' && keys![0] === alice.id,
    ) as never as Record<string, { data }>
    expect([report.event('Balances.Transfer').amount, now.data.free - old.data.free]).toEqual([UNIT, UNIT])
  })

  test('a mock signature is taken only with the flag, and a wrong one never', async () => {
    const mocked = rig.sign(mockSigner(bob.id), create())
    expect(await rig.errorOf('author_submitExtrinsic', mocked)).toMatchObject({
      data: 'Transaction has a bad signature',
    })
    const lenient = newRig({ mockSignatures: true })
    expect(await lenient.errorOf('author_submitExtrinsic', mocked.replace('cdcd', 'cdce'))).toMatchObject({
      code: 1010,
    })
    await lenient.ask('author_submitExtrinsic', mocked)
    expect(lenient.chain.produceBlock().event('Msa.MsaCreated').key).toBe(bob.id)
  })
})

test('a trace shows what each extrinsic read and wrote', async () => {
  const { block } = rig.chain.submit(alice, create())
  const key = rig.chain.query.Msa.CurrentMsaIdentifierMaximum.key().slice(2)
  const { blockTrace } = await rig.ask('state_traceBlock', block.hash, null, key)
  expect(blockTrace.spans.map(({ name }) => name)).toEqual([
    'initialize_block',
    'apply_extrinsic',
    'apply_extrinsic',
    'finalize_block',
  ])
  expect(blockTrace.events.map(({ data, parentId }) => [parentId, data.stringValues])).toEqual([
    [3, { key, method: 'Get', result: 'None' }],
    [3, { key, method: 'Put', value: `Some(${toHex(Uint8Array.of(1, 0, 0, 0, 0, 0, 0, 0)).slice(2)})` }],
  ])
})
