import type { ParaId } from '../../../runtime/parachains'
import type { Timetable } from './types'

export function withMember<T extends number | string>(sorted: readonly T[], member: T): readonly T[] {
  const after = sorted.findLastIndex((other) => other <= member)
  return sorted[after] === member ? sorted : sorted.toSpliced(after + 1, 0, member)
}

export function withoutMember<T>(members: readonly T[], member: T): readonly T[] {
  return members.filter((other) => other !== member)
}

/** Among entries for the same block, it lands where Rust's binary search puts it, which decides the stored bytes. */
export function withEntry(timetable: Timetable, id: ParaId, block: number): Timetable {
  let [low, high] = [0, timetable.length]
  while (low < high) {
    const middle = (low + high) >> 1
    const [, other] = timetable[middle] as Timetable[number]
    if (other <= block) low = other === block ? middle : middle + 1
    if (other >= block) high = middle
  }
  return timetable.toSpliced(low, 0, [id, block])
}

interface StoredTimetable {
  get(): Timetable
  set(timetable: Timetable): void
}

/** Removes the entries up to `block` and returns their paras. With none due, it writes nothing. */
export function takeDue(stored: StoredTimetable, block: number): ParaId[] {
  const timetable = stored.get()
  const due = timetable.filter(([, at]) => at <= block)
  if (due.length > 0) stored.set(timetable.filter(([, at]) => at > block))
  return due.map(([id]) => id)
}
