export * from './build'
export * from './chain-spec'
