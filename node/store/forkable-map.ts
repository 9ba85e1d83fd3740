/** A map that is copied without copying its entries: a copy shares layers that no longer change. */
export class ForkableMap<K, V> {
  /** Undefined hides the entry of an older layer. */
  #own = new Map<K, V | undefined>()
  /** Newest first. */
  #shared: readonly ReadonlyMap<K, V | undefined>[] = []

  get(key: K): V | undefined {
    const value = this.#own.get(key)
    if (value !== undefined || this.#shared.length === 0 || this.#own.has(key)) return value
    return this.#shared.find((layer) => layer.has(key))?.get(key)
  }

  set(key: K, value: V | undefined): void {
    if (value === undefined && this.#shared.length === 0) this.#own.delete(key)
    else this.#own.set(key, value)
  }

  fork(): ForkableMap<K, V> {
    if (this.#own.size > 0) {
      let [newest, older] = [this.#own, this.#shared]
      // Merging layers of like size keeps them few, however often the map is forked.
      for (; older[0] && older[0].size <= 2 * newest.size; older = older.slice(1))
        newest = new Map([...older[0], ...newest])
      this.#shared = [newest, ...older]
      this.#own = new Map()
    }
    const copy = new ForkableMap<K, V>()
    copy.#shared = this.#shared
    return copy
  }
}
