export type * from './interfaces'
