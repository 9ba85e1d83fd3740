import type { Comparison } from '../files/statements'

/** One look at a node. */
export interface Observation {
  readonly holds: boolean
  /** For the report, if it never holds. */
  readonly seen: string
  /** Lets it pass, with this remark, if it is still so when the time is up. */
  readonly excuse?: string
}

export function satisfies(value: number | bigint, { operator, target }: Comparison): boolean {
  const [isBelow, isAbove] = [value < target, value > target]
  const isEqual = value >= target && value <= target
  return {
    '<': isBelow,
    '<=': isBelow || isEqual,
    '==': isEqual,
    '!=': !isEqual,
    '>=': isAbove || isEqual,
    '>': isAbove,
  }[operator]
}

export function compared(value: number | bigint, comparison: Comparison): Observation {
  return { holds: satisfies(value, comparison), seen: `last saw ${value}` }
}
