import { pageConstants } from '../config'
import { directCalls } from '../direct-calls'
import { Pages } from '../pages'
import { signedCalls, SignedChanges } from '../signed-calls'
import { PageWriter } from '../writer'
import type { StatefulStorageConfig } from './config'
import { declared } from './declaration'
import { statefulStorageApis, statefulStorageRpc } from './endpoints'
import { itemFormat, pageFormat } from './formats'
import { migrationGuard } from './migration-guard'
import { IntentReader } from './reader'
import { WEIGHTS } from './weights'

export const StatefulStorage = declared.implement((pallet, config: StatefulStorageConfig) => {
  const pages = new Pages(pallet, config, pageFormat(pallet))
  const reader = new IntentReader(pallet, config, pages)
  const writer = new PageWriter(pallet, config, pages, {
    items: itemFormat(() => pallet.fail('InvalidItemAction')),
    topicField: 'intentId',
    topicOf: (schemaId) => reader.intentOf(schemaId),
    schemaIn(schemaId, location) {
      const schema = config.schemas.infoOf(schemaId) ?? pallet.fail('InvalidSchemaId')
      return schema.payloadLocation === location ? schema : pallet.fail('PayloadLocationMismatch')
    },
  })
  const weights = pallet.weigh(config.weights ?? WEIGHTS)

  return {
    calls: {
      ...directCalls(pallet, config, writer, weights),
      ...signedCalls(new SignedChanges(pallet, config, writer, weights), config, config.checkProof),
    },
    constants: pageConstants(config, 'five'),
    runtimeApis: statefulStorageApis(reader),
    rpc: statefulStorageRpc(pallet, reader),
    provides: migrationGuard(pallet),
  }
})
