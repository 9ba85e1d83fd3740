import { presence, value } from '../../../core'
import { type ContextOf, definePallet } from '../../../runtime'
import { OnChainVotes } from '../../../runtime/parachains'

export const declared = definePallet('ParaInherent', {
  doc: 'Brings validators’ bitfields and backed candidates into a block.',
  module: 'polkadot_runtime_parachains::paras_inherent::pallet',
  storage: {
    Included: value(presence, { doc: 'There once the open block has had the inherent.' }),
    OnChainVotes: value(OnChainVotes, { doc: 'Who backed the candidates of the latest inherent.' }),
  },
  errors: {
    TooManyInclusionInherents: 'The block has had this inherent.',
    InvalidParentHeader: 'The header is not that of the block’s parent.',
    InherentOverweight: 'The data is too heavy or too long for a block.',
    CandidatesFilteredDuringExecution: 'The block’s author should have left a candidate out.',
    UnscheduledCandidate: 'There are more candidates than free cores.',
  },
})

export type InherentContext = ContextOf<typeof declared>
