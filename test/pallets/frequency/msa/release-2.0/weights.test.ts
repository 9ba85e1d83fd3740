import { frequencyV2, ROOT } from '../../../../..'
import { subtractWeight, weight } from '../../../../../core'
import { runtimeOf } from '../../../../../runtime/engine/runtimes'
import { newFrequencyV2 } from '../../../../support/frequency-v2'
import { newProvider } from '../../../../support/msa'
import { benchmark, infoOf, outcomeOf } from '../../../../support/weights-v2'
import { profile } from './support'

const LOGO = 'f01551203aabbcc'
const args = {
  addProviderPayload: { intentIds: [1, 2, 3] },
  payload: profile({ names: { de: '', fr: '' }, logos: { de: LOGO, fr: LOGO, it: '' } }),
}
const callOf = (name: string, more = {}) => ({ pallet: 'Msa', name, args: { ...args, ...more } })

test.each([
  ['create', benchmark(15_718_000, 4008, 3, 3)],
  ['createSponsoredAccountWithDelegation', benchmark(155_917_076 + 3 * 103_753, 7722, 10, 7)],
  ['createProvider', benchmark(13_894_000, 7722, 2, 1)],
  ['grantDelegation', benchmark(144_719_663 + 3 * 115_755, 7722, 8, 4)],
  ['addPublicKeyToMsa', benchmark(237_343_000, 9981, 8, 7)],
  ['proposeToBeProvider', benchmark(37_475_000, 4107, 4, 4)],
  ['createProviderViaGovernance', benchmark(19_688_045, 7722, 2, 2)],
  ['reindexOffchain', benchmark(6_193_000)],
  ['addRecoveryCommitment', benchmark(125_030_000, 5733, 4, 4)],
  ['approveRecoveryProvider', benchmark(17_518_000, 7722, 3, 1)],
  ['removeRecoveryProvider', benchmark(7_762_000, 0, 0, 1)],
  ['recoverAccount', benchmark(155_868_000, 6531, 8, 6)],
  ['proposeToBeProviderV2', benchmark(37_475_000, 4107, 4, 4)],
  ['createProviderViaGovernanceV2', benchmark(19_688_045 + 2 * 292_181 + 3 * 2_010_776, 7722, 2, 2)],
  ['proposeToAddApplication', benchmark(30_216_578 + 2 * 379_503 + 3 * 708_700, 7722, 5, 4)],
  ['createApplicationViaGovernance', benchmark(30_263_235 + 2 * 347_259 + 3 * 2_079_136, 7732, 4, 3)],
  ['createApplication', benchmark(30_263_235 + 2 * 347_259 + 3 * 2_079_136, 7732, 4, 3)],
  ['uploadLogo', benchmark(314_346_000, 135_110, 3, 1)],
  ['updateProviderViaGovernance', benchmark(42_605_595 + 2 * 306_017 + 3 * 2_653_580, 7722, 2, 2)],
  ['proposeToUpdateProvider', benchmark(30_402_699 + 2 * 386_087 + 3 * 698_430, 7722, 5, 4)],
  ['updateApplicationViaGovernance', benchmark(49_686_280 + 2 * 330_894 + 3 * 2_622_669, 7732, 3, 2)],
  ['proposeToUpdateApplication', benchmark(36_169_939 + 2 * 483_916 + 3 * 1_802_776, 7732, 6, 4)],
])('%s has the release’s weight', (name, expected) => {
  expect(infoOf(callOf(name))).toEqual({ weight: expected, class: 'Normal', paysFee: 'Yes' })
})

const checkWeight = (call) =>
  runtimeOf(frequencyV2).extensions.find(({ name }) => name === 'CheckFreeExtrinsicUse')!.weight!(call, undefined)

test.each([
  ['revokeDelegationByDelegator', benchmark(20_079_000, 4177, 2, 1), benchmark(13_192_000, 4177, 2)],
  ['revokeDelegationByProvider', benchmark(19_944_000, 4177, 2, 1), benchmark(13_109_000, 4177, 2)],
  ['deleteMsaPublicKey', benchmark(33_302_000, 6531, 3, 2), benchmark(12_246_000, 6531, 2)],
  ['retireMsa', benchmark(23_220_000, 4008, 2, 2), benchmark(23_863_000, 7722, 6)],
  ['withdrawTokens', benchmark(86_144_000, 6691, 5, 5), benchmark(107_673_000, 6531, 5)],
])('%s is free, and its check has a weight of its own', (name, ofCall, ofCheck) => {
  expect(infoOf(callOf(name))).toEqual({ weight: ofCall, class: 'Normal', paysFee: 'No' })
  expect(checkWeight(callOf(name))).toEqual(ofCheck)
})

test('the check of any other call weighs nothing', () => {
  expect([callOf('create'), { ...callOf('retireMsa'), pallet: 'Other' }].map(checkWeight)).toEqual([
    weight(0),
    weight(0),
  ])
})

test.each(['updateProviderViaGovernance', 'updateApplicationViaGovernance'])(
  '%s gives back a write for each logo short of ten that it drops',
  async (name) => {
    const chain = await newFrequencyV2()
    const provider = newProvider(chain)
    chain.dispatch(provider.id, chain.tx.Msa.createApplication({ payload: profile() }))
    const withLogos = (count: number) => {
      const logos = Object.fromEntries([...'abcdefghij'].slice(0, count - 1).map((letter) => [`a${letter}`, LOGO]))
      return callOf(name, { providerKey: provider.id, applicationIndex: 0, payload: profile({ logo: LOGO, logos }) })
    }
    const refundAfter = (count: number) => {
      outcomeOf(chain, ROOT, withLogos(count))
      return subtractWeight(infoOf(withLogos(1)).weight, outcomeOf(chain, ROOT, withLogos(1)).actualWeight)
    }
    expect([8, 10, 11].map(refundAfter)).toEqual([benchmark(0, 0, 0, 2), weight(0), weight(0)])
    expect(refundAfter(1)).toEqual(weight(infoOf(withLogos(1)).weight.refTime))
  },
)
