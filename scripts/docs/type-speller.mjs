const WRAPPERS = /^(Weak)?Bounded(Vec|BTreeMap|BTreeSet)$/
/** Known to every reader, or too large to list on each page that uses them. */
const UNEXPLAINED =
  /^(Option|Result|BTreeMap|BTreeSet)$|xcm::(v\d|Versioned|double)|::(Runtime(Call|Event|Error)|OriginCaller|AccountId32|MultiAddress|H160|H256|Weight|DispatchError)$/

export const camelCase = (name) => name.replace(/_([a-z])/g, (_, letter) => letter.toUpperCase())

/** Writes the metadata's types in short, and notes the named ones that it meets. */
export class TypeSpeller {
  #types
  #met = new Set()

  constructor(types) {
    this.#types = new Map(types)
  }

  name(id) {
    const { path, params, definition } = this.#types.get(id)
    const { type: kind, value } = definition
    if (path.length > 0) {
      if (WRAPPERS.test(path.at(-1))) return this.name(value[0].type)
      if (!UNEXPLAINED.test(path.join('::'))) this.#met.add(id)
      const generics = path.length === 1 ? params.filter(({ type }) => type !== undefined) : []
      return path.at(-1) + (generics.length > 0 ? `<${this.#list(generics.map(({ type }) => type))}>` : '')
    }
    if (kind === 'Primitive') return value
    if (kind === 'Sequence') return `Vec<${this.name(value)}>`
    if (kind === 'Compact') return `Compact<${this.name(value)}>`
    if (kind === 'Array') return `[${this.name(value.type)}; ${value.length}]`
    if (kind === 'Tuple') return `(${this.#list(value)})`
    if (kind === 'BitSequence') return 'BitVec'
    return this.fields(value)
  }

  /** ` { a: A }` if they have names, `(A)` if not, and nothing if there are none. */
  fields(fields) {
    if (fields.length === 0) return ''
    if (fields[0].name === undefined) return `(${this.#list(fields.map(({ type }) => type))})`
    return ` { ${fields.map(({ name, type }) => `${camelCase(name)}: ${this.name(type)}`).join(', ')} }`
  }

  variants(id) {
    return id === undefined ? [] : this.#types.get(id).definition.value
  }

  /** The definition of each type met so far, and of those inside them. */
  *definitions() {
    for (const id of this.#met) {
      const { type: kind, value } = this.#types.get(id).definition
      const variants = () => value.map(({ name, fields }) => name + this.fields(fields)).join(' | ') || 'never'
      yield { name: this.name(id), body: kind === 'Variant' ? ` = ${variants()}` : this.fields(value) }
    }
  }

  #list(ids) {
    return ids.map((id) => this.name(id)).join(', ')
  }
}
