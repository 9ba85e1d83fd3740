export * from './hash'
export * from './keys'
export * from './signature'
export * from './ss58'
