/** Sets up intents, schemas and delegations on Frequency v2 through real calls. Each step takes a block. */
import { alice, charlie, keyPair, signDelegation, type Signer } from '../..'
import { utf8, weight } from '../../core'
import type { PayloadLocation, SchemaSetting } from '../../pallets/frequency/schemas'
import type { FrequencyV2 } from './frequency-v2'
import type { MsaKey } from './msa'
import { succeeded } from './receipts'
import { AVRO_MODEL } from './schemas'

/** Above every id that the development chain has given out. */
export const UNKNOWN_ID = 65_000

export { prove } from '../../testing/payloads'

export function newIntent(
  chain: FrequencyV2,
  payloadLocation: PayloadLocation = 'OnChain',
  ...settings: SchemaSetting[]
): number {
  const intentName = utf8(`test.after-${chain.head.number}`)
  const call = chain.tx.Schemas.createIntent({ intentName, payloadLocation, settings })
  return succeeded(chain.dispatch(alice.id, call)).event('Schemas.IntentCreated').intentId
}

export function newSchema(chain: FrequencyV2, intentId: number): number {
  const call = chain.tx.Schemas.createSchemaV4({ intentId, model: utf8(AVRO_MODEL), modelType: 'AvroBinary' })
  return succeeded(chain.dispatch(alice.id, call)).event('Schemas.SchemaCreated').schemaId
}

/** From here on no new schema has the id of an intent, so a test cannot pass by taking one for the other. */
export function keepIdsApart(chain: FrequencyV2): void {
  chain.edit(({ storage }) => storage.Schemas.CurrentSchemaIdentifierMaximum.set(20_000))
}

/** The arguments of `grantDelegation` and of `createSponsoredAccountWithDelegation`. */
export function intentGrant(
  chain: FrequencyV2,
  delegator: Signer,
  provider: MsaKey,
  intentIds: readonly number[] = [],
) {
  return signDelegation(chain, delegator, { authorizedMsaId: provider.msaId, intentIds })
}

/** A new MSA that delegates to the provider. Its key has no funds. */
export function newDelegator(
  chain: FrequencyV2,
  owner: string | Signer,
  provider: MsaKey,
  intentIds: readonly number[] = [],
): MsaKey {
  const key = typeof owner === 'string' ? keyPair(`//${owner}`) : owner
  const call = chain.tx.Msa.createSponsoredAccountWithDelegation(intentGrant(chain, key, provider, intentIds))
  return { ...key, msaId: succeeded(chain.dispatch(provider.id, call)).event('Msa.MsaCreated').msaId }
}

/** Makes a call that proposes a motion, and passes that with just the votes that it needs. */
export function passMotion(chain: FrequencyV2, proposer: Signer, proposal) {
  const { Council } = chain.tx
  const proposed = succeeded(chain.dispatch(proposer.id, proposal)).event('Council.Proposed')
  const { proposalHash, proposalIndex: index, threshold } = proposed
  for (const member of [alice, charlie].slice(0, threshold))
    succeeded(chain.dispatch(member.id, Council.vote({ proposal: proposalHash, index, approve: true })))
  const close = Council.close({ proposalHash, index, proposalWeightBound: weight(1e10, 1e5), lengthBound: 10_000 })
  return { proposed, receipt: succeeded(chain.dispatch(alice.id, close)) }
}
