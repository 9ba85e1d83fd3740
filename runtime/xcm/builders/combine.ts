/** Tries each in turn, as a tuple does in Rust. For barriers, routers, and converters of accounts and origins. */
export function firstOf<Args extends readonly unknown[], T>(
  ...options: readonly ((...args: Args) => T | undefined)[]
): (...args: Args) => T | undefined {
  return (...args) => {
    for (const option of options) {
      const result = option(...args)
      if (result !== undefined) return result
    }
    return undefined
  }
}

/** Passes what any of the filters passes. For filters of locations, trust in assets, and aliasers. */
export function either<Args extends readonly unknown[]>(
  ...filters: readonly ((...args: Args) => boolean)[]
): (...args: Args) => boolean {
  return (...args) => filters.some((filter) => filter(...args))
}
