import { type KeyPair, keyPair } from '../runtime'

export const DEV_NAMES = ['Alice', 'Bob', 'Charlie', 'Dave', 'Eve', 'Ferdie'] as const

export const alice: KeyPair = keyPair('//Alice')
export const bob: KeyPair = keyPair('//Bob')
export const charlie: KeyPair = keyPair('//Charlie')
export const dave: KeyPair = keyPair('//Dave')
export const eve: KeyPair = keyPair('//Eve')
export const ferdie: KeyPair = keyPair('//Ferdie')

/** The accounts that development chains fund: the six above, then the stash of each. */
export function fundedKeys(): KeyPair[] {
  return [alice, bob, charlie, dave, eve, ferdie, ...DEV_NAMES.map((name) => keyPair(`//${name}//stash`))]
}
