import { Command } from 'commander'
import { availableParallelism } from 'node:os'
import { describe, toAddress } from '../../core'
import { DEV_KEYS } from '../../genesis/accounts'
import {
  logActivity,
  Logger,
  LOOPBACK,
  measure,
  type Node,
  PortInUse,
  RpcService,
  type Sealing,
  serveMetrics,
  serveRpc,
} from '../../node'
import { ensureModuleIsCurrent, openNode } from '../open-node'
import { appsLink, print, printable, table, warn } from '../output'
import { onSignal } from '../signals'
import { acceptIdleFlags } from './idle-flags'
import { keystoreOf, limitsOf, sealingOf, type StartOptions, withStartOptions } from './start-options'

type Row = readonly [label: string, value: string]

function describeSealing(sealing: Sealing): string {
  if (sealing.mode !== 'interval') return sealing.mode
  return `every ${sealing.milliseconds / 1000} s${sealing.emptyBlocks ? '' : ', if a transaction waits'}`
}

function adviseOn(flag: string): (cause: unknown) => never {
  return (cause) => {
    if (!(cause instanceof PortInUse)) throw cause
    throw new Error(`${cause.message}: stop what listens there, or choose another with ${flag}`, { cause })
  }
}

function printBanner(node: Node, addresses: readonly Row[], folder: string | undefined): void {
  const { version, description } = node.engine
  print(`${printable(node.info.name)} (${printable(version.specName)} ${version.specVersion})`)
  print(
    table([
      ...addresses,
      ['Genesis', node.blocks.genesisHash],
      ['Store', folder === undefined ? 'in memory' : `${printable(folder)}, at #${node.head.number}`],
      ['Sealing', describeSealing(node.sealer.sealing)],
    ]),
  )
  print('Development accounts')
  print(table(Object.entries(DEV_KEYS).map(([name, { id }]) => [`//${name}`, toAddress(id, description.ss58Prefix)])))
}

async function start(options: StartOptions): Promise<void> {
  const { node, close } = await openNode({
    ...options,
    keystore: keystoreOf(options),
    readsThrough: true,
    poolLimit: { count: options.poolLimit, bytes: 1024 * options.poolKbytes },
  })
  const closers = [close]
  const stop = async (): Promise<void> => {
    node.sealer.stop()
    for (const close of closers.reverse()) await close()
  }
  try {
    ensureModuleIsCurrent(node, options)
    const allowsUnsafe = options.rpcMethods === 'auto' ? !options.rpcExternal : options.rpcMethods === 'unsafe'
    // The rest of a transaction's work keeps the main thread busy, so more would only wait for it.
    const signatureThreads = Math.min(availableParallelism() - 1, 3)
    const service = new RpcService(node, {
      limits: limitsOf(options),
      allowsUnsafe,
      nodeKey: options.nodeKey,
      signatureThreads,
    })
    logActivity(service, new Logger(warn, options.log))

    const addresses: Row[] = []
    const metricsPort = options.prometheusPort ?? options.metrics
    if (metricsPort !== undefined && options.prometheus) {
      const access = { port: metricsPort, external: options.prometheusExternal, origins: options.rpcCors }
      const { port, close } = await serveMetrics(measure(service, options.name), service, access).catch(
        adviseOn('--prometheus-port'),
      )
      closers.push(close)
      addresses.push(['Metrics', `http://${LOOPBACK}:${port}/metrics`])
    }
    const access = { port: options.rpcPort, external: options.rpcExternal, origins: options.rpcCors }
    const { url, close } = await serveRpc(service, access).catch(adviseOn('--rpc-port'))
    closers.push(close)

    node.sealer.set(sealingOf(options))
    onSignal(stop)
    printBanner(node, [['RPC', url], ['Apps', appsLink(url)], ...addresses], options.basePath)
  } catch (error) {
    await stop()
    throw error
  }
}

export function startCommand(): Command {
  const command = withStartOptions(new Command('start').description('serve a chain over WebSocket and HTTP'))
  const idleFlags = acceptIdleFlags(command)
  return command.allowExcessArguments().action((options: StartOptions) => {
    // A collator passes what follows `--` to its relay node.
    const [stray] = command.args
    if (stray !== undefined && !process.argv.includes('--'))
      command.error(`error: start takes no argument, such as ${describe(stray)}`)
    const idle = [...idleFlags(), ...(stray === undefined ? [] : ['what follows --'])]
    if (idle.length > 0) warn(`These have no effect here: ${idle.join(', ')}.`)
    return start(options)
  })
}
