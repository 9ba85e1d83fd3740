import { type AccountId, type Hex, keyPair } from '../../core'
import type { SessionKeys } from '../../pallets/frame/session'

/** An entry of Session's genesis config. */
export type GenesisValidator = readonly [account: AccountId, validator: AccountId, keys: SessionKeys]

/** Deriving these takes two more curves, which would slow every start. */
const KNOWN_KEYS = new Map<string, readonly [ed25519: Hex, ecdsa: Hex]>([
  [
    'Alice',
    [
      '0x88dc3417d5058ec4b4503e0c12ea1a0a89be200fe98922423d4334014fa6b0ee',
      '0x020a1091341fe5664bfa1782d5e04779689068c916b04cb365ec3153755684d9a1',
    ],
  ],
  [
    'Bob',
    [
      '0xd17c2d7823ebf260fd138f2d7e27d114c0145d968b5ff5006125f2414fadae69',
      '0x0390084fdbf27d2b79d26a4f13f0ccd982cb755a661969143c37cbc49ef5b91f27',
    ],
  ],
])

/** As in Polkadot's local testnets: the account is `//Name//stash`, and the keys are `//Name` in each scheme. */
export function devValidator(name: string): GenesisValidator {
  const uri = `//${name}`
  const stash = keyPair(`${uri}//stash`).id
  const key = keyPair(uri).publicKey
  const [grandpa, beefy] = KNOWN_KEYS.get(name) ?? [keyPair(uri, 'ed25519').publicKey, keyPair(uri, 'ecdsa').publicKey]
  return [stash, stash, { grandpa, babe: key, paraValidator: key, paraAssignment: key, authorityDiscovery: key, beefy }]
}
