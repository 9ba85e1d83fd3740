import { alice, ROOT } from '../../../..'
import { errorOf, Origin, signed, toHex } from '../../../../core'
import { newRelay, paraOrigin } from '../../../support/relay'

test('a para’s origin has Polkadot’s bytes', async () => {
  expect(toHex((await newRelay()).encode(Origin, paraOrigin(2000)))).toBe('0x3200d0070000')
})

test('only a para’s origin names a para', async () => {
  const chain = await newRelay()
  chain.edit(({ pallets: { ParachainsOrigin: origins } }) => {
    expect(origins.originOf(0)).toEqual(paraOrigin(0))
    expect(origins.ensurePara(paraOrigin(0))).toBe(0)
    for (const other of [ROOT, signed(alice.id)]) {
      expect(origins.paraOf(other)).toBeUndefined()
      expect(errorOf(() => origins.ensurePara(other))).toBe('BadOrigin')
    }
  })
})

test('a para is neither root nor an account', async () => {
  const chain = await newRelay()
  for (const call of [chain.tx.Initializer.forceApprove({ upTo: 1 }), chain.tx.Registrar.reserve()]) {
    expect(chain.dispatch(paraOrigin(2000), call).error).toBe('BadOrigin')
  }
})
