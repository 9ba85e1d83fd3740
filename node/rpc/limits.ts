const MEBIBYTE = 1024 * 1024

/** Substrate's defaults, where it has them. */
export const LIMITS = {
  requestBytes: 15 * MEBIBYTE,
  responseBytes: 15 * MEBIBYTE,
  batchLength: 10_000,
  connections: 100,
  subscriptions: 1024,
  keysPerPage: 1000,
  blocksPerCall: 100_000,
  /** A client with more than this waiting for it has stopped reading. */
  unsentBytes: 64 * MEBIBYTE,
} as const
