import { ApiPromise, Keyring } from '@polkadot/api'
import { alice, bob, charlie, createChain, frequencyV1, keyPair, ROOT } from '../..'
import { type Frequency, funded, newFrequency, refusal, UNIT } from '../support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

test('a submitted call is signed, sealed and reported', () => {
  const receipt = chain.submit(alice, chain.tx.Msa.create())
  expect(receipt.events).toContainEqual({ pallet: 'Msa', name: 'MsaCreated', data: { msaId: 1n, key: alice.id } })
  expect(receipt.block).toEqual(chain.head)
  expect(chain.at(0).query.Msa.PublicKeyToMsaId(alice.id)).toBeUndefined()
  expect(chain.query.Msa.PublicKeyToMsaId.entries()).toEqual([[[alice.id], 1n]])
})

test('asking a failed call for its event names the error', () => {
  chain.submit(alice, chain.tx.Msa.create())
  expect(() => chain.submit(alice, chain.tx.Msa.create()).event('Msa.MsaCreated')).toThrow('Msa.KeyAlreadyRegistered')
})

test.each(['sr25519', 'ed25519', 'ecdsa'] as const)('an %s key signs, also a long payload', (scheme) => {
  const key = keyPair('//Signer', scheme)
  chain.dispatch(ROOT, chain.tx.Balances.forceSetBalance({ who: key.id, newFree: 10n * UNIT }))
  for (const size of [1, 500]) {
    const receipt = chain.submit(key, chain.tx.System.remarkWithEvent({ remark: new Uint8Array(size) }), {
      mortality: 8,
    })
    expect(receipt.event('System.Remarked').sender).toBe(key.id)
  }
})

test('a refused transaction throws, and builds no block', () => {
  expect(refusal(() => chain.submit(keyPair('//Nobody'), chain.tx.Msa.create()))).toBe('Invalid.Payment')
  expect(() => chain.submit(alice, chain.tx.Msa.create(), { nonce: 4 })).toThrow('would wait for an earlier one')
  expect(chain.head.number).toBe(0)
})

test('a value that does not fit its type is named', () => {
  const call = chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: 5 as never })
  expect(() => chain.submit(alice, call)).toThrow('value: expected a bigint (u128), got 5')
  expect(() => chain.dispatch(alice.id, call)).toThrow('value: expected a bigint (u128), got 5')
})

test('a dispatch needs no key, and takes no nonce or fee', () => {
  const before = chain.query.System.Account(charlie.id)
  expect(chain.dispatch(charlie.id, chain.tx.Msa.create()).events).toHaveLength(1)
  expect(chain.query.System.Account(charlie.id)).toEqual(before)
})

test('an edit that throws changes nothing', () => {
  const edit = () =>
    chain.edit(({ storage }) => {
      storage.Sudo.Key.set(bob.id)
      throw new Error('halfway')
    })
  expect(edit).toThrow('halfway')
  expect(chain.query.Sudo.Key()).toBe(alice.id)
})

test('chains share no state, and each can have its own genesis', async () => {
  const other = await createChain(frequencyV1, { genesis: { Sudo: { key: bob.id } } })
  const key = funded(chain, 'OnlyHere')
  expect([other.query.Sudo.Key(), chain.query.Sudo.Key()]).toEqual([bob.id, alice.id])
  expect(other.query.System.Account(key.id).data.free).toBe(0n)
})

test('polkadot.js works through the provider, with no socket', async () => {
  const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  const pair = new Keyring({ type: 'sr25519' }).addFromUri('//Alice')
  const methods = await new Promise((resolve) => {
    void api.tx.msa.create().signAndSend(pair, ({ status, events }) => {
      if (status.isFinalized) resolve(events.map(({ event }) => event.method))
    })
  })
  expect(methods).toContain('MsaCreated')
  expect(chain.query.Msa.PublicKeyToMsaId(alice.id)).toBe(1n)
  await expect(api.tx.msa.create().signAndSend(pair, { nonce: 0 })).rejects.toThrow(
    '1010: Invalid Transaction: Transaction is outdated',
  )
  await api.disconnect()
})
