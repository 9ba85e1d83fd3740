import { u16, u32 } from '../../../core'
import { constant, type Extension } from '../../../runtime'
import type { MsaId } from '../msa'
import { handleCalls } from './calls'
import type { HandlesConfig } from './config'
import { declared, type HandlesContext } from './declaration'
import { handlesApis, handlesRpc } from './endpoints'
import { handlesSignedExtension } from './free-use'
import { HandleRegistry } from './registry'
import { WITH_GENERAL_PUNCTUATION } from './text/alphabet'
import type { HandleResponse } from './types'

export { ClaimHandlePayload } from './types'
export type { HandlesConfig }

export interface HandlesServices {
  /** Rust's `HandleProvider`. */
  handleOf(msaId: MsaId): HandleResponse | undefined
  readonly extension: Extension
}

export const handlesParts = (pallet: HandlesContext, config: HandlesConfig, handles: HandleRegistry) => {
  const provides: HandlesServices = {
    handleOf: (msaId) => handles.handleOf(msaId),
    extension: handlesSignedExtension(pallet, config),
  }

  return {
    calls: handleCalls(pallet, handles, config),
    constants: {
      HandleSuffixMin: constant(u16, config.suffixMin, 'The lowest suffix that is given out.'),
      HandleSuffixMax: constant(u16, config.suffixMax, 'The highest suffix that is given out.'),
      MortalityWindowSize: constant(
        u32,
        config.mortalityWindowSize,
        'A signed payload must expire in fewer blocks than this.',
      ),
    },
    runtimeApis: handlesApis(handles),
    rpc: handlesRpc(handles),
    provides,
  }
}

export const Handles = declared.implement((pallet, config: HandlesConfig) =>
  handlesParts(pallet, config, new HandleRegistry(pallet, config, WITH_GENERAL_PUNCTUATION)),
)
