/** The Avro records of DSNP's user data. They encode as the real chain's do, but have no `doc` attributes. */

const namespace = 'org.dsnp'

type FieldTypes = Readonly<Record<string, string | object>>

const fieldsOf = (types: FieldTypes): object[] => Object.entries(types).map(([name, type]) => ({ name, type }))

function record(name: string, fields: FieldTypes): object {
  return { type: 'record', name, namespace, fields: fieldsOf(fields) }
}

/** A page of a graph. `types` describes the edges that its compressed field holds. */
function chunk(name: string, graph: string, fields: FieldTypes): object {
  const edge = { type: 'record', name: 'GraphEdge', fields: fieldsOf({ userId: 'long', since: 'long' }) }
  return { ...record(name, fields), types: [{ type: 'array', name: graph, namespace, items: edge }] }
}

export const publicKey = record('PublicKey', { publicKey: 'bytes' })
export const profileResource = record('ProfileResource', { type: 'int', contentAddress: 'string' })
export const publicFollows = chunk('UserPublicFollowsChunk', 'PublicGraph', { compressedPublicGraph: 'bytes' })
export const privateFollows = chunk('UserPrivateFollowsChunk', 'PrivateGraph', {
  keyId: 'long',
  encryptedCompressedPrivateGraph: 'bytes',
})
export const privateConnections = chunk('UserPrivateConnectionsChunk', 'PrivateGraph', {
  keyId: 'long',
  pridList: { type: 'array', items: { name: 'prid', type: 'fixed', size: 8 } },
  encryptedCompressedPrivateGraph: 'bytes',
})
