import type { CallFilter } from '../../pallets/system'

export const callFilter: CallFilter = () => true
