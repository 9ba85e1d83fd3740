import { createChain, frequencyV1, frequencyV2 } from '../../..'
import type { Frequency } from '../../support'

/** For `describe.each`: a chain that has each release of FRAME's pallets. */
export const RELEASES = [
  { release: '1.13', runtime: frequencyV1 },
  { release: '2506', runtime: frequencyV2 as never },
].map((each) => ({ ...each, newChain: (): Promise<Frequency> => createChain(each.runtime) }))
