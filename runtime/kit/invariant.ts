/** For `tryState`. A broken rule is a bug and no dispatch error, so it throws a plain error. */
export function ensureInvariant(holds: boolean, fault: string): void {
  if (!holds) throw new Error(fault)
}

/**
 * The same interface, whose methods throw at a negative number. In Rust amounts are unsigned, so FRAME's rules never
 * look for one, and would mint what they were asked to take.
 */
export function refusingNegatives<T extends object>(title: string, methods: T): T {
  const guarded = Object.create(methods) as Record<string, unknown>
  for (let owner = methods; owner !== Object.prototype; owner = Object.getPrototypeOf(owner) as T) {
    for (const [name, { value: method }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof method !== 'function' || name === 'constructor' || Object.hasOwn(guarded, name)) continue
      guarded[name] = (...args: unknown[]): unknown => {
        for (const arg of args) {
          if ((typeof arg === 'bigint' || typeof arg === 'number') && arg < 0)
            throw new RangeError(`${title}.${name} takes no negative amount, and got ${arg}`)
        }
        return Reflect.apply(method, methods, args)
      }
    }
  }
  return guarded as T
}
