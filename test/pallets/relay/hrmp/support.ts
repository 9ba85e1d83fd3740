import { decode } from '../../../../core'
import { paraAccount } from '../../../../runtime/parachains'
import { VersionedXcm } from '../../../../runtime/xcm'
import {
  asRoot,
  newRelay,
  nextSession,
  paraOrigin,
  type Relay,
  type RelayOptions,
  reserved,
  UNIT,
} from '../../../support/relay'

export const [A, B, C, POOR, SYSTEM, OTHER_SYSTEM] = [2000, 2001, 2002, 2003, 1000, 1999]
export const AB = { sender: A, recipient: B }
export const SIZE = { maxCapacity: 4, maxMessageSize: 100 }

/** Senders pay 5 units and recipients 3. `POOR` and the system paras have nothing. */
export async function hrmpRelay(configuration: RelayOptions['configuration'] = {}) {
  const chain = await newRelay({
    parachains: [SYSTEM, OTHER_SYSTEM, A, B, C, POOR],
    configuration: { hrmpSenderDeposit: 5n * UNIT, hrmpRecipientDeposit: 3n * UNIT, ...configuration },
  })
  const calls = [A, B, C].map((id) => chain.tx.Balances.forceSetBalance({ who: paraAccount(id), newFree: 100n * UNIT }))
  asRoot(chain, chain.tx.Utility.batchAll({ calls }))
  return chain
}

export const request = (chain: Relay, sender: number, recipient: number, capacity = 4, size = 100) =>
  chain.dispatch(
    paraOrigin(sender),
    chain.tx.Hrmp.hrmpInitOpenChannel({ recipient, proposedMaxCapacity: capacity, proposedMaxMessageSize: size }),
  )

export const accept = (chain: Relay, sender: number, recipient: number) =>
  chain.dispatch(paraOrigin(recipient), chain.tx.Hrmp.hrmpAcceptOpenChannel({ sender }))

export function open(chain: Relay, ...pairs: [sender: number, recipient: number][]) {
  const calls = pairs.map(([sender, recipient]) => chain.tx.Hrmp.forceOpenHrmpChannel({ sender, recipient, ...SIZE }))
  asRoot(chain, chain.tx.Utility.batchAll({ calls }))
  nextSession(chain)
}

/** In units. */
export const deposits = (chain: Relay, ...paras: number[]) =>
  paras.map((id) => Number(reserved(chain, { id: paraAccount(id) }) / UNIT))

/** The queue also holds the relay chain's request for the para's version. */
export const notices = (chain: Relay, para: number) =>
  chain.query.Dmp.DownwardMessageQueues(para)
    .flatMap(({ msg }) => decode(VersionedXcm, msg).value as readonly { type: string }[])
    .filter(({ type }) => type.startsWith('Hrmp'))
