import { ensureInvariant } from '../../../runtime'
import type { CollectiveConfig } from './config'
import type { CollectiveContext } from './declaration'

export function checkInvariants({ storage }: CollectiveContext, { maxMembers }: CollectiveConfig): void {
  const open = storage.Proposals.get()
  for (const hash of open) ensureInvariant(storage.ProposalOf.has(hash), `the motion ${hash} has no call`)
  ensureInvariant(open.length <= storage.ProposalCount.get(), 'more motions are open than were ever counted')
  ensureInvariant(
    open.length === [...storage.ProposalOf.keys()].length,
    'the numbers of open motions and of their calls differ',
  )

  const indices = new Set<number>()
  for (const [[hash], { index, ayes, nays }] of storage.Voting.entries()) {
    ensureInvariant(open.includes(hash), `there are votes on ${hash}, which is no open motion`)
    ensureInvariant(ayes.length + nays.length <= maxMembers, `the motion ${hash} has more than ${maxMembers} votes`)
    ensureInvariant(!indices.has(index), `two motions have the index ${index}`)
    indices.add(index)
  }

  const members = storage.Members.get()
  const prime = storage.Prime.get()
  ensureInvariant(members.length <= maxMembers, `${members.length} members are over the limit of ${maxMembers}`)
  ensureInvariant(
    [...members].sort().every((who, position) => who === members[position]),
    'the members are out of order',
  )
  ensureInvariant(prime === undefined || members.includes(prime), 'the prime has no seat')
}
