/** Assets as of Polkadot SDK 1.13. */
import { assetsParts } from '..'
import { compact, type Type, typeParameter, u32 } from '../../../../core'
import { definePallet } from '../../../../runtime'
import { callReader } from '../call-reader'
import type { SharedConfig, SpendRules } from '../config'
import { sharedDeclaration } from '../declaration'
import { Ledger } from '../ledger'
import { WEIGHTS } from './weights'

export interface AssetsConfig<Id = number> extends SharedConfig<Id>, SpendRules<Id> {}

/**
 * The pallet for assets that are named by `idType`, or by `argumentType` in calls. Where a runtime has it twice,
 * include one `without` its `runtimeApis`.
 */
export const assetsPallet = <Id>(idType: Type<Id>, argumentType: Type<Id> = idType) =>
  definePallet('Assets', sharedDeclaration(typeParameter(idType))).implement((pallet, config: AssetsConfig<Id>) => {
    const parts = assetsParts(new Ledger<Id>(pallet, config), config.weights ?? WEIGHTS, idType, argumentType)
    return { ...parts, provides: { ...parts.provides, calls: callReader<Id>(pallet) } }
  })

/** With numbered assets, as Asset Hub has it. */
export const Assets = assetsPallet(u32, compact(u32))
