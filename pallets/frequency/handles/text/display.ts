export interface Handle {
  readonly base: string
  readonly suffix: number
}

/** Trims the base, and turns each run of white space inside it into one space. */
export function tidied(base: string): string {
  return (base.match(/\P{White_Space}+/gu) ?? []).join(' ')
}

export function displayOf({ base, suffix }: Handle): string {
  return `${tidied(base)}.${suffix}`
}

/** The suffix is read as Rust reads a `u16`, so it may have a plus sign and leading zeros. */
export function parseDisplay(display: string): Handle | undefined {
  const [, base, digits] = /^([^.]*)\.\+?(\d+)$/.exec(display) ?? []
  const suffix = Number(digits)
  return base !== undefined && suffix <= 0xffff ? { base, suffix } : undefined
}
