import { ApiPromise, Keyring } from '@polkadot/api'
import {
  AccountKeychain,
  alice,
  Assets,
  Balances,
  bob,
  createChain,
  dave,
  defineRuntime,
  FeeManager,
  ferdie,
  p256Key,
  payments,
  secp256k1Key,
  System,
  Timestamp,
  TransactionPayment,
  webAuthnKey,
} from '../..'
import { STANDARD_SIGNATURES, toAddress } from '../../core'
import { builtIn } from '../../genesis'
import { authorize, key, limited, remaining } from '../pallets/payments/account-keychain/support'
import { refusal } from '../support'
import {
  ALPHA,
  awaitTurn,
  balance,
  BETA,
  DOLLAR,
  newPayments,
  type Payments,
  remark,
  transfer,
} from '../support/payments'
import { feeOf } from '../support/receipts'

test('genesis has two stablecoins, rich accounts and no pool', async () => {
  const chain = await createChain(builtIn('payments') as typeof payments)
  for (const token of [ALPHA, BETA]) {
    expect(chain.query.Assets.Metadata(token).decimals).toBe(6)
    for (const { id } of [alice, ferdie]) expect(balance(chain, token, id)).toBe(1_000_000_000n * DOLLAR)
  }
  expect([chain.constants.FeeManager.DefaultToken, chain.query.FeeManager.Pools.entries()]).toEqual([ALPHA, []])
  expect(feeOf(chain.submit(dave, transfer(chain, BETA, bob.id, DOLLAR)))).toBeLessThan(DOLLAR / 100n)
  chain.tryState()
})

describe('polkadot.js, with nothing but the metadata', () => {
  let chain: Payments
  let api: ApiPromise
  beforeAll(async () => {
    chain = await newPayments()
    api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  })
  afterAll(() => api.disconnect())

  const finalized = (tx, account, options = {}) =>
    new Promise((resolve, reject) => {
      tx.signAndSend(account, options, (result) => result.isFinalized && resolve(result)).catch(reject)
    })

  test('shows the fee that is then paid', async () => {
    const pair = new Keyring({ type: 'sr25519' }).addFromUri('//Bob')
    const tx = api.tx.assets.transfer(BETA, dave.id, DOLLAR)
    const { partialFee } = await tx.paymentInfo(pair)
    const before = balance(chain, ALPHA, bob.id)
    await finalized(tx, pair)
    expect(partialFee.toBigInt()).toBeGreaterThan(0n)
    expect(balance(chain, ALPHA, bob.id)).toBe(before - partialFee.toBigInt())
  })

  test.each([
    ['Secp256k1', secp256k1Key],
    ['P256', p256Key],
    ['WebAuthn', webAuthnKey],
  ])('signs short and long payloads with a %s key', async (type, newKey) => {
    const accessKey = newKey(`//${type}`)
    const options = { signer: accessKey.polkadotJsSigner }
    const address = toAddress(dave.id)
    const early = await api.tx.system.remark('0x').signAsync(address, options)
    await expect(chain.rpc('author_submitExtrinsic', early.toHex())).rejects.toMatchObject({
      code: 1010,
      data: 'Custom error: 0',
    })
    authorize(chain, {}, accessKey)
    for (const length of [1, 300]) {
      const tx = await api.tx.system.remarkWithEvent('r'.repeat(length)).signAsync(address, options)
      const { partialFee } = await api.call.transactionPaymentApi.queryInfo(tx.toU8a(), tx.encodedLength)
      const before = balance(chain, ALPHA, dave.id)
      await new Promise((resolve) => tx.send((result) => result.isFinalized && resolve(result)))
      expect(balance(chain, ALPHA, dave.id)).toBe(before - partialFee.toBigInt())
      const { block } = await api.rpc.chain.getBlock()
      expect(block.extrinsics.at(-1)!.toHex()).toBe(tx.toHex())
    }
    const info = await api.call.accountKeychainApi.getKey(address, accessKey.keyId)
    expect(info.toJSON()).toMatchObject({ signatureType: type, keyId: accessKey.keyId })
  })

  test('a transaction that the block’s author cannot be paid for waits for the next author', async () => {
    const pair = new Keyring({ type: 'sr25519' }).addFromUri('//Eve')
    const ending = () =>
      new Promise((resolve) => {
        void api.tx.system
          .remark('0x')
          .signAndSend(pair, ({ status }) => (status.isFinalized || status.isInvalid) && resolve(status.type))
      })
    awaitTurn(chain, alice.id)
    chain.submit(bob, chain.tx.FeeManager.setValidatorToken({ token: BETA }))
    const { number } = chain.head
    expect([await ending(), chain.head.number]).toEqual(['Finalized', number + 2])
  })

  test('an access key signs no plain message, which could pass for a transaction', async () => {
    await expect(key.polkadotJsSigner.signRaw!({ address: dave.id, data: '0x00', type: 'bytes' })).rejects.toThrow(
      'signs only transactions',
    )
  })
})

