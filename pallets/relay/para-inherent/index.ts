import { headerHash, vec } from '../../../core'
import { apiMethod, call, ensureNone, inherent } from '../../../runtime'
import { DroppedCandidate, RELAY_INHERENT_ID, RelayInherentData } from '../../../runtime/parachains'
import type { ParaInherentConfig } from './config'
import { declared } from './declaration'
import { Entry } from './entry'
import { hostApis } from './host-api'
import { inherentWeight, WEIGHTS } from './weights'

export const ParaInherent = declared.implement((pallet, config: ParaInherentConfig) => {
  const { storage, price } = pallet
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const entry = new Entry(pallet, config, weights)

  const droppedCandidates = apiMethod(
    {
      doc: 'The candidates that the author of the next block would leave out of this data, and why.',
      args: { data: RelayInherentData },
      returns: vec(DroppedCandidate),
      inChildOf: ({ data }) => headerHash(data.parentHeader),
    },
    ({ data }) => entry.select(data).dropped,
  )

  return {
    calls: {
      enter: call(
        {
          index: 0,
          doc: 'Includes the candidates that have become available, and backs new ones. Disputes are ignored.',
          args: { data: RelayInherentData },
          weight: ({ data }) => inherentWeight(weights, data),
          class: 'Mandatory',
        },
        (origin, { data }) => {
          ensureNone(origin)
          entry.enter(data)
        },
      ),
    },
    inherent: inherent({
      id: RELAY_INHERENT_ID,
      data: RelayInherentData,
      call: 'enter',
      optional: true,
      create: (offered) => ({ data: entry.select(offered).data }),
    }),
    hooks: {
      onInitialize: () => price({ reads: 1, writes: 1 }),
      onFinalize() {
        if (storage.Included.has()) storage.Included.remove()
      },
    },
    runtimeApis: {
      ...hostApis(pallet, config),
      ParaInherentApi: { version: 1, doc: 'What a validator would log.', methods: { droppedCandidates } },
    },
  }
})
