export * from './assembly'
export * from './engine'
export { UpgradeCheckFailed, buildGenesis, tryState, tryUpgrade } from './executive'
export * from './kit'
