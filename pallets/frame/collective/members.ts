import { AccountId, vec } from '../../../core'
import { type Genesis, genesis } from '../../../runtime'
import type { CollectiveConfig } from './config'
import type { CollectiveContext } from './declaration'

/** An account may be listed more than once, and counts as leaving if it loses any of its seats. */
function leavers(before: readonly AccountId[], after: readonly AccountId[]): Set<AccountId> {
  const lost = new Map<AccountId, number>()
  for (const who of before) lost.set(who, (lost.get(who) ?? 0) + 1)
  for (const who of after) lost.set(who, (lost.get(who) ?? 0) - 1)
  return new Set(before.filter((who) => (lost.get(who) ?? 0) > 0))
}

/** Those who leave take their votes with them. */
export function replaceMembers({ storage }: CollectiveContext, members: readonly AccountId[]): void {
  const leaving = leavers(storage.Members.get(), members)
  const stays = (who: AccountId): boolean => !leaving.has(who)
  for (const hash of storage.Proposals.get()) {
    const votes = storage.Voting.get(hash)
    if (votes) storage.Voting.set(hash, { ...votes, ayes: votes.ayes.filter(stays), nays: votes.nays.filter(stays) })
  }
  storage.Members.set([...members].sort())
}

const GENESIS_FIELDS = { members: vec(AccountId) }

export function membersGenesis(
  { storage }: CollectiveContext,
  { maxMembers }: CollectiveConfig,
): Genesis<typeof GENESIS_FIELDS> {
  return genesis(GENESIS_FIELDS, { members: [] }, ({ members }) => {
    if (members.length > maxMembers) throw new Error(`${members.length} members are over the limit of ${maxMembers}`)
    const repeated = members.find((who, position) => members.indexOf(who) !== position)
    if (repeated) throw new Error(`the member ${repeated} is listed twice`)
    if (members.length > 0) storage.Members.set([...members].sort())
  })
}
