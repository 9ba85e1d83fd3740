import { frequencyV2, ROOT } from '../../../../..'
import { subtractWeight, weight } from '../../../../../core'
import { runtimeOf } from '../../../../../runtime/engine/runtimes'
import { newFrequencyV2 } from '../../../../support/frequency-v2'
import { newProvider } from '../../../../support/msa'
import { benchmark, infoOf, outcomeOf } from '../../../../support/weights-v2'
import { profile } from './support'

const LOGO = 'f01551203aabbcc'
const callOf = (name: string, args = {}) => ({ pallet: 'Msa', name, args })

const checkWeight = (call) =>
  runtimeOf(frequencyV2).extensions.find(({ name }) => name === 'CheckFreeExtrinsicUse')!.weight!(call, undefined)

test.each([
  'revokeDelegationByDelegator',
  'revokeDelegationByProvider',
  'deleteMsaPublicKey',
  'retireMsa',
  'withdrawTokens',
])('%s is free, and its check has a weight', (name) => {
  expect(infoOf(callOf(name)).paysFee).toBe('No')
  expect(checkWeight(callOf(name)).refTime).toBeGreaterThan(0n)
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
