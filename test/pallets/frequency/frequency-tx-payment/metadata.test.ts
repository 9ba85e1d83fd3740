import { frequencyV1 } from '../../../..'
import { cryptoReady } from '../../../../core'
import { runtimeOf } from '../../../../runtime/engine/runtimes'
import { registryOf } from '../../../support/polkadot-js'

let registry, metadata
beforeAll(async () => {
  await cryptoReady()
  ;({ registry, metadata } = registryOf(runtimeOf(frequencyV1), 14))
})

const pathOf = (type) => registry.lookup.getSiType(type).path.join('::')

test('the extension has FRAME’s name and Frequency’s type', () => {
  const { identifier, type } = metadata.asLatest.extrinsic.transactionExtensions[7]
  expect(identifier.toString()).toBe('ChargeTransactionPayment')
  expect(pathOf(type)).toBe('pallet_frequency_tx_payment::ChargeFrqTransactionPayment')
  expect(registry.lookup.getTypeDef(type).type).toBe('Compact<u128>')
})

test('the pallet has an enum of events with nothing in it', () => {
  const { events } = metadata.asLatest.pallets.find(({ name }) => name.eq('FrequencyTxPayment'))
  expect(pathOf(events.unwrap().type)).toBe('pallet_frequency_tx_payment::pallet::Event')
  expect(registry.lookup.getSiType(events.unwrap().type).def.asVariant.variants).toHaveLength(0)
})
