import type { BenchmarksOf, Cost } from '../../../runtime'

export type AssetsBenchmarks = BenchmarksOf<'create' | 'forceCreate' | 'startDestroy' | 'finishDestroy'> &
  BenchmarksOf<'destroyAccounts' | 'destroyApprovals', [count: number]> &
  BenchmarksOf<'mint' | 'burn' | 'transfer' | 'transferKeepAlive' | 'forceTransfer'> &
  BenchmarksOf<'freeze' | 'thaw' | 'block' | 'touch' | 'touchOther' | 'refund' | 'refundOther'> &
  BenchmarksOf<'freezeAsset' | 'thawAsset' | 'transferOwnership' | 'setTeam' | 'forceAssetStatus' | 'setMinBalance'> &
  BenchmarksOf<'setMetadata' | 'forceSetMetadata', [name: number, symbol: number]> &
  BenchmarksOf<'clearMetadata' | 'forceClearMetadata'> &
  BenchmarksOf<'approveTransfer' | 'transferApproved' | 'cancelApproval' | 'forceCancelApproval'>

// What these read and write is the same in each release.
export const removingAccounts = (count: number): Cost => ({
  proof: 3675 + 2609 * count,
  reads: 2 + 2 * count,
  writes: 1 + 2 * count,
})
export const removingApprovals = (count: number): Cost => ({
  proof: 3675 + 2623 * count,
  reads: 2 + count,
  writes: 1 + count,
})
export const settingMetadata = (time: number): Cost => ({ time, proof: 3675, reads: 2, writes: 1 })
