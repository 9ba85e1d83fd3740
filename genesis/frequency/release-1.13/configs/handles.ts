import type { ConfigsOf } from '../layout'

export const handles: ConfigsOf<'Handles'> = {
  Handles: ({ Msa }) => ({ suffixMin: 10, suffixMax: 99, mortalityWindowSize: 100, keys: Msa.keys }),
}
