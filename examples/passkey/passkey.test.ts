/** Dave lets the passkey on his phone pay one shop up to $50 a day. His fees are in a token that validators do not take. */
import { ApiPromise, Keyring } from '@polkadot/api'
import type { SubmittableExtrinsic } from '@polkadot/api/types'
import type { ISubmittableResult } from '@polkadot/types/types'
import { createChain, payments, webAuthnKey } from 'palletry'

const [ALPHA_USD, BETA_USD] = [1, 2]
const DOLLAR = 1_000_000n
const DAY = 24 * 60 * 60

function included(tx: SubmittableExtrinsic<'promise'>, account, options = {}): Promise<ISubmittableResult> {
  return new Promise((resolve, reject) => {
    tx.signAndSend(account, options, (result) => {
      if (result.isError) reject(new Error(result.status.type))
      else if (result.isFinalized) resolve(result)
    }).catch(reject)
  })
}

test('a passkey with a daily limit pays a merchant while its fee is swapped', async () => {
  const chain = await createChain(payments)
  const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  const keyring = new Keyring({ type: 'sr25519' })
  const [alice, dave, shop] = ['//Alice', '//Dave', '//Shop'].map((uri) => keyring.addFromUri(uri))
  const phone = webAuthnKey('//Dave//phone')

  // Alice funds the pool that turns fees in Beta USD into Alpha USD, and Dave chooses Beta USD.
  await included(api.tx.feeManager.mint(BETA_USD, ALPHA_USD, 1000n * DOLLAR, alice.address), alice)
  await included(api.tx.feeManager.setUserToken(BETA_USD), dave)

  const now = Number(await api.query.timestamp.now()) / 1000
  const onlyTheShop = { selector: 'transfer', recipients: [shop.address] }
  const restrictions = {
    expiry: now + 30 * DAY,
    enforceLimits: true,
    limits: [{ token: BETA_USD, amount: 50n * DOLLAR, period: DAY }],
    allowAnyCalls: false,
    allowedCalls: [{ target: { pallet: 'Assets', asset: BETA_USD }, selectorRules: [onlyTheShop] }],
  }
  await included(api.tx.accountKeychain.authorizeKey(phone.keyId, 'WebAuthn', restrictions), dave)

  const pay = (to: string, dollars: bigint) =>
    included(api.tx.assets.transfer(BETA_USD, to, dollars * DOLLAR), dave.address, { signer: phone.polkadotJsSigner })
  const errorOf = ({ dispatchError }: ISubmittableResult) =>
    dispatchError && api.registry.findMetaError(dispatchError.asModule).name
  const takings = async () => (await api.query.assets.account(BETA_USD, shop.address)).unwrap().balance.toBigInt()

  // The shop is paid, and the fee goes through the pool to the block's author.
  const before = await api.query.feeManager.pools(BETA_USD, ALPHA_USD)
  const purchase = await pay(shop.address, 30n)
  const after = await api.query.feeManager.pools(BETA_USD, ALPHA_USD)
  const fee = purchase.findRecord('transactionPayment', 'TransactionFeePaid')!.event.data.actualFee.toBigInt()
  expect(await takings()).toBe(30n * DOLLAR)
  expect(fee).toBeGreaterThan(0n)
  expect(after.reserveUserToken.toBigInt() - before.reserveUserToken.toBigInt()).toBe(fee)
  expect(before.reserveValidatorToken.toBigInt() - after.reserveValidatorToken.toBigInt()).toBe((fee * 9970n) / 10_000n)

  // The price and the fee both count towards the limit.
  const remaining = await api.call.accountKeychainApi.getRemainingLimit(dave.address, phone.keyId, BETA_USD)
  expect(remaining.toBigInt()).toBe(20n * DOLLAR - fee)
  expect(errorOf(await pay(shop.address, 30n))).toBe('SpendingLimitExceeded')
  expect(errorOf(await pay(alice.address, 1n))).toBe('CallNotAllowed')

  // The next day the limit is whole again.
  chain.timeTravel((now + DAY + 60) * 1000)
  expect(errorOf(await pay(shop.address, 30n))).toBeUndefined()
  expect(await takings()).toBe(60n * DOLLAR)

  await api.disconnect()
})
