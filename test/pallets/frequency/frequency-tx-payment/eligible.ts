import fc from 'fast-check'
import { Extrinsic, struct } from '../../../../core'
import { runtimeOf } from '../../../../runtime/engine/runtimes'
import { generatorFor, seeded } from '../../../support/arbitrary'

// Arguments of size 100.
export const bytes = new Uint8Array(100)
export const claim = { payload: { baseHandle: bytes } }
export const page = { payload: bytes }
export const items = {
  actions: [
    { type: 'Add', value: { data: bytes.subarray(60) } },
    { type: 'Delete', value: { index: 0 } },
    { type: 'Add', value: { data: bytes.subarray(40) } },
  ],
}

const overlaid = (base, changes) =>
  changes.constructor === Object
    ? {
        ...base,
        ...Object.fromEntries(Object.entries(changes).map(([key, value]) => [key, overlaid(base[key], value)])),
      }
    : changes

/** The weight fee in Capacity of each call that has one. Its arguments are any, but for those in `table`. */
export function weightFees(chain, definition, table) {
  const { scope, pallets } = runtimeOf(definition)
  const generate = generatorFor(scope)
  const fees = {}
  for (const { name: pallet, parts } of pallets.filter(({ name }) => name !== 'FrequencyTxPayment')) {
    for (const [name, { args: fields = {} }] of Object.entries(parts.calls ?? {})) {
      const [any] = fc.sample(generate(struct('', fields))!, seeded(1))
      const args = overlaid(any, table[`${pallet}.${name}`]?.[0] ?? {})
      const uxt = Extrinsic.unsigned({ pallet, name, args }, scope)
      const { inclusionFee } = chain.apis.CapacityTransactionPaymentRuntimeApi.computeCapacityFee({ uxt, len: 0 })
      if (inclusionFee) fees[`${pallet}.${name}`] = inclusionFee.adjustedWeightFee
    }
  }
  return fees
}
