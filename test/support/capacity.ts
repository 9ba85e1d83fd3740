import { type Frequency, funded, UNIT } from '.'
import { ROOT, type Signer } from '../..'
import { type MsaKey, newProvider } from './msa'
import { succeeded } from './receipts'

/** A provider for which another account has staked. Fifty staked units give one of Capacity. */
export function providerWithCapacity(
  chain: Frequency,
  capacity = 100n * UNIT,
  owner: string | Signer = 'Provider',
): MsaKey {
  const provider = newProvider(chain, owner)
  const amount = 50n * capacity
  const backer = funded(chain, `Backer${provider.msaId}`, amount + UNIT)
  succeeded(chain.dispatch(backer.id, chain.tx.Capacity.stake({ target: provider.msaId, amount })))
  return provider
}

/** Moves to the first block of a later epoch, in one block an epoch. */
export function passEpochs(chain: Frequency, count: number): void {
  const length = chain.query.Capacity.EpochLength()
  succeeded(chain.dispatch(ROOT, chain.tx.Capacity.setEpochLength({ length: 1 })))
  chain.produceBlocks(count - 1)
  succeeded(chain.dispatch(ROOT, chain.tx.Capacity.setEpochLength({ length })))
}
