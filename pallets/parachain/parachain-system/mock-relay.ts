/** A chain with no collator makes up a relay chain, which includes every block, sends nothing and allows any upgrade. */
import { encode, Hash, memoized, NO_BYTES, State } from '../../../core'
import {
  AbridgedHostConfiguration,
  MAX_CODE_SIZE,
  MAX_POV_SIZE,
  type ParachainInherentData,
  type ParaId,
  RELAY_KEYS,
  UpgradeGoAhead,
} from '../../../runtime/parachains'
import type { ParachainStorage } from './declaration'
import { proveRelayState } from './relay-state'

const KIBIBYTE = 1024

const CONFIGURATION: AbridgedHostConfiguration = {
  maxCodeSize: MAX_CODE_SIZE,
  maxHeadDataSize: 32 * KIBIBYTE,
  maxUpwardQueueCount: 8,
  maxUpwardQueueSize: 1024 * KIBIBYTE,
  maxUpwardMessageSize: 50 * KIBIBYTE,
  maxUpwardMessageNumPerCandidate: 5,
  hrmpMaxMessageNumPerCandidate: 5,
  validationUpgradeCooldown: 2,
  validationUpgradeDelay: 2,
  asyncBackingParams: { maxCandidateDepth: 3, allowedAncestryLen: 2 },
}

/** It rarely changes from one block to the next, so it is remembered by its description. */
const relayParent = memoized(64, (description: string) => {
  const [id, dmqHead, isUpgrading] = JSON.parse(description) as [ParaId, Hash, boolean]
  const top = new Map([
    [RELAY_KEYS.activeConfig(), encode(AbridgedHostConfiguration, CONFIGURATION)],
    [RELAY_KEYS.dmqMqcHead(id), encode(Hash, dmqHead)],
    [RELAY_KEYS.upgradeGoAheadSignal(id), isUpgrading ? encode(UpgradeGoAhead, 'GoAhead') : undefined],
  ])
  const state = State.empty.with({ top }, 1)
  return { root: state.root(), proof: proveRelayState(state, id) }
})

export function mockInherentData(storage: ParachainStorage, id: ParaId): ParachainInherentData {
  const { root, proof } = relayParent(
    JSON.stringify([id, storage.LastDmqMqcHead.get(), storage.PendingValidationCode.has()]),
  )
  return {
    validationData: {
      parentHead: NO_BYTES,
      relayParentNumber: storage.LastRelayChainBlockNumber.get() + 1,
      relayParentStorageRoot: root,
      maxPovSize: MAX_POV_SIZE,
    },
    relayChainState: proof,
    downwardMessages: [],
    horizontalMessages: new Map(),
  }
}
