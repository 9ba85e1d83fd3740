/**
 * A para's block reaches the relay chain in two relay blocks. A collator builds it on a relay parent, validators
 * execute it again and back it in the next block, and the block after that includes it. Only then do its messages move.
 */
export { PARA_KEY, type ValidatorKeys } from './backing'
export * from './collation'
export * from './driver'
export * from './relay-view'
export * from './validation'
