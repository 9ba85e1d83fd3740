import { alice, bob, dave, p256Key } from '../../../..'
import { ZERO_HASH } from '../../../../core'
import { refusal } from '../../../support'
import { ALPHA, BETA, newPayments, type Payments, remark } from '../../../support/payments'
import {
  authorization,
  authorize,
  key,
  limited,
  NEVER,
  nextBlockAt,
  now,
  REFUSED,
  remaining,
  scope,
  scoped,
  TEN_DOLLARS,
} from './support'

let chain: Payments
beforeEach(async () => void (chain = await newPayments()))
afterEach(() => chain.tryState())

const { keyId } = key
const getKey = (account = dave.id) => chain.apis.AccountKeychainApi.getKey({ account, keyId })
const errorOf = (call, signer = dave) => chain.submit(signer, call).error?.replace('AccountKeychain.', '')
const revocation = () => chain.tx.AccountKeychain.revokeKey({ keyId })
const updates = () => [
  chain.tx.AccountKeychain.updateSpendingLimit({ keyId, token: ALPHA, newLimit: 1n }),
  chain.tx.AccountKeychain.setAllowedCalls({ keyId, scopes: [scope('System')] }),
  chain.tx.AccountKeychain.removeAllowedCalls({ keyId, target: scope('System').target }),
]
const BLANK = { signatureType: 'Secp256k1', keyId: ZERO_HASH, expiry: 0n, enforceLimits: false, isRevoked: false }

describe('authorizing', () => {
  test('stores the key for the caller alone', () => {
    const receipt = chain.submit(dave, authorization(chain, TEN_DOLLARS))
    expect(receipt.event('AccountKeychain.KeyAuthorized')).toEqual({
      account: dave.id,
      publicKey: keyId,
      signatureType: 'P256',
      expiry: NEVER,
    })
    expect(getKey()).toEqual({ signatureType: 'P256', keyId, expiry: NEVER, enforceLimits: true, isRevoked: false })
    expect(getKey(bob.id)).toEqual(BLANK)
    expect(refusal(() => chain.send(key.signerFor(bob.id), remark(chain)))).toBe(REFUSED.unknown)
  })

  test('refuses the zero id, a main key’s type, and a key that the account has', () => {
    expect(errorOf(authorization(chain, {}, { ...key, keyId: ZERO_HASH }))).toBe('ZeroPublicKey')
    for (const signatureType of ['Ed25519', 'Sr25519']) {
      expect(errorOf(authorization(chain, {}, { keyId, signatureType }))).toBe('InvalidSignatureType')
    }
    authorize(chain)
    expect(errorOf(authorization(chain))).toBe('KeyAlreadyExists')
  })

  test('needs an expiry after the block’s time', () => {
    expect(errorOf(authorization(chain, { expiry: 0n }))).toBe('ExpiryInPast')
    expect(errorOf(authorization(chain, { expiry: now(chain) + 6n }))).toBe('ExpiryInPast')
    expect(errorOf(authorization(chain, { expiry: now(chain) + 7n }))).toBeUndefined()
  })

  test('refuses two limits for a token, and ignores limits that are not enforced', () => {
    const twice = limited([ALPHA, 1n], [BETA, 1n], [ALPHA, 2n])
    expect(errorOf(authorization(chain, twice))).toBe('InvalidSpendingLimit')
    authorize(chain, { ...twice, enforceLimits: false })
    expect(remaining(chain, ALPHA)).toBe(0n)
  })
})

