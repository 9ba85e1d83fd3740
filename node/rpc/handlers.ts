import { mapValues, RpcError } from '../../core'
import { type Handlers, method, type Method, type Subscription, unsafe } from './method'
import { archiveHandlers } from './methods/archive'
import { authorHandlers } from './methods/author'
import { chainHandlers } from './methods/chain'
import { chainHeadHandlers } from './methods/chain-head'
import { devHandlers } from './methods/dev'
import { engineHandlers } from './methods/engine'
import { keystoreHandlers } from './methods/keystore'
import { runtimeHandlers } from './methods/runtime'
import { storageHandlers } from './methods/storage'
import { storageChangeHandlers } from './methods/storage-changes'
import { systemHandlers } from './methods/system'
import { traceHandlers } from './methods/trace'
import { transactionHandlers } from './methods/transaction'
import type { RpcService } from './service'

/** One node of several cannot change the chain by itself. */
function control(original: Method): Method {
  const handler: Method['handler'] = (params, node, client) => {
    if (!client.service.membership) return original.handler(params, node, client)
    throw new RpcError(-32601, 'Method not found', 'the nodes of a spawned network cannot be controlled one by one')
  }
  return unsafe({ ...original, handler, isControl: true })
}

const handlers: Handlers = {
  ...archiveHandlers,
  ...chainHeadHandlers,
  ...transactionHandlers,
  ...traceHandlers,
  ...authorHandlers,
  ...chainHandlers,
  ...mapValues(devHandlers, control),
  ...mapValues(engineHandlers, control),
  ...mapValues(keystoreHandlers, unsafe),
  ...runtimeHandlers,
  ...storageHandlers,
  ...storageChangeHandlers,
  ...systemHandlers,
  rpc_methods: method({}, (_, __, { service }) => ({ methods: methodNames(service) })),
}

/** The node's own methods, by name and by alias. The runtime adds its pallets'. */
export const HANDLERS: ReadonlyMap<string, Method | Subscription> = new Map(
  Object.entries(handlers).flatMap(([name, handler]) =>
    [name, ...(handler.aliases ?? [])].map((each) => [each, handler] as const),
  ),
)

/** The subscription that each unsubscribe method ends. */
export const UNSUBSCRIBES: ReadonlyMap<string, Subscription> = new Map(
  Object.values(handlers).flatMap((handler) =>
    'start' in handler ? handler.unsubscribe.map((name) => [name, handler] as const) : [],
  ),
)

function methodNames({ node, membership }: RpcService): string[] {
  const served = [...HANDLERS].filter(([, handler]) => !(membership && 'isControl' in handler)).map(([name]) => name)
  return [...served, ...UNSUBSCRIBES.keys(), ...Object.keys(node.engine.rpc)].sort()
}
