/** For `tryState`. A broken rule is a bug and no dispatch error, so it throws a plain error. */
export function ensureInvariant(holds: boolean, fault: string): void {
  if (!holds) throw new Error(fault)
}