describe('a key’s end', () => {
  test('a revoked key signs nothing, shows nothing and never comes back', () => {
    const signer = authorize(chain, { ...TEN_DOLLARS, ...scoped(scope('System')) })
    expect(chain.submit(dave, revocation()).event('AccountKeychain.KeyRevoked')).toEqual({
      account: dave.id,
      publicKey: keyId,
    })
    expect(refusal(() => chain.send(signer, remark(chain)))).toBe(REFUSED.revoked)
    expect(getKey()).toEqual({ ...BLANK, isRevoked: true })
    expect(remaining(chain, ALPHA)).toBe(0n)
    expect(errorOf(revocation())).toBe('KeyNotFound')
    for (const call of [authorization(chain), ...updates()]) expect(errorOf(call)).toBe('KeyAlreadyRevoked')
  })

  test('a transaction that waits in the pool dies with its key', () => {
    const signer = authorize(chain)
    const revoking = chain.send(dave, revocation())
    chain.send(signer, remark(chain))
    expect(chain.produceBlock().receipts.map(({ hash }) => hash)).toEqual([revoking])
    expect(chain.produceBlock().receipts).toEqual([])
  })

  test('a key signs until the second before its expiry', () => {
    const expiry = now(chain) + 100n
    const signer = authorize(chain, { expiry })
    nextBlockAt(chain, expiry - 1n)
    expect(errorOf(remark(chain), signer)).toBeUndefined()
    nextBlockAt(chain, expiry)
    expect(refusal(() => chain.submit(signer, remark(chain)))).toBe(REFUSED.expired)
    expect(refusal(() => chain.send(signer, remark(chain)))).toBe(REFUSED.expired)
  })

  test('an expired key has no limit and no scope, and can only be revoked', () => {
    const expiry = now(chain) + 100n
    authorize(chain, { ...TEN_DOLLARS, expiry })
    nextBlockAt(chain, expiry)
    for (const call of updates()) expect(errorOf(call)).toBe('KeyExpired')
    expect(remaining(chain, ALPHA)).toBe(0n)
    expect(chain.apis.AccountKeychainApi.getAllowedCalls({ account: dave.id, keyId })).toEqual({
      isScoped: true,
      scopes: [],
    })
    expect(getKey()).toMatchObject({ keyId, expiry })
    expect(errorOf(authorization(chain))).toBe('KeyAlreadyExists')
    expect(errorOf(revocation())).toBeUndefined()
  })

  test('an unknown key cannot be changed', () => {
    for (const call of [revocation(), ...updates()]) expect(errorOf(call)).toBe('KeyNotFound')
  })
})

describe('only the main key administers', () => {
  const administration = () => [authorization(chain, {}, p256Key('//Other')), revocation(), ...updates()]
  const UNAUTHORIZED = 'AccountKeychain.UnauthorizedCaller'

  test('not an access key without restrictions, also in a batch', () => {
    const signer = authorize(chain)
    for (const call of administration()) {
      expect(chain.submit(signer, call).error).toBe(UNAUTHORIZED)
      expect(chain.submit(signer, chain.tx.Utility.batchAll({ calls: [call] })).error).toBe(UNAUTHORIZED)
    }
  })

  test('not a proxy, sudo, or a call outside a transaction', () => {
    authorize(chain)
    chain.submit(dave, chain.tx.Proxy.addProxy({ delegate: bob.id, proxyType: 'Any', delay: 0 }))
    for (const call of administration()) {
      const proxied = chain.submit(bob, chain.tx.Proxy.proxy({ real: dave.id, call }))
      expect(proxied.event('Proxy.ProxyExecuted').result).toBe(UNAUTHORIZED)
      const forced = chain.submit(alice, chain.tx.Sudo.sudoAs({ who: dave.id, call }))
      expect(forced.event('Sudo.SudoAsDone').sudoResult).toBe(UNAUTHORIZED)
      expect(chain.dispatch(dave.id, call).error).toBe(UNAUTHORIZED)
    }
  })

  test('the main key may batch, and is not bound by an access key earlier in the block', () => {
    chain.send(authorize(chain, scoped(scope('System'))), remark(chain))
    expect(errorOf(chain.tx.Utility.batchAll({ calls: [...updates(), revocation()] }))).toBeUndefined()
  })

  test('the sudo account’s access key is not root, and hands no power over', () => {
    const signer = authorize(chain, {}, key, alice)
    const { Sudo, System, Proxy, Assets } = chain.tx
    const erasure = System.killStorage({ keys: [chain.query.AccountKeychain.CurrentSender.key()] })
    expect(chain.submit(signer, Sudo.sudo({ call: erasure })).event('Sudo.Sudid').sudoResult).toBe(UNAUTHORIZED)
    const asItself = chain.submit(signer, Sudo.sudoAs({ who: alice.id, call: revocation() }))
    expect(asItself.event('Sudo.SudoAsDone').sudoResult).toBe(UNAUTHORIZED)
    for (const call of [
      Sudo.setKey({ new: bob.id }),
      Proxy.addProxy({ delegate: bob.id, proxyType: 'Any', delay: 0 }),
      Proxy.announce({ real: bob.id, callHash: ZERO_HASH }),
      Assets.setTeam({ id: ALPHA, issuer: bob.id, admin: bob.id, freezer: bob.id }),
      Assets.transferOwnership({ id: ALPHA, owner: bob.id }),
    ]) {
      expect(chain.submit(signer, call).error).toBe(UNAUTHORIZED)
    }
  })
})
