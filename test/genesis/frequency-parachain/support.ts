import { alice, bob, frequencyParachain } from '../../..'
import { concatBytes, decode, encode, type Hex, palletAccount } from '../../../core'
import * as xcm from '../../../runtime/xcm'
import { newParachain } from '../../support/parachain'

const { accountLocation, allCounted, latest, PARENT, VersionedXcm } = xcm

export const DOT = 10n ** 10n
export const [ASSET_HUB, BRIDGE_HUB, SIBLING] = [1000, 1002, 2001]
export const NEWCOMER = `0x${'11'.repeat(32)}` as const
export const TREASURY = palletAccount('py/trsry')
export const UNLIMITED = { type: 'Unlimited' } as const

export const op = (type: string, value?: unknown) => (value === undefined ? { type } : { type, value })
export const buy = (fees) => op('BuyExecution', { fees, weightLimit: UNLIMITED })
export const depositTo = (beneficiary, count = 1) => op('DepositAsset', { assets: allCounted(count), beneficiary })
export const read = (bytes: Uint8Array) => xcm.toLatest(decode(VersionedXcm, bytes))!

export const arrival = (asset, type = 'ReserveAssetDeposited', beneficiary = accountLocation(NEWCOMER)) => [
  op(type, [asset]),
  op('ClearOrigin'),
  buy(asset),
  depositTo(beneficiary),
]

export const createAsset = ({ tx }, id = PARENT) =>
  tx.ForeignAssets.forceCreate({ id, owner: alice.id, isSufficient: true, minBalance: 1n })

export const transferArgs = (dest, beneficiary: Hex, ...assets) => ({
  dest: latest(dest),
  beneficiary: latest(accountLocation(beneficiary)),
  assets: latest(assets),
  feeAssetItem: assets.length - 1,
  weightLimit: UNLIMITED,
})

/** Frequency under a relay chain that is made by hand. Bob has 100 of the relay chain's token. */
export function newBridge() {
  const { chain, relay, block } = newParachain(frequencyParachain as never)
  relay.openTo(ASSET_HUB)
  relay.openTo(SIBLING)
  const mint = chain.tx.ForeignAssets.mint({ id: PARENT, beneficiary: bob.id, amount: 100n * DOT })
  block({ calls: [createAsset(chain), [alice.id, mint]] })

  const apiResult = (api: string, method: string, args) => chain.apis[api][method](args).value

  return {
    chain,
    relay,
    block,
    apiResult,
    free: (who: Hex) => chain.query.System.Account(who).data.free,
    dots: (who: Hex) => chain.query.ForeignAssets.Account(PARENT, who)?.balance ?? 0n,

    /** Returns how the message ended: `Complete`, an XCM error, or why it was never run. */
    receive(from: 'relay' | number, message): string {
      const bytes = encode(VersionedXcm, latest(message))
      if (from === 'relay') relay.sendDown(bytes)
      else relay.sendFrom(from, concatBytes([Uint8Array.of(0), bytes]))
      expect(block().emitted('MessageQueue.Processed')).toEqual([])
      const { emitted } = block()
      const [processed] = emitted('MessageQueue.Processed')
      if (processed?.success) return 'Complete'
      if (processed) return emitted('PolkadotXcm.ProcessXcmError')[0]?.error.type ?? 'Barrier'
      return emitted('MessageQueue.OverweightEnqueued').length > 0
        ? 'Overweight'
        : emitted('MessageQueue.ProcessingFailed')[0].error.type
    },
  }
}
