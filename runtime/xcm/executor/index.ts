export type * from './config'
export * from './executor'
