export type { Collation, Collator } from './collation'
export * from './create-network'
export type * from './network'
export type { Hop, Trace } from './trace'
