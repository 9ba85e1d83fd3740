/** Lists of amounts by id: an account's locks, freezes, holds or named reserves. */

interface Entry {
  readonly id: string
  readonly amount: bigint
}

export function amountOf(entries: readonly Entry[], id: string): bigint {
  return entries.find((entry) => entry.id === id)?.amount ?? 0n
}

/** Replaces the entry with the same id where it stands, or adds one at the end. An amount of zero removes it. */
export function withEntry<E extends Entry>(entries: readonly E[], entry: E): E[] {
  if (entry.amount === 0n) return entries.filter(({ id }) => id !== entry.id)
  const position = entries.findIndex(({ id }) => id === entry.id)
  return position < 0 ? [...entries, entry] : entries.with(position, entry)
}

export function unlessEmpty<E>(entries: readonly E[]): readonly E[] | undefined {
  return entries.length > 0 ? entries : undefined
}
