export type { StateVersion } from './node'
export * from './proof'
export * from './state'
export * from './trie'
