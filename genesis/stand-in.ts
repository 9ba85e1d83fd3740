/** A test pays only for the chains and pallets that it uses: what the package's root exports of them loads on first use. */
import { lazy } from '../core'

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/** An object that takes the members of what `load` returns when it is first touched, in whatever way. */
export function standIn<T extends object>(load: () => T): T {
  const filled = lazy((): object => {
    // The module would get a second copy of the kit, whose errors this copy does not know.
    if ((require('../core') as typeof import('../core')).lazy !== lazy) {
      throw new Error('the module registry was reset after palletry was loaded: require palletry after the reset')
    }
    Reflect.deleteProperty(shell, INSPECT)
    return Object.assign(shell, load())
  })
  // `console.log` looks past a proxy, at its target.
  const shell: { [INSPECT]?: () => object } = { [INSPECT]: filled }
  const traps = Object.getOwnPropertyNames(Reflect).map((name) => [
    name,
    (_: object, ...args: unknown[]): unknown => Reflect.get(Reflect, name)(filled(), ...args),
  ])
  return new Proxy(shell as T, Object.fromEntries(traps))
}
