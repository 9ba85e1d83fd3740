import { Keyring } from '@polkadot/api'
import { cryptoWaitReady } from '@polkadot/util-crypto'
import { palletry } from '../support/cli'

beforeAll(cryptoWaitReady)

const key = (...args: string[]) => JSON.parse(palletry('key', ...args, '--output-type', 'json').stdout)

test.each(['sr25519', 'ed25519', 'ecdsa'] as const)(
  'a generated %s key is the one that polkadot.js derives',
  (type) => {
    const { secretPhrase, ss58Address } = key('generate', '--scheme', type, '--network', '90')
    expect(new Keyring({ type, ss58Format: 90 }).addFromUri(secretPhrase).address).toBe(ss58Address)
  },
)

test('a secret URI and its address give the same account', () => {
  const { ss58Address, accountId } = key('inspect', '//Alice')
  expect(ss58Address).toBe('5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY')
  expect(key('inspect', ss58Address).accountId).toBe(accountId)
})

test('what is no secret URI is refused', () => {
  expect(palletry('key', 'inspect', 'not a phrase')).toMatchObject({ status: 1, stdout: '' })
})
