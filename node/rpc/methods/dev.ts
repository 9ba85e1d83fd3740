/** Control of the chain, with Chopsticks' names and parameters. */
import { setImmediate as yieldToOthers } from 'node:timers/promises'
import { bytes, describe, hexBytes, isRecord, option, tuple, u32, vec } from '../../../runtime'
import { InvalidEdit } from '../../node'
import { UnrunnableCode } from '../../runtimes'
import { invalidParams } from '../errors'
import { LIMITS } from '../limits'
import { anyJson, type Handlers, method } from '../method'
import { readParams } from '../params'
import { at } from './common'

const BLOCKS_BETWEEN_YIELDS = 100

function blockCount(options: unknown): number {
  if (options === undefined || options === null) return 1
  if (!isRecord(options)) throw invalidParams(`expected an object such as {"count": 2}, got ${describe(options)}`)
  const unknown = Object.keys(options).find((key) => key !== 'count')
  if (unknown !== undefined) throw invalidParams(`there is no option ${describe(unknown)}`)
  const { count = 1 } = readParams({ count: option(u32) }, options)
  if (count > LIMITS.blocksPerCall) throw invalidParams(`count: one call builds at most ${LIMITS.blocksPerCall} blocks`)
  return count
}

export const devHandlers: Handlers = {
  dev_newBlock: method({ options: anyJson }, async ({ options }, node) => {
    for (let left = blockCount(options); left > 0; left--) {
      node.seal()
      if (left % BLOCKS_BETWEEN_YIELDS === 0) await yieldToOthers()
    }
    return node.head.hash
  }),

  dev_setStorage: method({ values: vec(tuple(hexBytes, option(bytes))), at }, ({ values, at }, node) => {
    if (at !== undefined && at !== node.head.hash) throw invalidParams('only the state at the head can be changed')
    try {
      node.edit({ top: new Map(values) })
    } catch (error) {
      throw error instanceof InvalidEdit || error instanceof UnrunnableCode ? invalidParams(error.message) : error
    }
    return node.head.hash
  }),
}
