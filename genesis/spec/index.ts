export * from './build'
export * from './chain-spec'
export * from './export'
