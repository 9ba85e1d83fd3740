/** Names a mistake in a runtime when it is set up. The compiler finds many of them, but JavaScript has none. */
export { checkedConfig, palletsFor } from './config'
export { checkDefinition } from './definition'
export { checkParts } from './pallet'
export { InvalidRuntime, within } from './support'
export { checkExtensions, checkWhole } from './whole'
