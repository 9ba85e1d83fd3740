import { addWeights, min, minWeight, subtractWeight, type Weight, ZERO_WEIGHT } from '../../../core'
import { containsAssets, fungible, subtractAssets } from '../assets'
import { failXcm } from '../failure'
import { sameLocation } from '../locations'
import type { Asset, Assets } from '../types'
import type { Trader, XcmConfig } from './config'

interface Tab {
  readonly trader: Trader
  weight: Weight
  paid: bigint
}

const openTab = (trader: Trader): Tab => ({ trader, weight: ZERO_WEIGHT, paid: 0n })

/** The weight that one message has bought from each trader, and what it paid. */
export class Purchases {
  readonly #tabs: Tab[]

  constructor(
    traders: readonly Trader[],
    private readonly traderFor?: XcmConfig['traderFor'],
  ) {
    this.#tabs = traders.map(openTab)
  }

  /** Returns the change. */
  buy(weight: Weight, payment: Assets): Assets {
    for (const { id } of payment) {
      const found = !this.#tabs.some(({ trader }) => sameLocation(trader.asset, id)) && this.traderFor?.(id)
      if (found) this.#tabs.push(openTab(found))
    }
    for (const tab of this.#tabs) {
      const amount = tab.trader.price(weight)
      const price = [fungible(tab.trader.asset, amount)]
      if (!containsAssets(payment, price)) continue
      tab.weight = addWeights(tab.weight, weight)
      tab.paid += amount
      return subtractAssets(payment, price)
    }
    return failXcm('TooExpensive')
  }

  /** Sells weight back to the first trader that gives anything for it. If `accept` throws, nothing is sold. */
  refund(surplus: Weight, accept: (refund: Asset) => void): void {
    for (const tab of this.#tabs) {
      if (tab.paid === 0n) continue
      const weight = minWeight(surplus, tab.weight)
      const amount = min(tab.trader.price(weight), tab.paid)
      if (amount === 0n) continue
      accept(fungible(tab.trader.asset, amount))
      tab.weight = subtractWeight(tab.weight, weight)
      tab.paid -= amount
      return
    }
  }

  settle(): void {
    for (const { trader, paid } of this.#tabs) if (paid > 0n) trader.collect?.([fungible(trader.asset, paid)])
  }
}
