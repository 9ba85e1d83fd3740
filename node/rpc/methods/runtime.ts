/** Calls into the runtime. */
import {
  bytes,
  CodecError,
  decode,
  describe,
  type Engine,
  explain,
  messageOf,
  NO_BYTES,
  NoSuchMethod,
  OpaqueBytes,
  RpcError,
  type State,
  StateUnavailable,
  text,
  toHex,
} from '../../../core'
import type { Node } from '../../node'
import { stateError } from '../errors'
import { type Handlers, method, subscription } from '../method'
import { inOneStep, Job, weightOfBytes } from '../permits'
import { hash, listen, stateAt } from './common'

export function callRuntime(node: Node, state: State, name: string, input: Uint8Array): Uint8Array {
  const engine = node.engineAt(state)
  try {
    return engine.call(state, name, input)
  } catch (error) {
    if (error instanceof StateUnavailable) throw error
    if (error instanceof NoSuchMethod) {
      const shown = /^\w{1,100}$/.test(name) ? name : describe(name)
      throw stateError(`Execution failed: Other: Exported method ${shown} is not found`)
    }
    if (error instanceof CodecError)
      throw stateError(`Execution failed: Bad input data provided to ${name}: ${error.message}`)
    throw new RpcError(4003, `Client error: Execution failed: ${messageOf(error)}`, explain(error))
  }
}

/** These execute calls or whole blocks. Other runtime calls only read. */
const EXECUTING = /^(Core_execute_block|Core_initialize_block|BlockBuilder_|DryRunApi_)/

export function runtimeJob<T>(name: string, input: Uint8Array, work: () => T): Job<T> {
  return new Job('heavy', EXECUTING.test(name) ? weightOfBytes(input.length) : 0, inOneStep(work))
}

export const runtimeHandlers: Handlers = {
  state_call: method(
    { name: text, bytes: OpaqueBytes, hash },
    ({ name, bytes, hash }, node) => {
      const state = stateAt(node, hash)
      return runtimeJob(name, bytes, () => toHex(callRuntime(node, state, name, bytes)))
    },
    'state_callAt',
  ),

  state_getMetadata: method({ hash }, ({ hash }, node) =>
    toHex(decode(bytes, callRuntime(node, stateAt(node, hash), 'Metadata_metadata', NO_BYTES))),
  ),

  state_getRuntimeVersion: method(
    { hash },
    ({ hash }, node) => node.engineAt(stateAt(node, hash)).versionJson,
    'chain_getRuntimeVersion',
  ),

  state_subscribeRuntimeVersion: subscription({
    params: {},
    aliases: ['chain_subscribeRuntimeVersion'],
    notification: 'state_runtimeVersion',
    unsubscribe: ['state_unsubscribeRuntimeVersion', 'chain_unsubscribeRuntimeVersion'],
    start(_params, node, sink) {
      let announced: Engine | undefined
      const announce = (): void => {
        if (node.engine !== announced) sink.notify((announced = node.engine).versionJson)
      }
      announce()
      return listen(node, 'state', announce)
    },
  }),
}
