import { u8aConcat } from '@polkadot/util'
import { alice, bob, charlie, keyPair, ROOT } from '../../../../..'
import { encode, ethereumAccount, ethereumKey, fromHex, wrapBytes } from '../../../../../core'
import { checkProof } from '../../../../../genesis/frequency/release-2.0/constants'
import { COMMITMENT, INTENT_GRANT, KEY_ADDITION, WITHDRAWAL } from '../../../../../pallets/frequency/msa/release-2.0'
import { names } from '../../../../support'
import { type FrequencyV2, newFrequencyV2 } from '../../../../support/frequency-v2'
import { failure } from '../../../../support/funds'
import { newDelegator } from '../../../../support/intents'
import { type MsaKey, newMsa, newProvider, signedKeyAddition } from '../../../../support/msa'
import { frequencyWith } from './support'

const ethereum = ethereumKey(`0x${'17'.repeat(32)}`)

let chain: FrequencyV2
let owner: MsaKey
beforeEach(async () => {
  chain = await newFrequencyV2()
  owner = newMsa(chain, alice)
})

const addKey = (args) => chain.dispatch(bob.id, chain.tx.Msa.addPublicKeyToMsa(args))

describe('Ethereum keys', () => {
  const signer = ethereumAccount('0xf24ff3a9cf04c71dbc94d0b566f7a27b94566cac')
  const key = ethereumAccount('0x7a23f8d62589ab9651722c7f4a0e998d7d3ef2a9')
  const [msaId, expiration] = [12_876_327n, 100]

  // Made with MetaMask, for Frequency's own tests.
  test.each([
    [
      'a key',
      KEY_ADDITION,
      { msaId, newPublicKey: key },
      '0x7fb9df5e7f51875509456fe24de92c256c4dcaaaeb952fe36bb30f79c8cc3bbf2f988fa1c55efb6bf20825e98de5cc1ac0bdcf036ad1e0f9ee969a729540ff8d1c',
    ],
    [
      'a withdrawal',
      WITHDRAWAL,
      { discriminant: 'AuthorizedKeyData', msaId, authorizedPublicKey: key },
      '0x9dec03e5c93e2b9619cc8fd77383a8fc38d4aa3dc20fa26be436d386acb380260e2a82e677b71f28adc7cc63b60855ccc481057307a1b05dbb2f5af19c66b5461c',
    ],
    [
      'a grant',
      INTENT_GRANT,
      { authorizedMsaId: msaId, intentIds: [2, 4, 5, 6, 7, 8] },
      '0x92202831663df7215cdef647038860c548380792c47359e441cd93e02c304e61008c4c2468d9465b2443421959d040cea443475e90842eaefcf734e37aa9fc2f1c',
    ],
    [
      'a commitment',
      COMMITMENT,
      {
        discriminant: 'RecoveryCommitmentPayload',
        recoveryCommitment: '0x5c06ce60a2a1245fabdd1c11bfbf55246836d2c6fefac2c634837e3359d0dbb3',
      },
      '0xcd09601593bfb635fb455a6bb9eab438fa03374a0ddd5e93710ff8042d6a3a33499ce0ad1c818a338c1b59af3c705ae226460d3aa905bdd21dbbc044577bfc5d1c',
    ],
  ])('sign %s as typed data', (_, format, payload, value) => {
    const isValid = (more) =>
      checkProof({ type: 'Ecdsa', value } as never, signer, format as never, { ...payload, ...more })
    expect([isValid({ expiration }), isValid({ expiration: expiration + 1 })]).toEqual([true, false])
  })

  test('join an MSA, and delegate for it', () => {
    expect(names(addKey(signedKeyAddition(chain, owner, ethereum)))).toEqual(['Msa.PublicKeyAdded'])
    const user = newDelegator(chain, ethereumKey('//User'), newProvider(chain), [1])
    expect(addKey(signedKeyAddition(chain, user, charlie)).error).toBeUndefined()
  })

  test('may sign the bare payload, as any key may, but not in tags', () => {
    const args = signedKeyAddition(chain, owner, ethereum)
    const bare = encode(KEY_ADDITION.scale, args.addKeyPayload)
    expect(failure(addKey({ ...args, newKeyOwnerProof: ethereum.sign(wrapBytes(bare)) }))).toBe(
      'Msa.NewKeyOwnershipInvalidSignature',
    )
    expect(
      addKey({ ...args, msaOwnerProof: owner.sign(bare), newKeyOwnerProof: ethereum.sign(bare) }).error,
    ).toBeUndefined()
  })

  test('take the place of Substrate’s ecdsa keys', () => {
    expect(failure(addKey(signedKeyAddition(chain, owner, keyPair('//Bob', 'ecdsa'))))).toBe(
      'Msa.NewKeyOwnershipInvalidSignature',
    )
  })

  test('are subsidized as an MSA’s second key only', () => {
    const covers = (ownerKey, newKey, id = owner.msaId) =>
      chain.edit(({ pallets }) => pallets.Msa.keySubsidy.covers(ownerKey.id, newKey.id, id))
    const other = newMsa(chain, charlie)
    expect(covers(owner, ethereum)).toBe(true)
    expect([covers(owner, bob), covers(bob, ethereum), covers(owner, ethereum, other.msaId)]).toEqual([
      false,
      false,
      false,
    ])
    addKey(signedKeyAddition(chain, owner, bob))
    expect(covers(owner, ethereum)).toBe(false)
  })
})

test('a payload expires in fewer than 200 blocks', () => {
  const expiringIn = (blocks: number) =>
    addKey(signedKeyAddition(chain, owner, bob, chain.head.number + 1 + blocks)).error
  expect([expiringIn(200), expiringIn(199)]).toEqual(['Msa.ProofNotYetValid', undefined])
})

describe('the index of keys', () => {
  const reindex = (origin, indexKey?) =>
    chain.dispatch(
      origin,
      chain.tx.Msa.reindexOffchain({
        event: { type: 'MsaPallet', value: { type: 'KeyReIndex', value: { msaId: 1n, indexKey } } },
      }),
    )
  const keyCount = async () => ((await chain.rpc('msa_getKeysByMsaId', 1)) as { msa_keys })?.msa_keys.length

  test('has nothing for an MSA that retired', async () => {
    expect(await keyCount()).toBe(1)
    expect(chain.submit(owner, chain.tx.Msa.retireMsa()).error).toBeUndefined()
    expect(await chain.rpc('msa_getKeysByMsaId', 1)).toBeNull()
  })

  test('can be sent to check itself, and takes no key that the state lacks', async () => {
    for (const key of [undefined, alice.id, bob.id]) {
      expect(reindex(charlie.id, key)).toMatchObject({ error: undefined, events: [] })
      expect([chain.query.Msa.OffchainIndexEventCount(), await keyCount()]).toEqual([1, 1])
    }
    expect(reindex(ROOT).error).toBe('BadOrigin')
  })

  test('lets only its authority set keys', async () => {
    const signed = u8aConcat([1, 0, 0, 0, 0, 0, 0, 0], [4], fromHex(alice.id))
    const set = (on: FrequencyV2, signature: string) => on.rpc('msa_setKeysByMsaId', 1, [alice.id], signature)
    const { value } = bob.sign(signed)
    await expect(set(chain, value)).rejects.toMatchObject({ code: 4 })
    for (const malformed of ['0x12', `${value}00`, value.replace(/.$/, 'z')])
      await expect(set(chain, malformed)).rejects.toMatchObject({ code: 2 })
    expect(await set(await frequencyWith({ keyIndexAuthority: bob.id }), value.slice(2))).toBeNull()
  })
})
