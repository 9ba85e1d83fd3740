import { cryptoReady, describe } from '../../core'
import { Node, type NodeSetup, onEngineNotice, testClock } from '../../node'
import {
  type GenesisConfig,
  type Layout,
  type RuntimeDefinition,
  Runtimes,
  developmentGenesis,
  developmentInfo,
  runtimeOf,
} from '../../runtime'
import { Chain } from './chain'

export interface ChainOptions<L extends Layout> {
  /** Whether a transaction that a client sends gets its block at once, which is the default. */
  readonly sealing?: 'instant' | 'manual'
  /** Each field given here replaces that of the development chain. */
  readonly genesis?: GenesisConfig<L>
  /** Whether clients may send Chopsticks' mock signature in place of any account's. */
  readonly mockSignatures?: boolean
}

/** Starts a runtime's development chain, in this process. It opens no socket and no timer, so it needs no closing. */
export async function createChain<L extends Layout>(
  definition: RuntimeDefinition<L>,
  options?: ChainOptions<NoInfer<L>>,
): Promise<Chain<L>> {
  await cryptoReady()
  return new Chain(testNode(definition, options))
}

/** The node behind a test's chain. Needs `cryptoReady`. */
export function testNode<L extends Layout>(
  definition: RuntimeDefinition<L>,
  { sealing = 'instant', genesis, mockSignatures }: ChainOptions<NoInfer<L>> = {},
  producer?: NodeSetup['producer'],
): Node {
  if (sealing !== 'instant' && sealing !== 'manual') {
    throw new TypeError(`a chain in a test seals instantly or manually, not ${describe(sealing)}`)
  }
  const runtime = runtimeOf(definition)
  const node = new Node({
    info: developmentInfo(runtime),
    genesis: developmentGenesis(runtime, genesis as GenesisConfig | undefined),
    engines: new Runtimes([definition]),
    clock: testClock,
    mockSignatures,
    producer,
    // A promise, because jest's fake timers also hold back `queueMicrotask`.
    defer: (seal) => void Promise.resolve().then(seal),
  })
  node.sealer.set({ mode: sealing })
  onEngineNotice(node, (notice) => process.emitWarning(notice, 'PalletryWarning'))
  return node
}
