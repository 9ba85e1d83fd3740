import { type KeyPair, keyPair } from '../core'

export const alice: KeyPair = keyPair('//Alice')
export const bob: KeyPair = keyPair('//Bob')
export const charlie: KeyPair = keyPair('//Charlie')
export const dave: KeyPair = keyPair('//Dave')
export const eve: KeyPair = keyPair('//Eve')
export const ferdie: KeyPair = keyPair('//Ferdie')

export const DEV_KEYS = { Alice: alice, Bob: bob, Charlie: charlie, Dave: dave, Eve: eve, Ferdie: ferdie }

/** The accounts that development chains fund: the six above, then the stash of each. */
export function fundedKeys(): KeyPair[] {
  return [...Object.values(DEV_KEYS), ...Object.keys(DEV_KEYS).map((name) => keyPair(`//${name}//stash`))]
}
