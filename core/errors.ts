/** The failures that an engine and a node tell apart. A refused transaction is in `primitives/validity.ts`. */

/** The block is rejected. */
export class InvalidBlock extends Error {
  override readonly name = 'InvalidBlock'
}

/** It is pruned, damaged or out of reach. That is no verdict on a block or a transaction: the work can be tried again. */
export class StateUnavailable extends Error {
  override readonly name: string = 'StateUnavailable'
}

/** Code that no engine of this node can run. */
export class UnrunnableCode extends Error {
  override readonly name = 'UnrunnableCode'
}

/** The runtime has no API method of this name. */
export class NoSuchMethod extends Error {
  override readonly name = 'NoSuchMethod'
}
