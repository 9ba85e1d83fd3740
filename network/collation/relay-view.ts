import type { Engine, State } from '../../core'
import type { RelayLayout } from '../../genesis/relay/layout'
import type { Node } from '../../node'
import type { ParaId, PersistedValidationData } from '../../runtime/parachains'
import { type View, viewOf } from '../../testing/chain'

type Host = View<RelayLayout>['apis']['ParachainHost']

/** What collators and validators may ask of the relay chain, at one node's head. */
export class RelayView {
  #cached: { readonly engine: Engine; readonly view: View<RelayLayout> } | undefined

  constructor(readonly node: Node) {}

  get view(): View<RelayLayout> {
    const { engine } = this.node
    if (this.#cached?.engine !== engine) this.#cached = { engine, view: viewOf(engine, () => this.state) }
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
