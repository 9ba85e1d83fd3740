import { compact, type Type, typeParameter, u32 } from '../../../core'
import { callReader } from './call-reader'
import type { AssetsConfig } from './config'
import { declaredFor } from './declaration'
import { Ledger } from './ledger'
import { assetsParts } from './parts'

export type * from './interfaces'
export type { AssetsConfig }

/**
 * The pallet for assets that are named by `idType`, or by `argumentType` in calls. Where a runtime has it twice,
 * include one `without` its `runtimeApis`.
 */
export const assetsPallet = <Id>(idType: Type<Id>, argumentType: Type<Id> = idType) =>
  declaredFor(typeParameter(idType)).implement((pallet, config: AssetsConfig<Id>) => {
    const parts = assetsParts(new Ledger<Id>(pallet, config), idType, argumentType)
    return { ...parts, provides: { ...parts.provides, calls: callReader<Id>(pallet) } }
  })

/** With numbered assets, as Asset Hub has it. */
export const Assets = assetsPallet(u32, compact(u32))
