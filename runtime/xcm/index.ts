export * from './assets'
export * from './locations'
export * from './types'
export * from './versions'
