import { alice, bob, charlie, createChain, frequencyV1 } from '../..'
import { toAddress, ZERO_HASH } from '../../core'
import { type Frequency, newFrequency, UNIT } from '../support'

let chain: Frequency

describe('events in the simple form', () => {
  beforeEach(async () => void (chain = await newFrequency()))

  const msaCreated = { phase: 1, pallet: 60, event: 0, data: `0x0100000000000000${bob.id.slice(2)}` }

  test('come from any block, with their extrinsic, their indices and their data', async () => {
    const { block } = chain.submit(bob, chain.tx.Msa.create())
    chain.produceBlock()
    const events = await chain.rpc('frequency_getEvents', block.hash)
    expect(events).toContainEqual(msaCreated)
    expect(events).toHaveLength(chain.at(block.hash).query.System.EventCount())
    expect(await chain.rpc('frequency_getEvents', chain.head.hash)).not.toContainEqual(msaCreated)
  })

  test('have no phase outside extrinsics, in JSON and in SCALE', async () => {
    const event = { pallet: 'Sudo', name: 'KeyRemoved', data: undefined }
    chain.edit(({ storage }) =>
      storage.System.Events.set([
        { phase: { type: 'Initialization' }, event, topics: [] },
        { phase: { type: 'ApplyExtrinsic', value: 7 }, event, topics: [ZERO_HASH] },
        { phase: { type: 'Finalization' }, event, topics: [] },
      ]),
    )
    expect(await chain.rpc('frequency_getEvents', chain.head.hash)).toEqual(
      [null, 7, null].map((phase) => ({ phase, pallet: 4, event: 2, data: '0x' })),
    )
    expect(await chain.rpc('state_call', 'AdditionalRuntimeApi_get_events', '0x')).toBe(
      ['0x0c', '00040200', '0107000000040200', '00040200'].join(''),
    )
  })

  test('need a block that exists', async () => {
    await expect(chain.rpc('frequency_getEvents')).rejects.toMatchObject({ code: -32602 })
    await expect(chain.rpc('frequency_getEvents', ZERO_HASH)).rejects.toMatchObject({ code: 1 })
  })
})

describe('missing nonces', () => {
  beforeEach(async () => void (chain = await createChain(frequencyV1, { sealing: 'manual' })))

  const missing = (who = bob) => chain.rpc('frequency_getMissingNonceValues', toAddress(who.id))

  function send(nonces: number[], who = bob) {
    for (const nonce of nonces) {
      chain.send(who, chain.tx.Balances.transferKeepAlive({ dest: charlie.id, value: UNIT }), { nonce })
    }
  }

  test('are none while nothing waits', async () => {
    expect(await missing()).toEqual([])
    send([0, 1])
    expect(await missing()).toEqual([])
  })

  test('are the gaps after the chain’s nonce and the ready transactions', async () => {
    send([0])
    chain.produceBlock()
    send([10, 1, 2, 5, 6, 8])
    expect(await missing()).toEqual([3, 4, 7, 9])
    send([3, 4])
    expect(await missing()).toEqual([7, 9])
  })

  test('are each account’s own', async () => {
    send([1])
    send([3], alice)
    expect([await missing(bob), await missing(alice), await missing(charlie)]).toEqual([[0], [0, 1, 2], []])
  })

  test('stop at a thousand', async () => {
    send([500, 2 ** 32 - 2])
    const all = Array.from({ length: 1001 }, (_, nonce) => nonce)
    expect(await missing()).toEqual(all.filter((nonce) => nonce !== 500))
  })

  test('need an address', async () => {
    await expect(chain.rpc('frequency_getMissingNonceValues', 'bob')).rejects.toMatchObject({ code: -32602 })
  })
})
