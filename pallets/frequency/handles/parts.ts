import { u16, u32 } from '../../../core'
import { constant, type Extension, type Weights } from '../../../runtime'
import type { MsaId } from '../msa'
import { handleCalls } from './calls'
import type { HandlesBenchmarks, HandlesConfig } from './config'
import type { HandlesContext } from './declaration'
import { handlesRpc } from './endpoints'
import { handlesSignedExtension } from './free-use'
import { HandleRegistry } from './registry'
import type { HandleResponse } from './types'

export interface HandlesServices {
  /** Rust's `HandleProvider`. */
  handleOf(msaId: MsaId): HandleResponse | undefined
  readonly extension: Extension
}

/** The parts that every release has. */
export const handlesParts = (
  pallet: HandlesContext,
  config: HandlesConfig,
  weights: Weights<HandlesBenchmarks>,
  handles: HandleRegistry,
) => {
  const provides: HandlesServices = {
    handleOf: (msaId) => handles.handleOf(msaId),
    extension: handlesSignedExtension(pallet, config),
  }

  return {
    calls: handleCalls(pallet, handles, config, weights),
    constants: {
      HandleSuffixMin: constant(u16, config.suffixMin, 'The lowest suffix that is given out.'),
      HandleSuffixMax: constant(u16, config.suffixMax, 'The highest suffix that is given out.'),
      MortalityWindowSize: constant(
        u32,
        config.mortalityWindowSize,
        'A signed payload must expire in fewer blocks than this.',
      ),
    },
    rpc: handlesRpc(handles),
    provides,
  }
}
