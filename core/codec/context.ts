/** What a reader or a writer carries along, besides bytes. */

/** The types that only a whole runtime can define, such as its enum of all calls, by name. `scoped` reads it. */
export type Scope = ReadonlyMap<string, object>

export const NO_SCOPE: Scope = new Map()

/** Substrate's limit on nested lists and boxes in an extrinsic. */
export const MAX_DEPTH = 256

/** Of all the lists in a transaction or in a runtime call's input, apart from bytes. No block has room for so many. */
export const MAX_ITEMS = 65_536
