/**
 * XCM, the language that chains speak to each other. A message is a list of instructions, which the receiver runs on a
 * small machine whose main register, holding, carries assets that are in no account.
 *
 * - `types/`: the SCALE types. Those without a version in their name are version 5. Values are written alike in all
 *   versions, and `versions.ts` converts them: `latest`, `toLatest`, `toVersion`.
 * - `locations.ts`, `assets.ts`: writing and reckoning, such as `fungible(PARENT, 5n)`, `reanchor` and `mergeAssets`.
 * - `executor/`: `new XcmExecutor(runtime, config)`. Start with `XcmConfig`, which lists all that a chain decides.
 * - `routing.ts`: a `Router` quotes a price and delivers. `queueRouter` makes one from a queue.
 * - `builders/`: ready parts for a config. Where Rust joins parts in a tuple, use `firstOf` or `either`.
 *
 * A part of a config refuses by throwing an `XcmFailure`, which the executor turns into the message's outcome.
 */
export * from './assets'
export * from './builders'
export * from './executor'
export * from './failure'
export * from './locations'
export * from './routing'
export * from './types'
export * from './versions'
