export const balanceOf = (chain, { id }) => chain.query.System.Account(id).data

/** The error of a dispatched call, which must have left no event behind. */
export function failure({ error, events }) {
  expect(events).toEqual([])
  return error
}

/** Builds empty blocks, so that the next call is made in this one. */
export const skipTo = (chain, block: number) => chain.produceBlocks(block - 1 - chain.head.number)

/** An address that no chain here can look up. */
export const UNKNOWN_ADDRESS = { type: 'Address20', value: `0x${'11'.repeat(20)}` } as const
