const plain = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '')

/** `add_to_genesis` and `addToGenesis` are one key. */
export function sameKey(one: string, other: string): boolean {
  return plain(one) === plain(other)
}

function editDistance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, index) => index)
  for (const letter of one) {
    const next = [(row[0] as number) + 1]
    for (let at = 0; at < other.length; at++) {
      const replaced = (row[at] as number) + (letter === other[at] ? 0 : 1)
      next.push(Math.min(replaced, (row[at + 1] as number) + 1, (next[at] as number) + 1))
    }
    row = next
  }
  return row.at(-1) as number
}

/** The end of a message that offers the name that was probably meant, or nothing. */
export function nearest(given: string, names: Iterable<string>): string {
  const close = [...names].find((name) => editDistance(plain(given).slice(0, 100), plain(name)) <= 2)
  return close === undefined ? '' : ` (did you mean ${close}?)`
}
