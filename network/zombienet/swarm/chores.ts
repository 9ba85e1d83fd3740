/** What cannot be in genesis is done by Alice, through Sudo. */
import { type Call, weight } from '../../../core'
import { alice } from '../../../genesis/accounts'
import { type Node, signWith } from '../../../node'
import type { ParaGenesisArgs, ParaId } from '../../../runtime/parachains'
import type { RelayView } from '../../collation'
import type { Channel } from '../../genesis'

/** Gives its call once the relay chain is ready for it. */
export type Chore = (relay: RelayView) => Call | undefined

export function submitAsRoot(node: Node, call: Call): void {
  const sudo = { pallet: 'Sudo', name: 'sudoUncheckedWeight', args: { call, weight: weight(1) } }
  node.submit({
    extrinsic: signWith(node.validator, alice, sudo, { nonce: node.pool.nextNonce(alice.id) }),
    source: 'External',
  })
}

export function registration(id: ParaId, genesis: ParaGenesisArgs): Chore {
  return () => ({ pallet: 'ParaSudoWrapper', name: 'sudoScheduleParaInitialize', args: { id, genesis } })
}

export function opening(channel: Channel): Chore {
  return ({ view }) => {
    const lifecycles = [channel.sender, channel.recipient].map((id) => view.query.Paras.ParaLifecycles(id))
    if (lifecycles.some((lifecycle) => lifecycle === undefined || lifecycle === 'Onboarding')) return undefined
    return { pallet: 'ParaSudoWrapper', name: 'sudoEstablishHrmpChannel', args: channel }
  }
}
