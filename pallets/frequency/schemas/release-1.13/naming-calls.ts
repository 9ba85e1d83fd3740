import { boundedBytes } from '../../../../core'
import { call, ensureOrigin, ensureSigned, type Weights } from '../../../../runtime'
import { MAX_NAME_BYTES, nameBytes, type SchemaName } from '../name'
import { SchemaId } from '../types'
import type { SchemasConfig } from './config'
import type { SchemasContext } from './declaration'
import type { Names } from './names'
import type { WEIGHTS } from './weights'

export function namingCalls(
  pallet: SchemasContext,
  names: Names,
  weights: Weights<typeof WEIGHTS>,
  { proposals, governanceOrigin }: SchemasConfig,
) {
  const args = { schemaId: SchemaId, schemaName: boundedBytes(MAX_NAME_BYTES) }

  function ensureNameable(schemaId: SchemaId, schemaName: Uint8Array): SchemaName {
    const info = pallet.storage.SchemaInfos.get(schemaId) ?? pallet.fail('SchemaIdDoesNotExist')
    pallet.ensure(!info.hasName, 'SchemaIdAlreadyHasName')
    return names.parse(schemaName)
  }

  return {
    proposeToCreateSchemaName: call(
      {
        index: 8,
        doc: 'Asks the council to name a schema. More than half of its members must agree.',
        args,
        weight: weights.proposeToCreateSchemaName,
      },
      (origin, { schemaId, schemaName }) => {
        const proposer = ensureSigned(origin)
        ensureNameable(schemaId, schemaName)
        proposals.proposeWithSimpleMajority(proposer, {
          pallet: pallet.name,
          name: 'createSchemaNameViaGovernance',
          args: { schemaId, schemaName },
        })
      },
    ),
    createSchemaNameViaGovernance: call(
      {
        index: 9,
        doc: 'Names a schema that was created without a name. Governance only.',
        args,
        weight: weights.createSchemaNameViaGovernance,
      },
      (origin, { schemaId, schemaName }) => {
        ensureOrigin(origin, governanceOrigin)
        const name = ensureNameable(schemaId, schemaName)
        // As on the real chain, `hasName` stays false, so the schema can be given more names.
        names.addVersion(name, schemaId)
        pallet.emit('SchemaNameCreated', { schemaId, name: nameBytes(name) })
      },
    ),
  }
}