describe('another runtime', () => {
  const custom = (more = {}, validators = [bob.id]) =>
    defineRuntime({
      System: [0, System],
      TransactionPayment: [1, TransactionPayment],
      FeeManager: [2, FeeManager],
      Keychain: [3, AccountKeychain],
      Tokens: [5, Assets],
      Balances: [4, Balances],
      Timestamp: [6, Timestamp],
    }).configure({
      version: { specName: 'custom', specVersion: 1 },
      pallets: {
        Balances: () => ({ existentialDeposit: 1n }),
        Tokens: (pallets) =>
          payments.settings.pallets.Assets!({
            Balances: pallets.Balances,
            get AccountKeychain() {
              return pallets.Keychain
            },
          }),
        Keychain: ({ Timestamp, Tokens }) => ({
          time: Timestamp,
          assetCalls: Tokens.calls,
          needsMainKey: () => false,
          escapesLimits: () => false,
        }),
        FeeManager: ({ System, Tokens, Keychain }) => ({
          fungibles: Tokens.fungibles,
          defaultToken: 7,
          isUsd: () => true,
          author: () => (System.lifecycle.inherentsApplied() ? bob.id : undefined),
          validators: () => validators,
          limits: Keychain.limits,
        }),
        TransactionPayment: ({ FeeManager }) => ({
          collector: FeeManager.collector,
          weightToFee: () => 5n,
          feePerByte: 0n,
        }),
      },
      genesis: () => ({
        Balances: { balances: [[dave.id, 1n]] },
        Tokens: { assets: [[7, alice.id, false, 1n]], accounts: [[7, dave.id, 1000n]] },
      }),
      ...more,
    })

  test('includes the pallets under its own names, with a token that is not sufficient', async () => {
    const chain = await createChain(custom())
    const scope = { target: { pallet: 'Tokens', asset: 7 }, selectorRules: [] }
    const config = { ...limited([7, 100n]), expiry: 2n ** 40n, allowAnyCalls: false, allowedCalls: [scope] }
    chain.submit(dave, chain.tx.Keychain.authorizeKey({ ...key, config }))
    const signer = key.signerFor(dave.id)
    expect(
      chain.submit(signer, chain.tx.Tokens.approveTransfer({ id: 7, delegate: bob.id, amount: 30n })).error,
    ).toBeUndefined()
    expect(chain.submit(signer, remark(chain)).error).toBe('Keychain.CallNotAllowed')
    expect([remaining(chain, 7), chain.query.FeeManager.CollectedFees(bob.id, 7)]).toEqual([50n, 30n])
  })

  test('gives up a transaction that waits for a validator who never authors', async () => {
    const chain = await createChain(custom({}, [alice.id, bob.id]))
    chain.edit(({ storage }) => storage.FeeManager.ValidatorTokens.set(bob.id, 8))
    expect([refusal(() => chain.submit(dave, remark(chain))), chain.head.number]).toEqual(['Invalid.Custom(12)', 101])
  })

  test('cannot have a second signature type', async () => {
    await expect(createChain(custom({ signatures: STANDARD_SIGNATURES }))).rejects.toThrow('one signature type')
  })
})
