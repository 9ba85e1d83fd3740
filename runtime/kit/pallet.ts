import type { Context } from './context'
import type { Declaration } from './declaration'
import type { Parts } from './parts'

export interface Pallet<D = Declaration, Config = never, P = Parts> {
  readonly name: string
  readonly declaration: D
  /** Runs once for each runtime that has the pallet. It must not touch storage, or keep state of its own. */
  create(context: Context<D>, config: Config): P
}

export interface DeclaredPallet<D> {
  readonly declaration: D
  /** A runtime must give the pallet a config, unless `create` takes none or has a default for it. */
  implement<P extends Parts, Config extends [config?: unknown]>(
    create: (context: Context<D>, ...config: Config) => P,
  ): Pallet<D, Config[0], P>
}

/** The context of a pallet that is written in several files: `ContextOf<typeof declared>`. */
export type ContextOf<Declared> = Declared extends { readonly declaration: infer D } ? Context<D> : never

export function definePallet<const D extends Declaration>(name: string, declaration: D): DeclaredPallet<D> {
  return { declaration, implement: (create) => ({ name, declaration, create: create as never }) }
}
