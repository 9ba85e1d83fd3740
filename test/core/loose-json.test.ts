import fc from 'fast-check'
import { frequencyV2, payments, relay } from '../..'
import { AccountInfo, encodeLooseJson, toHex } from '../../core'
import { runtimeOf } from '../../runtime'
import { generatorFor } from '../support/arbitrary'
import { registryOf } from '../support/polkadot-js'

test.each([frequencyV2, relay, payments])(
  'each storage value in polkadot.js’s JSON gives its bytes (%#)',
  (definition) => {
    const runtime = runtimeOf(definition)
    const { registry } = registryOf(runtime, 14)
    const generator = generatorFor(runtime.scope)
    let compared = 0
    for (const { name, storage } of registry.metadata.pallets) {
      for (const item of storage.unwrapOr(undefined)?.items ?? []) {
        const { type } = runtime.pallet(String(name)).declaration.storage![String(item.name)]!
        const lookup = registry.createLookupType(item.type.isPlain ? item.type.asPlain : item.type.asMap.value)
        const values = generator(type)
        for (const value of values ? fc.sample(values, { seed: 1, numRuns: 3 }) : []) {
          const encoded = runtime.encode(type, value)
          const theirs = (json: unknown) => {
            try {
              return toHex(registry.createType(lookup, json).toU8a())
            } catch {
              return undefined
            }
          }
          if (theirs(encoded) !== toHex(encoded)) continue
          const codec = registry.createType(lookup, encoded)
          for (const json of [codec.toJSON(), codec.toPrimitive()]) {
            // polkadot.js cannot read all that it writes.
            if (theirs(json) !== toHex(encoded)) continue
            expect([`${name}.${item.name}`, json, toHex(encodeLooseJson(type, json, runtime.scope))]).toEqual([
              `${name}.${item.name}`,
              json,
              toHex(encoded),
            ])
            compared++
          }
        }
      }
    }
    expect(compared).toBeGreaterThan(100)
  },
)

test.each<[unknown]>(
  [
    { providers: 1, data: { free: '1000000000000000000000' } },
    { Nonce: '0x10', data: { free: '0x01000000000000000000', flags: 0 } },
    [1, 0, 1, 0, { free: 5 }],
    {},
  ].map((json) => [json]),
)('what is left out of %j gets polkadot.js’s default', (json) => {
  const runtime = runtimeOf(payments)
  const spelt = Array.isArray(json)
    ? json
    : Object.fromEntries(Object.entries(json).map(([key, value]) => [key.toLowerCase(), value]))
  const theirs = registryOf(runtime, 14).registry.createType('FrameSystemAccountInfo', spelt)
  expect(toHex(encodeLooseJson(AccountInfo, json, runtime.scope))).toBe(toHex(theirs.toU8a()))
})
