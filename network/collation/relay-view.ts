import type { RelayLayout } from '../../genesis/relay/layout'
import { type Node, type View, viewOf } from '../../node'
import type { Runtime, State } from '../../runtime'
import type { ParaId, PersistedValidationData } from '../../runtime/parachains'

type Host = View<RelayLayout>['apis']['ParachainHost']

/** What collators and validators may ask of the relay chain, at one node's head. */
export class RelayView {
  #cached: { readonly runtime: Runtime; readonly view: View<RelayLayout> } | undefined

  constructor(readonly node: Node) {}

  get view(): View<RelayLayout> {
    const { runtime } = this.node
    if (this.#cached?.runtime !== runtime) this.#cached = { runtime, view: viewOf(runtime, () => this.state) }
    return this.#cached.view
  }

  get host(): Host {
    return this.view.apis.ParachainHost
  }

  get state(): State {
    return this.node.state
  }

  isParachain(id: ParaId): boolean {
    return this.view.query.Paras.Parachains().includes(id)
  }

  /** No API tells the length of a session, so this goes by those so far. */
  nextBlockEndsSession(): boolean {
    const ended = this.host.sessionIndexForChild()
    const [, { sessionStartBlock }] = this.host.validatorGroups()
    return ended > 0 && this.node.head.number + 1 === ((sessionStartBlock - 1) / ended) * (ended + 1)
  }

  /** Undefined unless the para has a core, and that core is free. */
  validationData(paraId: ParaId): PersistedValidationData | undefined {
    return this.isParachain(paraId) ? this.host.persistedValidationData({ paraId, assumption: 'Free' }) : undefined
  }
}
