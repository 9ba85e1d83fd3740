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

export const icsPublicKey = record('PublicKey', { publicKey: { type: 'bytes' } })
export const contextGroupAcl = record('ContextGroupACL', {
  ...group,
  nonce: { type: 'fixed', size: 12 },
  encryptedProviderId: { type: 'bytes', maxLength: 10 },
})
export const contextGroupMetadata = record('ContextGroupMetadata', {
  ...group,
  locationUri: { type: 'string', maxLength: 800 },
  contentHash: { type: ['null', 'string'], default: null, maxLength: 128 },
})
