import type { CollectiveConfig } from './config'
import type { CollectiveContext } from './declaration'

function check(holds: boolean, problem: string): void {
  if (!holds) throw new Error(problem)
}

export function checkInvariants({ storage }: CollectiveContext, { maxMembers }: CollectiveConfig): void {
  const open = storage.Proposals.get()
  for (const hash of open) check(storage.ProposalOf.has(hash), `the motion ${hash} has no call`)
  check(open.length <= storage.ProposalCount.get(), 'more motions are open than were ever counted')
  check(open.length === [...storage.ProposalOf.keys()].length, 'the numbers of open motions and of their calls differ')

  const indices = new Set<number>()
  for (const [[hash], { index, ayes, nays }] of storage.Voting.entries()) {
    check(open.includes(hash), `there are votes on ${hash}, which is no open motion`)
    check(ayes.length + nays.length <= maxMembers, `the motion ${hash} has more than ${maxMembers} votes`)
    check(!indices.has(index), `two motions have the index ${index}`)
    indices.add(index)
  }

  const members = storage.Members.get()
  const prime = storage.Prime.get()
  check(members.length <= maxMembers, `${members.length} members are over the limit of ${maxMembers}`)
  check(
    [...members].sort().every((who, position) => who === members[position]),
    'the members are out of order',
  )
  check(prime === undefined || members.includes(prime), 'the prime has no seat')
}
