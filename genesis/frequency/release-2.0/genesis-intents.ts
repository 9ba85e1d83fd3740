import type { GenesisIntent, GenesisSchema } from '../../../pallets/frequency/schemas/release-2.0'
import type { GenesisConfig } from '../../../runtime'
import {
  broadcast,
  contentAttributeSet,
  externalAttributeSet,
  reaction,
  reply,
  tombstone,
  update,
  userAttributeSet,
} from '../dsnp/announcements'
import { avro, parquet } from '../dsnp/models'
import { privateConnections, privateFollows, profileResource, publicFollows, publicKey } from '../dsnp/user-data'
import type { FrequencyLayout } from './layout'

/** The Avro records of the `ics` intents. They encode as the real chain's do, but have no `doc` attributes. */

/** As on the real chain, a field holds its type's attributes itself. */
function record(name: string, fields: Readonly<Record<string, object>>): object {
  return {
    type: 'record',
    name,
    namespace: 'ics',
    fields: Object.entries(fields).map(([name, type]) => ({ name, ...type })),
  }
}

const group = { prid: { type: 'fixed', size: 8 }, keyId: { type: 'long' } }

const icsPublicKey = record('PublicKey', { publicKey: { type: 'bytes' } })
const contextGroupAcl = record('ContextGroupACL', {
  ...group,
  nonce: { type: 'fixed', size: 12 },
  encryptedProviderId: { type: 'bytes', maxLength: 10 },
})
const contextGroupMetadata = record('ContextGroupMetadata', {
  ...group,
  locationUri: { type: 'string', maxLength: 800 },
  contentHash: { type: ['null', 'string'], default: null, maxLength: 128 },
})

/** The real chain gives this the id 21 too. The later intent replaces it, and its name is left pointing there. */
const REPLACED: GenesisIntent = {
  intentId: 21,
  name: 'frequency.default-token-address',
  payloadLocation: 'Itemized',
  settings: ['SignatureRequired'],
}

/** The development chain's intents, with the ids 1 to 23 in this order. Each has a schema of the same id. */
export function schemasGenesis(): Pick<GenesisConfig<FrequencyLayout>, 'Schemas'> {
  const entries = [
    parquet('dsnp.tombstone-1', tombstone('BYTE_ARRAY')),
    parquet('dsnp.broadcast-1', broadcast('BYTE_ARRAY')),
    parquet('dsnp.reply-1', reply('BYTE_ARRAY')),
    parquet('dsnp.reaction', reaction),
    parquet('dsnp.update-1', update('BYTE_ARRAY')),
    parquet('dsnp.profile', broadcast('BYTE_ARRAY')),
    avro('dsnp.public-key-key-agreement', publicKey, 'Itemized', 'AppendOnly', 'SignatureRequired'),
    avro('dsnp.public-follows', publicFollows, 'Paginated'),
    avro('dsnp.private-follows', privateFollows, 'Paginated'),
    avro('dsnp.private-connections', privateConnections, 'Paginated'),
    parquet('dsnp.user-attribute-set-1', update('STRING')),
    parquet('dsnp.dsnp-content-attribute-set', contentAttributeSet),
    parquet('dsnp.ext-content-attribute-set', externalAttributeSet),
    avro('dsnp.public-key-assertion-method', publicKey, 'Itemized', 'SignatureRequired'),
    avro('dsnp.profile-resources', profileResource, 'Itemized'),
    parquet('dsnp.tombstone', tombstone('STRING')),
    parquet('dsnp.broadcast', broadcast('STRING')),
    parquet('dsnp.reply', reply('STRING')),
    parquet('dsnp.update', update('STRING')),
    parquet('dsnp.user-attribute-set', userAttributeSet),
    avro('ics.public-key-key-agreement', icsPublicKey, 'Itemized', 'AppendOnly', 'SignatureRequired'),
    avro('ics.context-group-acl', contextGroupAcl, 'Itemized', 'SignatureRequired'),
    avro('ics.context-group-metadata', contextGroupMetadata, 'Paginated', 'SignatureRequired'),
  ]
  const intents = entries.map(({ model, modelType, ...intent }, index) => ({ intentId: index + 1, ...intent }))
  const initialSchemas = entries.map(({ model, modelType }, index): GenesisSchema => {
    const id = index + 1
    return { schemaId: id, intentId: id, modelType, model, status: 'Active' }
  })
  return { Schemas: { initialIntents: [REPLACED, ...intents], initialSchemas } }
}
