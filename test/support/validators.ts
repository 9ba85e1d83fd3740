/** A relay chain whose test plays the collators and the validators. */
import { keyPair, relay } from '../..'
import { encode, inherentId, memoized, ZERO_HASH } from '../../core'
import type { RelayLayout } from '../../genesis/relay/layout'
import { devValidator } from '../../genesis/relay/validators'
import { developmentGenesis, runtimeOf } from '../../runtime'
import {
  backCandidate,
  type CandidateCommitments,
  type CommittedCandidateReceipt,
  groupForCore,
  headDataHash,
  RELAY_INHERENT_ID,
  RelayInherentData,
  signBitfield,
  signDescriptor,
  type UnsignedDescriptor,
  validationDataHash,
} from '../../runtime/parachains'
import { Chain } from '../../testing/chain/chain'
import { newNode } from './node'
import { relayGenesis, type RelayOptions } from './relay'

export const devKey = memoized(16, (name: string) => keyPair(`//${name}`))

/** Any distinct keys do for the schemes that parachains do not use. */
function validator(name: string) {
  if (name === 'Alice' || name === 'Bob') return devValidator(name)
  const { id: key } = devKey(name)
  const keys = { grandpa: key, babe: key, paraValidator: key, paraAssignment: key, authorityDiscovery: key }
  return [key, key, { ...keys, beefy: `${key}00` }] as const
}

export function validatedRelay({
  validators = ['Alice', 'Bob'],
  ...options
}: RelayOptions & { validators?: string[] }) {
  const genesis = { ...relayGenesis(options), Session: { keys: validators.map(validator) } }
  const definition = options.runtime ?? relay
  const node = newNode(definition, { genesis: developmentGenesis(runtimeOf(definition), genesis) })
  const chain = new Chain<RelayLayout>(node)
  const host = chain.apis.ParachainHost
  const keys = validators.map(devKey)

  /** It follows the para's pending candidate and takes every message. Its head ends in its relay parent's number. */
  function collate(
    paraId: number,
    outputs: Partial<CandidateCommitments> = {},
    claims: Partial<UnsignedDescriptor> = {},
  ) {
    const data = host.persistedValidationData({ paraId, assumption: 'Included' })
    const taken = host.candidatePendingAvailability({ paraId })?.commitments.processedDownwardMessages ?? 0
    const commitments: CandidateCommitments = {
      upwardMessages: [],
      horizontalMessages: [],
      headData: Uint8Array.of(0xaa, chain.head.number),
      processedDownwardMessages: host.dmqContents({ recipient: paraId }).length - taken,
      hrmpWatermark: chain.head.number,
      ...outputs,
    }
    const descriptor = signDescriptor(devKey('Collator'), {
      paraId,
      relayParent: chain.head.hash,
      persistedValidationDataHash: data ? validationDataHash(data) : ZERO_HASH,
      povHash: `0x${'11'.repeat(32)}`,
      erasureRoot: `0x${'22'.repeat(32)}`,
      paraHead: headDataHash(commitments.headData),
      validationCodeHash: host.validationCodeHash({ paraId, assumption: 'Included' }) ?? ZERO_HASH,
      ...claims,
    })
    return { descriptor, commitments }
  }

  function groupOf(paraId: number) {
    const [groups, rotation] = host.validatorGroups()
    const core = Math.max(chain.query.Paras.Parachains().indexOf(paraId), 0)
    return (groups[groupForCore(rotation, core, groups.length)] ?? []).map((index) => keys[index]!)
  }

  const back = (candidate: CommittedCandidateReceipt) =>
    backCandidate(groupOf(candidate.descriptor.paraId), candidate, host.sessionIndexForChild())

  const context = () => ({ sessionIndex: host.sessionIndexForChild(), parentHash: chain.head.hash })

  /** Each of these validators holds the data of every occupied core. */
  function bitfields(indices = [...keys.keys()]) {
    const occupied = host.availabilityCores().map(({ type }) => type === 'Occupied')
    return occupied.includes(true) ? indices.map((index) => signBitfield(keys[index]!, index, occupied, context())) : []
  }

  const inherentData = (given: Partial<RelayInherentData> = {}): RelayInherentData => ({
    bitfields: given.bitfields ?? bitfields(),
    backedCandidates: [],
    disputes: [],
    parentHeader: node.head.header,
    ...given,
  })

  /** Builds a block with the inherent. */
  function step(given: Partial<RelayInherentData> = {}) {
    const data = inherentData(given)
    const dropped = chain.apis.ParaInherentApi.droppedCandidates({ data })
    node.seal({ inherents: new Map([[inherentId(RELAY_INHERENT_ID), encode(RelayInherentData, data)]]) })
    const events = chain.query.System.Events().map(({ event }) => event)
    return {
      events,
      names: events.filter(({ pallet }) => pallet === 'ParaInclusion').map(({ name }) => name),
      dropped,
    }
  }

  const offer = (...candidates: CommittedCandidateReceipt[]) => step({ backedCandidates: candidates.map(back) })

  /** Backs candidates in one block and includes them in the next, which it returns. They must pass. */
  function include(...candidates: CommittedCandidateReceipt[]) {
    const [dropped] = offer(...candidates).dropped
    if (dropped) throw new Error(`the candidate of para ${dropped.paraId} is dropped: ${dropped.reason}`)
    return step()
  }

  return { node, chain, host, keys, collate, groupOf, back, context, bitfields, inherentData, step, offer, include }
}

export type ValidatedRelay = ReturnType<typeof validatedRelay>
