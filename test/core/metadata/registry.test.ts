import { frequencyV1 } from '../../..'
import { alias, deferred, NO_SCOPE, option, snakeCase, struct, type Type, u128, u8, vec } from '../../../core'
import { TypeRegistry } from '../../../core/metadata/registry'
import { runtimeOf } from '../../../runtime/engine/runtimes'
import { registryOf } from '../../support/polkadot-js'

test('types that are described alike share a number', () => {
  const registry = new TypeRegistry(NO_SCOPE)
  expect(registry.idOf(vec(option(u8)))).toBe(registry.idOf(vec(option(u8))))
  expect(registry.idOf(struct('A', { x: u8 }))).not.toBe(registry.idOf(struct('B', { x: u8 })))
})

test('a type that contains itself refers to its own number, and fields are spelled as in Rust', () => {
  const Tree: Type = struct('forest::Tree', { subTrees: vec(deferred(() => Tree)), worth: alias('Balance', u128) })
  const registry = new TypeRegistry(NO_SCOPE)
  const id = registry.idOf(Tree)
  const { path, definition } = registry.entries[id]
  expect(path).toEqual(['forest', 'Tree'])
  expect(definition.value).toMatchObject([
    { name: 'sub_trees', typeName: 'Vec<Tree>' },
    { name: 'worth', typeName: 'Balance' },
  ])
  expect(registry.entries[definition.value[0].type].definition).toEqual({ type: 'Sequence', value: id })
})

test('V15 lists the runtime APIs, unless the runtime leaves them out', () => {
  const listing = (apisInMetadata: boolean) => {
    const runtime = runtimeOf({ ...frequencyV1, settings: { ...frequencyV1.settings, apisInMetadata } })
    const { apis } = registryOf(runtime, 15).metadata.asV15
    return { runtime, names: apis.flatMap(({ name, methods }) => methods.map((method) => `${name}_${method.name}`)) }
  }
  const { runtime, names } = listing(true)
  expect(names).toEqual(
    Object.entries(runtime.apis).flatMap(([api, { methods }]) =>
      Object.keys(methods).map((name) => `${api}_${snakeCase(name)}`),
    ),
  )
  expect(names).toContain('Core_execute_block')
  expect(listing(false).names).toEqual([])
})
