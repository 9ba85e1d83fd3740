/** The Parquet columns of DSNP's announcements. */

function column(name: string, type: string | object, { bloomFilter = true } = {}): object {
  return { name, column_type: type, compression: 'GZIP', bloom_filter: bloomFilter }
}

const signed = (bits: number): object => ({ INTEGER: { bit_width: bits, sign: true } })
const unsigned = (bits: number): object => ({ INTEGER: { bit_width: bits, sign: false } })
const UNFILTERED = { bloomFilter: false }

const type = column('announcementType', signed(32), UNFILTERED)
const fromId = column('fromId', unsigned(64))
const url = column('url', 'STRING', UNFILTERED)
const inReplyTo = column('inReplyTo', 'STRING')
const subject = column('subject', 'STRING')

/** The first versions hold content hashes as bytes, and the later ones as text. */
type HashType = 'BYTE_ARRAY' | 'STRING'

const contentHash = (hash: HashType): object => column('contentHash', hash)
const target = (hash: HashType): object[] => [
  column('targetAnnouncementType', signed(32), UNFILTERED),
  column('targetContentHash', hash),
]
const attributeSet = [url, contentHash('STRING'), column('attributeSetType', 'STRING'), column('issuer', 'STRING')]

export const tombstone = (hash: HashType): object[] => [type, fromId, ...target(hash)]
export const broadcast = (hash: HashType): object[] => [type, contentHash(hash), fromId, url]
export const reply = (hash: HashType): object[] => [type, contentHash(hash), fromId, inReplyTo, url]
export const update = (hash: HashType): object[] => [...broadcast(hash), ...target(hash)]
export const reaction = [type, column('emoji', 'STRING'), column('apply', unsigned(8), UNFILTERED), fromId, inReplyTo]
export const userAttributeSet = [type, fromId, column('subject', unsigned(64)), ...attributeSet]
export const contentAttributeSet = [type, fromId, subject, ...attributeSet]
export const externalAttributeSet = [type, fromId, subject, column('subjectContentHash', 'STRING'), ...attributeSet]
