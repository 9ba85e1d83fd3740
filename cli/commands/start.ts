import { Command, Option } from 'commander'
import { codeOf, DEV_KEYS, genesisState } from '../../genesis'
import { Node, type RpcServer, type Sealing, SEALING_MODES, serveRpc, startSealing, wallClock } from '../../node'
import { stackOf, toAddress, U16_MAX } from '../../runtime'
import { findRuntime, KNOWN_RUNTIMES, loadChain } from '../load-chain'
import { chainOption, oneOf, wholeNumber } from '../options'
import { print, printable, table, warn } from '../output'

interface StartOptions {
  readonly chain: string
  readonly rpcPort: number
  readonly sealing: Sealing['mode']
  readonly sealingInterval: number
  readonly sealingCreateEmptyBlocks?: boolean
}

function sealingOf({ sealing: mode, sealingInterval, sealingCreateEmptyBlocks }: StartOptions): Sealing {
  if (mode === 'manual') return { mode }
  if (mode === 'instant') return { mode, defer: (seal) => setImmediate(seal) }
  const emptyBlocks = sealingCreateEmptyBlocks ?? process.env.CREATE_EMPTY_BLOCKS?.toLowerCase() === 'true'
  return { mode, milliseconds: 1000 * sealingInterval, emptyBlocks }
}

function describeSealing(sealing: Sealing): string {
  if (sealing.mode !== 'interval') return sealing.mode
  return `every ${sealing.milliseconds / 1000} s${sealing.emptyBlocks ? '' : ', if a transaction waits'}`
}

async function listen(node: Node, port: number): Promise<RpcServer> {
  try {
    return await serveRpc(node, port)
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw cause
    throw new Error(`port ${port} is already in use: stop what listens there, or choose another with --rpc-port`, {
      cause,
    })
  }
}

function printBanner(node: Node, { url }: RpcServer, sealing: Sealing): void {
  const { version, system } = node.runtime
  print(`${printable(node.info.name)} (${printable(version.specName)} ${version.specVersion})`)
  print(
    table([
      ['RPC', url],
      ['Apps', `https://polkadot.js.org/apps/?rpc=${encodeURIComponent(url)}#/explorer`],
      ['Genesis', node.blocks.genesis.hash],
      ['Sealing', describeSealing(sealing)],
    ]),
  )
  print('Development accounts')
  print(table(Object.entries(DEV_KEYS).map(([name, { id }]) => [`//${name}`, toAddress(id, system.ss58Prefix)])))
}

async function start(options: StartOptions): Promise<void> {
  const { info, genesis } = loadChain(options.chain)
  const { stateVersion } = findRuntime(codeOf(genesis))
  const state = genesisState(genesis, stateVersion, findRuntime)
  const node = new Node({ info, genesis: state, runtimes: KNOWN_RUNTIMES, clock: wallClock })
  const server = await listen(node, options.rpcPort)
  const sealing = sealingOf(options)
  const stopSealing = startSealing(node, sealing)

  node.on('imported', ({ header, hash, extrinsics }) =>
    print(`Imported #${header.number} (${hash}), extrinsics: ${extrinsics.length}`),
  )
  node.on('fault', (cause) =>
    warn(`Left out of a block: ${stackOf(cause).split('\n    at ').map(printable).join('\n    at ')}`),
  )
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      stopSealing()
      void server.close().finally(() => process.exit())
    })
  }
  printBanner(node, server, sealing)
}

export function startCommand(): Command {
  // Frequency's image treats an empty variable as one that is not set.
  for (const name of ['SEALING_MODE', 'SEALING_INTERVAL'])
    if (process.env[name] === '') Reflect.deleteProperty(process.env, name)
  return new Command('start')
    .description('serve a chain over WebSocket and HTTP')
    .addOption(chainOption())
    .option('--rpc-port <port>', 'the loopback port; 0 takes a free one', wholeNumber(0, U16_MAX), 9944)
    .addOption(
      new Option('--sealing <mode>', SEALING_MODES.join(', '))
        .argParser(oneOf(SEALING_MODES))
        .env('SEALING_MODE')
        .default('instant'),
    )
    .addOption(
      new Option('--sealing-interval <seconds>', 'between blocks, in interval sealing')
        .argParser(wholeNumber(1, U16_MAX))
        .env('SEALING_INTERVAL')
        .default(12),
    )
    .option(
      '--sealing-create-empty-blocks',
      'in interval sealing, also seal when no transaction waits (env: CREATE_EMPTY_BLOCKS=true)',
    )
    .action(start)
}
