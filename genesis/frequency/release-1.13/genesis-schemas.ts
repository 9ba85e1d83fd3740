import type { GenesisConfig } from '../../../runtime'
import {
  broadcast,
  contentAttributeSet,
  externalAttributeSet,
  reaction,
  reply,
  tombstone,
  update,
} from '../dsnp/announcements'
import { avro, parquet } from '../dsnp/models'
import { privateConnections, privateFollows, profileResource, publicFollows, publicKey } from '../dsnp/user-data'
import type { FrequencyLayout } from './layout'

const UNNAMED = ''

/** The development chain's schemas, with the ids 1 to 19 in this order. */
export function schemasGenesis(): Pick<GenesisConfig<FrequencyLayout>, 'Schemas'> {
  const initialSchemas = [
    parquet('dsnp.tombstone', tombstone('BYTE_ARRAY')),
    parquet('dsnp.broadcast', broadcast('BYTE_ARRAY')),
    parquet('dsnp.reply', reply('BYTE_ARRAY')),
    parquet('dsnp.reaction', reaction),
    // In Frequency v1.13.2 these two have each other's names.
    parquet('dsnp.profile', update('BYTE_ARRAY')),
    parquet('dsnp.update', broadcast('BYTE_ARRAY')),
    avro(UNNAMED, publicKey, 'Itemized', 'AppendOnly', 'SignatureRequired'),
    avro(UNNAMED, publicFollows, 'Paginated'),
    avro(UNNAMED, privateFollows, 'Paginated'),
    avro(UNNAMED, privateConnections, 'Paginated'),
    parquet('dsnp.user-attribute-set', update('STRING')),
    parquet('dsnp.dsnp-content-attribute-set', contentAttributeSet),
    parquet('dsnp.ext-content-attribute-set', externalAttributeSet),
    avro('dsnp.public-key-assertion-method', publicKey, 'Itemized', 'SignatureRequired'),
    avro('dsnp.profile-resources', profileResource, 'Itemized'),
    parquet('dsnp.tombstone', tombstone('STRING')),
    parquet('dsnp.broadcast', broadcast('STRING')),
    parquet('dsnp.reply', reply('STRING')),
    parquet('dsnp.update', update('STRING')),
  ]
  return { Schemas: { initialSchemas } }
}
