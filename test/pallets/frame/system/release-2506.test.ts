import { blake2AsHex } from '@polkadot/util-crypto'
import { bob, createChain, defineRuntime, frequencyV2, ROOT } from '../../../..'
import { utf8 } from '../../../../core'
import { System } from '../../../../pallets/frame/system/release-2506'
import { names, refusal } from '../../../support'
import { type FrequencyV2, newFrequencyV2 } from '../../../support/frequency-v2'

let chain: FrequencyV2
beforeEach(async () => void (chain = await newFrequencyV2()))

const { settings } = frequencyV2
const codeOf = (specVersion: number) =>
  chain.codeOf({ ...frequencyV2, settings: { ...settings, version: { ...settings.version, specVersion } } })
const apply = (code) => chain.submit(bob, chain.tx.System.applyAuthorizedUpgrade({ code }))

test('authorized code that is no later version is rejected for free, and uses the authorization up', () => {
  const codeHash = blake2AsHex(codeOf(188))
  chain.dispatch(ROOT, chain.tx.System.authorizeUpgrade({ codeHash }))
  expect(apply(codeOf(190)).error).toBe('System.Unauthorized')
  const receipt = apply(codeOf(188))
  expect(receipt.event('System.RejectedInvalidAuthorizedUpgrade')).toEqual({
    codeHash,
    error: 'System.SpecVersionNeedsToIncrease',
  })
  expect(receipt.event('TransactionPayment.TransactionFeePaid').actualFee).toBe(0n)
  expect(apply(codeOf(188)).error).toBe('System.NothingAuthorized')
})

test.each([
  ['authorizeUpgrade', 190],
  ['authorizeUpgradeWithoutChecks', 188],
] as const)('after %s, version %d is installed', (authorize, version) => {
  chain.dispatch(ROOT, chain.tx.System[authorize]({ codeHash: blake2AsHex(codeOf(version)) }))
  expect(names(apply(codeOf(version)))).toContain('System.CodeUpdated')
  expect(chain.at(chain.head.number).constants.System.Version.specVersion).toBe(version)
})

test('authorized code needs no signature, whatever its version', async () => {
  const bare = await createChain(
    defineRuntime({ System: [0, System] }).configure({ version: { specName: 'bare', specVersion: 1 }, pallets: {} }),
  )
  const install = () => bare.submitUnsigned(bare.tx.System.applyAuthorizedUpgrade({ code: utf8('not Wasm') }))
  expect(refusal(install)).toBe('Invalid.Call')
  bare.dispatch(ROOT, bare.tx.System.authorizeUpgrade({ codeHash: blake2AsHex('not Wasm') }))
  expect(install().event('System.RejectedInvalidAuthorizedUpgrade').error).toBe('System.FailedToExtractRuntimeVersion')
})
