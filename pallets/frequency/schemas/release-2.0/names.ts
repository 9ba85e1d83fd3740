import { utf8 } from '../../../../core'
import { type NameRules, parseName, parseQuery, type SchemaName } from '../name'
import type { SchemasContext } from './declaration'
import type { Entity } from './types'

const RULES: NameRules = { allowDigits: true }

const keysOf = ({ namespace, descriptor }: SchemaName): [Uint8Array, Uint8Array] => [utf8(namespace), utf8(descriptor)]

export interface Named {
  readonly name: SchemaName
  readonly entity: Entity
}

/** Intents and groups draw their names from one pool, and keep them for good. */
export class Names {
  constructor(private readonly pallet: SchemasContext) {}

  /** Fails with the first rule that the name breaks. */
  parse(bytes: Uint8Array): SchemaName {
    const name = parseName(bytes, RULES)
    return typeof name === 'string' ? this.pallet.fail(name) : name
  }

  parseUnused(bytes: Uint8Array): SchemaName {
    const name = this.parse(bytes)
    this.pallet.ensure(!this.pallet.storage.NameToMappedEntityIds.has(...keysOf(name)), 'NameAlreadyExists')
    return name
  }

  assign(name: SchemaName, entity: Entity): void {
    this.pallet.storage.NameToMappedEntityIds.set(...keysOf(name), entity)
  }

  /** What has a name, or any name in a namespace. Undefined if nothing does. */
  find(query: Uint8Array): Named[] | undefined {
    const { NameToMappedEntityIds } = this.pallet.storage
    const name = parseQuery(query, RULES)
    if (!name) return undefined
    if (name.descriptor) {
      const entity = NameToMappedEntityIds.find(...keysOf(name))
      return entity && [{ name, entity }]
    }
    const found = Array.from(NameToMappedEntityIds.entries(utf8(name.namespace)), ([[, descriptor], entity]) => ({
      name: { ...name, descriptor: String.fromCharCode(...descriptor) },
      entity,
    }))
    return found.length > 0 ? found : undefined
  }
}
