import { blake2AsHex, xxhashAsHex } from '@polkadot/util-crypto'
import fc from 'fast-check'
import * as core from '../../../core'
import { toHex } from '../../../core'
import { seeded, someBytes } from '../../support/arbitrary'

test.each([
  ['blake2_64', blake2AsHex, 64],
  ['blake2_128', blake2AsHex, 128],
  ['blake2_256', blake2AsHex, 256],
  ['blake2_512', blake2AsHex, 512],
  ['twox64', xxhashAsHex, 64],
  ['twox128', xxhashAsHex, 128],
  ['twox256', xxhashAsHex, 256],
] as const)('%s agrees with polkadot.js, also on a view into a Buffer', (name, theirs, bits) => {
  const examples: [Uint8Array][] = [[new Uint8Array()], [new Uint8Array(70_000).fill(3)]]
  fc.assert(
    fc.property(someBytes(0, 300), (data) => {
      const view = Buffer.concat([Buffer.of(1), data, Buffer.of(1)]).subarray(1, -1)
      const digests = [core[name](data), core[name](view)]
      core[name](Uint8Array.of(9))
      expect(digests.map(toHex)).toEqual(Array(2).fill(theirs(data, bits)))
    }),
    { ...seeded(25), examples },
  )
})

test('before the hashers are loaded, Blake2 works and twox says what to wait for', async () => {
  await jest.isolateModulesAsync(async () => {
    const { hashOf, twox64 } = await import('../../../core/crypto/hash')
    expect(hashOf(Uint8Array.of(1))).toBe(blake2AsHex(Uint8Array.of(1)))
    expect(() => twox64(Uint8Array.of(1))).toThrow('await createChain()')
  })
})
