export * from './accounts'
export * from './chains'
export * from './spec'
