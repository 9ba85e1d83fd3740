export * from './development'
export * from './engine'
export * from './runtimes'
