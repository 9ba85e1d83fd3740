/** Upgrades a para as Zombienet does: root sets the code on the para, and the relay chain must come to hold it. */
import { readFileSync, statSync } from 'node:fs'
import { CODE_KEY, concatBytes, decodeTextFile, fromHex, type Hash, utf8 } from '../../../core'
import { MAX_CODE_SIZE, validationCodeHash } from '../../../runtime/parachains'
import type { Action } from '../files/statements'
import { submitAsRoot } from '../swarm/chores'
import type { Swarm } from '../swarm/swarm'

/** A custom section of Wasm, named `dummy`, which changes the hash and nothing else. */
const DUMMY_SECTION = Uint8Array.of(0, 6, 5, ...utf8('dummy'))

/** In bytes, or in hex as `export-genesis-wasm` writes it. */
function readCode(path: string): Uint8Array {
  if (statSync(path).size > 8 * MAX_CODE_SIZE) throw new Error(`${path} is larger than any code may be`)
  const bytes = readFileSync(path)
  const text = decodeTextFile(bytes)?.trim().toLowerCase()
  return text?.startsWith('0x') ? fromHex(text) : Uint8Array.from(bytes)
}

/** Returns the new code's hash. */
export function startUpgrade(swarm: Swarm, { para, file }: Action & { kind: 'upgrade' }): Hash {
  const node = swarm.paras.get(para)?.up[0]?.node
  if (!node) throw new Error(`para ${para} has no node that is up`)
  const code = file ? readCode(file) : concatBytes([node.state.top.get(CODE_KEY) as Uint8Array, DUMMY_SECTION])
  node.engines.forCode(code)
  submitAsRoot(node, { pallet: 'System', name: 'setCodeWithoutChecks', args: { code } })
  return validationCodeHash(code)
}
