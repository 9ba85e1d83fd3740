import { alice, bob, type Collation, keyPair } from '../..'
import { decode, encode, hashOf, ZERO_HASH } from '../../core'
import { PoV } from '../../network/collation'
import { candidateHash, isVoteSigned, plainReceipt } from '../../runtime/parachains'
import { newNetwork, transfer, UNIT } from './support'

const changing = (change: (collation: Collation) => object) => ({
  collator: (builtIn) => (relayParent, data) => {
    const { collation } = builtIn(relayParent, data)
    return { collation: { ...collation, ...change(collation) } }
  },
})

const inPov = (change) => (collation: Collation) => {
  const pov = decode(PoV, collation.proofOfValidity)
  return { proofOfValidity: encode(PoV, { ...pov, ...change(pov) }) }
}

test('the collator gets the relay parent and its validation data, and hears that it is seconded', async () => {
  const [asked, heard] = [[], []] as [unknown[], never[]]
  const collator = (builtIn) => (relayParent, data) => {
    asked.push(relayParent, data.relayParentNumber, hashOf(data.parentHead))
    return { ...builtIn(relayParent, data), onSeconded: (statement: never) => heard.push(statement) }
  }
  const network = await newNetwork({ collator })
  const [parent, head] = [network.relay.produceBlock(), network.paras[2000].head]
  network.step()
  expect(asked).toEqual([parent.hash, parent.number, head.hash])
  const [{ relayParent, candidate, validator, signature }] = heard
  const context = { sessionIndex: 0, parentHash: relayParent }
  expect(
    isVoteSigned(validator, { type: 'Implicit', value: signature }, candidateHash(plainReceipt(candidate)), context),
  ).toBe(true)
})

test.each([
  ['an upward message more', () => ({ upwardMessages: [Uint8Array.of(1)] }), 'in upwardMessages'],
  [
    'a message for a sibling',
    () => ({ horizontalMessages: [{ recipient: 2001, data: Uint8Array.of(0) }] }),
    'in horizontalMessages',
  ],
  ['new code', () => ({ newValidationCode: Uint8Array.of(1) }), 'in newValidationCode'],
  ['another head', () => ({ headData: Uint8Array.of(1) }), 'in headData'],
  ['a message left unprocessed', () => ({ processedDownwardMessages: 0 }), 'in processedDownwardMessages'],
  ['another watermark', () => ({ hrmpWatermark: 0 }), 'in hrmpWatermark'],
  ['bytes that are no PoV', () => ({ proofOfValidity: Uint8Array.of(1) }), 'is refused'],
  ['a PoV past the limit', () => ({ proofOfValidity: new Uint8Array(5 * 2 ** 20 + 1) }), 'the limit is 5242880'],
  ['an empty proof', inPov(() => ({ storageProof: { trieNodes: [] } })), 'the proof has nothing with the hash'],
  [
    'a forged state root',
    inPov(({ header }) => ({ header: { ...header, stateRoot: ZERO_HASH } })),
    'the state root does not match',
  ],
  [
    'another parent',
    inPov(({ header }) => ({ header: { ...header, parentHash: ZERO_HASH } })),
    'not a child of the para’s head',
  ],
])('a collation with %s is refused, and the other para goes on', async (_, change, reason) => {
  const network = await newNetwork(changing(change))
  network.relay.submit(alice, transfer(network, 'relay', 2000, bob.id, UNIT))
  const [first, second] = [network.paras[2000].head, network.paras[2001].head]
  expect(() => network.step()).toThrow(reason)
  expect([network.paras[2000].head.number, network.paras[2001].head.number]).toEqual([first.number, second.number + 1])
  expect(hashOf(network.relay.query.Paras.Heads(2000)!)).toBe(first.hash)
  expect(network.relay.query.Dmp.DownwardMessageQueues(2000)).toHaveLength(1)
})

test('a block that was built on another relay state is refused', async () => {
  const collator = (builtIn) => (relayParent, data) => builtIn(relayParent, { ...data, relayParentNumber: 700 })
  const network = await newNetwork({ collator })
  expect(() => network.step()).toThrow('relay parent number is not the validator’s')
})

test('the PoV proves what the block touches, and no more', async () => {
  let proof = ''
  const network = await newNetwork(changing(inPov(({ storageProof }) => void (proof = storageProof.trieNodes.join()))))
  const para = network.paras[2000]
  const stored = (who) => para.query.System.Account.key(who).slice(-64)
  para.submit(alice, para.tx.System.remark({ remark: Uint8Array.of() }))
  expect(proof).toContain(stored(alice.id))
  expect(proof).not.toContain(stored(keyPair('//Eve//stash').id))
})
