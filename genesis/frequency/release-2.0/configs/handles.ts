import { checkProof, SIGNATURE_WINDOW } from '../constants'
import type { ConfigsOf } from '../layout'

export const handles: ConfigsOf<'Handles'> = {
  Handles: ({ Msa }) => ({
    suffixMin: 10,
    suffixMax: 99,
    mortalityWindowSize: SIGNATURE_WINDOW,
    keys: Msa.keys,
    checkProof,
  }),
}
