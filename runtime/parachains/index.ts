/** What a relay chain and its parachains both know. `runtime/index.ts` leaves it out, so other chains never load it. */
export * from './candidates'
export * from './consensus-log'
export * from './inherent'
export * from './limits'
export * from './messages'
export * from './para'
export * from './validators'
export * from './well-known-keys'
