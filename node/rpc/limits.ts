export const MEBIBYTE = 1024 * 1024

/** Substrate's defaults, where it has them. */
export const LIMITS = {
  requestBytes: 15 * MEBIBYTE,
  responseBytes: 15 * MEBIBYTE,
  /** Zero turns batches off. */
  batchLength: 10_000,
  connections: 100,
  /** For each connection, as are the next three. */
  subscriptions: 1024,
  follows: 4,
  broadcasts: 1024,
  /** A client with more than this waiting for it has stopped reading. */
  unsentBytes: 64 * MEBIBYTE,
  /** So has one that takes this long over what a stream of results has sent it. */
  stalledMilliseconds: 10_000,
  /** For each `chainHead_v1_follow`, as is the next. */
  pinnedFinalBlocks: 4096,
  operations: 16,
  keysPerPage: 1000,
  blocksPerCall: 100_000,
  /** An older one is forgotten. */
  snapshots: 4096,
}

export type Limits = Readonly<typeof LIMITS>
