import { closeSync, openSync, readSync } from 'node:fs'
import { describe, messageOf } from '../core'
import { builtIn, CHAIN_NAMES, runtimeNamed } from '../genesis/chains'
import { type ChainSpec, developmentSpec, InvalidSpec, parseSpec, type RuntimeFinder } from '../genesis/spec'
import { developmentInfo, runtimeOf, Runtimes } from '../runtime'
import { isRuntimeFile, loadRuntimeFile } from './runtime-file'

/** The longest string that Node can hold is a little longer. */
const MAX_SPEC_BYTES = 500 * 1024 * 1024

/** The built-in ones, and those of each runtime file that has been loaded. */
export const runtimes = new Runtimes([], runtimeNamed)
export const findRuntime: RuntimeFinder = (code) => runtimes.forCode(code).runtime

/** In pieces, because a pipe or a device has no size to ask for. */
function readUpToLimit(path: string): Buffer {
  const file = openSync(path, 'r')
  try {
    const chunks: Buffer[] = []
    const buffer = Buffer.alloc(1024 * 1024)
    for (let size = 0; size <= MAX_SPEC_BYTES;) {
      const length = readSync(file, buffer)
      if (length === 0) return Buffer.concat(chunks)
      chunks.push(Buffer.from(buffer.subarray(0, length)))
      size += length
    }
    throw new InvalidSpec(`it has more than ${MAX_SPEC_BYTES} bytes`)
  } finally {
    closeSync(file)
  }
}

/** What `--chain` names: a built-in chain, a module that exports a runtime, or a chain spec. */
export function loadChain(chain: string): ChainSpec {
  const exported = isRuntimeFile(chain) ? loadRuntimeFile(chain) : []
  for (const each of exported) runtimes.add(each)
  const definition = exported.at(-1) ?? builtIn(chain)
  if (definition) {
    const runtime = runtimeOf(definition)
    return { info: developmentInfo(runtime), genesis: developmentSpec(runtime) }
  }
  try {
    return parseSpec(readUpToLimit(chain))
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ENOENT') {
      throw new Error(`cannot read the chain spec ${chain}: ${messageOf(cause)}`, { cause })
    }
    throw new Error(`unknown chain ${describe(chain)}: it is no file, and not one of ${CHAIN_NAMES.join(', ')}`, {
      cause,
    })
  }
}
