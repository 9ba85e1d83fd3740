import { alice, bob, charlie } from '../../../..'
import { weight, ZERO_HASH } from '../../../../core'
import { refusal } from '../../../support'
import { newPlain, type Plain, work } from '../../../support/plain-chain'
import { signedBy, validity } from '../../../support/transactions'

let chain: Plain
beforeEach(async () => void (chain = await newPlain({ sealing: 'manual' })))

describe('nonces', () => {
  test('each is used once, even by a call that fails', () => {
    expect(chain.submit(alice, work(chain, 1, { fails: true })).error).toBe('Exhausted')
    expect(chain.apis.AccountNonceApi.accountNonce({ account: alice.id })).toBe(1)
    expect(refusal(() => chain.submit(alice, work(chain, 2), { nonce: 0 }))).toBe('Invalid.Stale')
  })

  test('a later one waits for those before it', () => {
    const second = chain.send(alice, work(chain, 1), { nonce: 1 })
    expect(chain.produceBlock().receipts).toEqual([])
    const first = chain.send(alice, work(chain, 1), { nonce: 0 })
    expect(chain.produceBlock().receipts.map(({ hash }) => hash)).toEqual([first, second])
  })

  test('an account that does not exist has none', () => {
    chain.edit(({ storage }) =>
      storage.System.Account.set(charlie.id, { ...storage.System.Account.get(alice.id), providers: 0 }),
    )
    expect(refusal(() => chain.submit(charlie, work(chain, 1)))).toBe('Invalid.Payment')
  })
})

describe('mortality', () => {
  test('a transaction is valid until its period ends', async () => {
    chain.produceBlocks(2)
    const tx = await signedBy(chain, alice, work(chain, 1), { mortality: 4 })
    expect(await validity(chain, tx)).toMatchObject({ longevity: 3n })
    chain.produceBlocks(2)
    expect(await validity(chain, tx)).toMatchObject({ longevity: 1n })
    chain.produceBlock()
    // Now its era names the open block, which has no hash yet, and after that a block that it did not sign.
    expect(await validity(chain, tx)).toBe('Invalid.AncientBirthBlock')
    chain.produceBlock()
    expect(await validity(chain, tx)).toBe('Invalid.BadProof')
  })

  test('or until its first block’s hash is forgotten', async () => {
    chain.produceBlocks(2)
    const tx = await signedBy(chain, alice, work(chain, 1), { mortality: 64 })
    chain.produceBlocks(8)
    expect(await validity(chain, tx)).toMatchObject({ longevity: 55n })
    chain.produceBlock()
    expect(await validity(chain, tx)).toBe('Invalid.AncientBirthBlock')
  })

  test('the genesis hash is never forgotten', async () => {
    const genesis = chain.head.hash
    const tx = await signedBy(chain, alice, work(chain, 1))
    chain.produceBlocks(20)
    const kept = chain.query.System.BlockHash.entries().map(([[number]]) => number)
    expect(kept.sort((left, right) => left - right)).toEqual([0, 12, 13, 14, 15, 16, 17, 18, 19])
    expect(chain.query.System.BlockHash(0)).toBe(genesis)
    expect(await validity(chain, tx)).toMatchObject({ longevity: 2n ** 64n - 1n - 21n })
  })
})

test('a signature is good on one chain only', async () => {
  const other = await newPlain({ genesis: { TransactionPayment: { multiplier: 5n } } })
  expect(await validity(other, await signedBy(chain, alice, work(chain, 1)))).toBe('Invalid.BadProof')
})

test('the account of zeros cannot send', () => {
  const check = ({ pallets }) => pallets.System.extensions.checkNonZeroSender.validate({ who: ZERO_HASH })
  expect(refusal(() => chain.edit(check))).toBe('Invalid.BadSigner')
})

describe('weight', () => {
  const OPERATIONAL = { class: 'Operational' }
  const included = () => chain.produceBlock().receipts.length

  test.each([
    ['Normal', 7500 - 1000 - 5, 75_000 - 10_000],
    ['Operational', 10_000 - 1000 - 5, 100_000 - 10_000],
  ])('one %s extrinsic may use its class’s share, less the overheads', (name, time, proof) => {
    const verdict = (announced) => refusal(() => chain.submit(alice, work(chain, 0, { announced, class: name })))
    expect([weight(time, proof), weight(time + 1, 0), weight(0, proof + 1)].map(verdict)).toEqual([
      'not refused',
      'Invalid.ExhaustsResources',
      'Invalid.ExhaustsResources',
    ])
  })

  test.each([
    [3745, [2, 0]],
    [3746, [1, 1]],
  ])('two normal extrinsics of %d fill blocks as %j', (time, blocks) => {
    for (const sender of [alice, bob]) chain.send(sender, work(chain, time))
    expect([included(), included()]).toEqual(blocks)
  })

  test('what a call gives back is there for the next', () => {
    for (const sender of [alice, bob]) chain.send(sender, work(chain, 6000, { used: weight(100) }))
    expect(included()).toBe(2)
    expect(chain.query.System.BlockWeight()).toEqual({
      normal: weight(210),
      operational: weight(0),
      mandatory: weight(20),
    })
  })

  test.each([
    [2495, 3],
    [2496, 2],
  ])('in a full block, an operational extrinsic of %d makes %d', (time, count) => {
    for (const call of [work(chain, 3745), work(chain, 3745), work(chain, time, OPERATIONAL)]) chain.send(alice, call)
    expect(included()).toBe(count)
  })

  test('the extrinsics’ own bytes count towards the proof', () => {
    for (const sender of [alice, bob])
      chain.send(sender, work(chain, 0, { announced: weight(0, 49_950), ...OPERATIONAL }))
    expect([included(), included()]).toEqual([1, 1])
  })
})

describe('length', () => {
  const check = (length, name, used?) =>
    refusal(() =>
      chain.edit(({ storage, pallets }) => {
        storage.System.AllExtrinsicsLen.set(used)
        pallets.System.extensions.checkWeight.prepareUnsigned({ length, info: { weight: weight(0), class: name } })
      }),
    )

  test.each([
    ['Normal', 1500],
    ['Operational', 2000],
  ])('%s extrinsics fill a block up to %d bytes', (name, limit) => {
    expect([check(limit, name), check(limit + 1, name), check(limit, name, 1)]).toEqual([
      'not refused',
      'Invalid.ExhaustsResources',
      'Invalid.ExhaustsResources',
    ])
  })
})
