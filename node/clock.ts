/** The time, in milliseconds, that a node offers to the block with this number. */
export type Clock = (blockNumber: number, blockTime: number) => bigint

export const wallClock: Clock = () => BigInt(Date.now())

const TEST_EPOCH = Date.UTC(2025, 0, 1)

/** Depends on nothing outside the chain, so that a test gives the same hashes in every run. */
export const testClock: Clock = (blockNumber, blockTime) => BigInt(TEST_EPOCH + blockNumber * blockTime)
