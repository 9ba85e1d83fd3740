/** Collective as of Polkadot SDK 1.13. */
import { collectiveParts } from '..'
import { definePallet } from '../../../../runtime'
import type { CollectiveConfig } from '../config'
import { sharedDeclaration } from '../declaration'
import { WEIGHTS } from './weights'

export const Collective = definePallet('Collective', sharedDeclaration).implement((pallet, config: CollectiveConfig) =>
  collectiveParts(pallet, config, pallet.weigh(config.weights ?? WEIGHTS)),
)
