import { alice, bob, charlie, frequencyV1, keyPair, NONE, ROOT } from '../../../..'
import { addWeights, Call, Extrinsic, nonceTag, toHex, U64_MAX, weight, ZERO_HASH } from '../../../../core'
import { runtimeOf } from '../../../../runtime'
import { dispatchWithExtensions } from '../../../../runtime/executive/transactions'
import { type Frequency, funded, names, newFrequency, refusal, UNIT } from '../../../support'
import { newProvider } from '../../../support/msa'
import { validity } from '../../../support/transactions'
import { announced, benchmark, settled } from '../../../support/weights'
import { type Choices, payloadFor, proxy, submit, transfer } from './support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const runtime = () => runtimeOf(frequencyV1)
const WEIGHT = addWeights(benchmark(1_756_751_000, 5078, 3, 2), benchmark(35_482_000, 4088, 1, 1))

const account = (who = bob) => chain.query.System.Account(who.id)
const proxied = (choices?: Choices, who = bob) => proxy(chain, payloadFor(chain, who, choices))
const bytesOf = (call: Call) => toHex(Extrinsic.unsigned(call, runtime().scope).bytes)

/** In the first block: a base fee, 0.001186521 a picosecond, and 10,000 for each byte after the pallet's index. */
function feeOf(call: Call) {
  const weightFee = BigInt(Math.round(Number(WEIGHT.refTime) * 0.001186521))
  return 100_000n + weightFee + 10_000n * BigInt(chain.encode(Call, call).length - 1)
}

describe('a passkey’s call', () => {
  test('runs in the account’s name and uses its nonce', () => {
    const receipt = submit(chain, bob)
    expect(names(receipt)).toEqual([
      'Balances.Withdraw',
      'Balances.Transfer',
      'Passkey.TransactionExecutionSuccess',
      'System.ExtrinsicSuccess',
    ])
    expect(receipt.event('Balances.Transfer')).toEqual({ from: bob.id, to: charlie.id, amount: UNIT })
    expect(account().nonce).toBe(1)
  })

  test('may stake for Capacity', () => {
    const target = newProvider(chain).msaId
    const receipt = submit(chain, bob, { call: chain.tx.Capacity.stake({ target, amount: 50n * UNIT }) })
    expect(receipt.event('Capacity.Staked')).toMatchObject({ account: bob.id, target, amount: 50n * UNIT })
  })

  test('costs the account a fee, which is burned', () => {
    const [call, { free }, issuance] = [proxied(), account().data, chain.query.Balances.TotalIssuance()]
    chain.submitUnsigned(call)
    expect(account().data.free).toBe(free - UNIT - feeOf(call))
    expect(chain.query.Balances.TotalIssuance()).toBe(issuance - feeOf(call))
  })

  test('that fails does so with the inner error, and keeps its fee and its nonce spent', () => {
    const { free } = account().data
    const call = proxied({ call: chain.tx.Balances.forceSetBalance({ who: bob.id, newFree: 0n }) })
    const receipt = chain.submitUnsigned(call)
    expect([receipt.error, ...names(receipt)]).toEqual(['BadOrigin', 'Balances.Withdraw', 'System.ExtrinsicFailed'])
    expect(account()).toMatchObject({ nonce: 1, data: { free: free - receipt.event('Balances.Withdraw').amount } })
  })

  test('weighs its checks and the inner call', () => {
    expect(announced(chain, proxied())).toEqual({ weight: WEIGHT, class: 'Normal' })
    expect(settled(submit(chain, bob))).toEqual({ weight: WEIGHT, class: 'Normal', paysFee: 'Yes' })
  })

  test('counts twice against its block', () => {
    submit(chain, bob)
    const once = addWeights(WEIGHT, weight(84_280_000))
    expect(chain.query.System.BlockWeight().normal).toEqual(addWeights(once, once))
  })

  test('pays even if the inner call waives its fee, and is told as that call ended', () => {
    const who = Array.from({ length: 2 }, (_, index) => funded(chain, `Old${index}`).id)
    chain.edit(({ storage }) => {
      for (const id of who) storage.System.Account.mutate(id, (info) => void (info.data.flags = 0n))
    })
    const { free } = account().data
    const receipt = submit(chain, bob, { call: chain.tx.Balances.upgradeAccounts({ who }) })
    expect(settled(receipt).paysFee).toBe('No')
    expect(account().data.free).toBe(free - receipt.event('Balances.Withdraw').amount)
  })

  test('needs no origin, and takes none', () => {
    expect(chain.submit(alice, proxied()).error).toBe('BadOrigin')
    expect(chain.dispatch(ROOT, proxied()).error).toBe('BadOrigin')
    expect(chain.dispatch(NONE, proxied()).error).toBeUndefined()
  })
})

describe('the pool', () => {
  test('ranks it by its share of a block, and keeps it for ever', async () => {
    expect(await validity(chain, bytesOf(proxied()))).toEqual({
      priority: 500_000_000_000n / WEIGHT.refTime,
      requires: [],
      provides: [nonceTag(bob.id, 0)],
      longevity: U64_MAX - 1n,
      propagate: true,
    })
  })

  test('holds it until a signed transaction has used the nonce before', async () => {
    await chain.rpc('author_submitExtrinsic', bytesOf(proxied({ nonce: 1 })))
    chain.produceBlock()
    expect(account().nonce).toBe(0)
    chain.submit(bob, transfer(chain))
    expect(account().nonce).toBe(2)
  })
})

/** As a block's import does it, with no verdict of the pool's before. */
function applyInBlock(call: Call) {
  const transaction = { who: undefined, extra: [], call, info: runtime().dispatchInfo(call), length: 0 }
  return chain.edit(() => dispatchWithExtensions(runtime(), transaction))
}

describe.each([
  ['the pool', (call: Call) => chain.submitUnsigned(call)],
  ['a block', applyInBlock],
])('%s refuses', (_, apply) => {
  const verdict = (call: Call) => refusal(() => apply(call))

  test('any call but those of Balances and Capacity', () => {
    const { System, Msa, Utility } = chain.tx
    const batch = Utility.batch({ calls: [transfer(chain)] })
    for (const call of [System.remark({ remark: new Uint8Array() }), Msa.create(), batch, proxied()]) {
      expect(verdict(proxied({ call }))).toBe('Invalid.Call')
    }
  })

  test('a replay', () => {
    const call = proxied()
    apply(call)
    expect(verdict(call)).toBe('Invalid.Stale')
  })

  test('an account that cannot pay and live, before it looks at signatures', () => {
    const poor = funded(chain, 'Poor', chain.constants.Balances.ExistentialDeposit + 1n)
    for (const who of [poor, keyPair('//Nobody')]) expect(verdict(proxied({ secret: 8n }, who))).toBe('Invalid.Payment')
  })

  test('the account that is all zeros, before it looks at funds', () => {
    expect(verdict(proxied({}, { ...bob, id: ZERO_HASH, sign: (bytes) => bob.sign(bytes) }))).toBe('Invalid.BadSigner')
  })

  test('a call that is too heavy', () => {
    const call = chain.tx.Balances.upgradeAccounts({ who: Array(5000).fill(alice.id) })
    expect(verdict(proxied({ call }))).toBe('Invalid.ExhaustsResources')
  })

  test('a wrong signature, and takes nothing', () => {
    const before = account()
    expect(verdict(proxied({ secret: 8n }))).toBe('Invalid.BadSigner')
    expect(account()).toEqual(before)
  })
})

test('a block refuses a nonce that is not due', () => {
  expect(refusal(() => applyInBlock(proxied({ nonce: 1 })))).toBe('Invalid.Future')
})
