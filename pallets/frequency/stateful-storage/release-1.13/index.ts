import { wrappedProofs } from '../../../../core'
import { ownCall } from '../../../../runtime'
import { pageConstants } from '../config'
import { directCalls } from '../direct-calls'
import { Pages } from '../pages'
import { signedCalls, SignedChanges } from '../signed-calls'
import { PageWriter, type Release } from '../writer'
import type { StatefulStorageConfig } from './config'
import { declared } from './declaration'
import { deprecatedCalls } from './deprecated-calls'
import { pageReader, statefulStorageApis, statefulStorageRpc } from './endpoints'
import { ITEMS, PAGES } from './formats'
import { staleHashCheck } from './stale-hash'
import { WEIGHTS } from './weights'

export const StatefulStorage = declared.implement((pallet, config: StatefulStorageConfig) => {
  const release: Release<number> = {
    items: ITEMS,
    topicField: 'schemaId',
    topicOf: (schemaId) => schemaId,
    schemaIn(schemaId, location) {
      const schema = config.schemas.infoOf(schemaId) ?? pallet.fail('InvalidSchemaId')
      return schema.payloadLocation === location ? schema : pallet.fail('SchemaPayloadLocationMismatch')
    },
  }
  const pages = new Pages(pallet, config, PAGES)
  const writer = new PageWriter(pallet, config, pages, release)
  const reader = pageReader(pallet, release, pages)
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const changes = new SignedChanges(pallet, config, writer, weights)
  const calls = {
    ...directCalls(pallet, config, writer, weights),
    ...deprecatedCalls(changes, config),
    ...signedCalls(changes, config, wrappedProofs),
  }

  return {
    calls,
    constants: pageConstants(config, 'two'),
    runtimeApis: statefulStorageApis(reader),
    rpc: statefulStorageRpc(pallet, reader),
    provides: { staleHashCheck: staleHashCheck(pages, config, (call) => ownCall(pallet, calls, call)) },
  }
})
