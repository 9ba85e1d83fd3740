export * from './pool'
export * from './transaction'
