import type { Difference, Runtime } from '../../runtime'
import { changeDecoder } from '../dry-run'
import type { StorageChange } from './types'

export function decodedChanges(runtime: Runtime, differences: Iterable<Difference>): StorageChange[] {
  const decode = changeDecoder(runtime)
  return Array.from(differences, (difference) => {
    const found = decode(difference)
    if (!found) return difference
    return {
      item: `${found.pallet}.${found.item}`,
      keys: found.keys,
      key: difference.key,
      old: found.old,
      new: found.new,
    }
  })
}
