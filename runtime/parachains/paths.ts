export const PARACHAIN_PRIMITIVES = 'polkadot_parachain_primitives::primitives'
export const CORE_PRIMITIVES = 'polkadot_core_primitives'
export const PRIMITIVES = 'polkadot_primitives::v7'
