/** FRAME's pallets with their standard extensions, and numbers that are easy to work with. */
import { alice, bob, type Chain, createChain } from '../..'
import { bool, DispatchClass, errorOf, option, percent, Weight, weight } from '../../core'
import { Balances } from '../../pallets/frame/balances/release-1.13'
import { System } from '../../pallets/frame/system/release-1.13'
import { TransactionPayment } from '../../pallets/frame/transaction-payment'
import { blockLength, blockWeights, call, definePallet, defineRuntime } from '../../runtime'

const Probe = definePallet('Probe', {
  doc: 'Uses as much of a block as it is told.',
  holdReasons: ['First', 'Second'],
  freezeReasons: ['First', 'Second', 'Third'],
}).implement(() => ({
  calls: {
    work: call(
      {
        index: 0,
        doc: 'Announces one weight, and may use another.',
        args: { announced: Weight, used: option(Weight), class: DispatchClass, fails: bool },
        weight: (args) => ({ weight: args.announced, class: args.class }),
      },
      (_origin, { used, fails }) => ({ actualWeight: used, error: fails ? 'Exhausted' : undefined }),
    ),
  },
}))

const layout = {
  System: [0, System],
  Balances: [1, Balances],
  TransactionPayment: [2, TransactionPayment],
  Probe: [3, Probe],
} as const

export const ENDOWMENT = 1_000_000n

export const plain = defineRuntime(layout).configure({
  version: { specName: 'plain', specVersion: 1 },
  pallets: {
    System: () => ({
      blockWeights: blockWeights({
        maxBlock: weight(10_000, 100_000),
        baseBlock: weight(20),
        baseExtrinsic: weight(5),
        normalShare: percent(75),
        initializationShare: percent(10),
      }),
      blockLength: blockLength(2000, percent(75)),
      dbWeight: { read: 0n, write: 0n },
      blockHashCount: 8,
      maxConsumers: 2,
    }),
    Balances: () => ({ existentialDeposit: 10n, maxReserves: 2, maxFreezes: 2 }),
    TransactionPayment: ({ Balances }) => ({
      currency: Balances.fungible,
      weightToFee: ({ refTime }) => refTime,
      feePerByte: 0n,
    }),
  },
  genesis: () => ({
    Balances: {
      balances: [
        [alice.id, ENDOWMENT],
        [bob.id, ENDOWMENT],
      ],
    },
  }),
})

export type Plain = Chain<typeof layout>

export const newPlain = (options?: Parameters<typeof createChain<typeof layout>>[1]): Promise<Plain> =>
  createChain(plain, options)

export const work = (chain: Plain, time: number, more = {}) =>
  chain.tx.Probe.work({ announced: weight(time), used: undefined, class: 'Normal', fails: false, ...more })

/** Uses the pallets as another pallet would if it went on after a failure. Events need a block to have been built. */
export function attempt(
  chain: Plain,
  use: (pallets: Parameters<Parameters<Plain['edit']>[0]>[0]['pallets']) => unknown,
) {
  return chain.edit(({ pallets }) => {
    const earlier = pallets.System.eventCount()
    let result: unknown
    const error = errorOf(() => (result = use(pallets)))
    const events = pallets.System.events()
      .slice(earlier)
      .map(({ event }) => [event.name, event.data])
    return { result, error, events }
  })
}
