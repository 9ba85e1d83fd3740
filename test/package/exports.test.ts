import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import * as palletry from '../..'
import { builtIn, CHAIN_NAMES } from '../../genesis'

const { alice, assetsPallet, bob, createChain, enumeration, frequencyV2Pallets, Location, stable2506Pallets } = palletry

test('every pallet of every built-in chain is exported, or made by an export', () => {
  const kinds = enumeration('Kind', ['Any'])
  const made = [
    palletry.proxyPallet(kinds),
    assetsPallet(Location),
    stable2506Pallets.proxyPallet(kinds),
    stable2506Pallets.assetsPallet(Location),
    stable2506Pallets.xcmPallet(palletry.Balance),
  ]
  const groups = Object.entries(palletry).filter(([name]) => name.endsWith('Pallets'))
  const exported = [palletry, ...groups.map(([, group]) => group), made].flatMap(Object.values)
  // The pallets from one function share its source.
  const sourceOf = (pallet) => `${pallet.declaration?.doc} ${pallet.create}`
  const known = new Set(exported.map(sourceOf))
  const missing = CHAIN_NAMES.flatMap((chain) =>
    Object.entries(builtIn(chain)!.layout).flatMap(([name, [, pallet]]) =>
      known.has(sourceOf(pallet)) ? [] : [`${name} of ${chain}`],
    ),
  )
  expect(missing).toEqual([])
})

test('Frequency’s pallets are configured from the exports alone', async () => {
  const { Msa, Handles } = frequencyV2Pallets
  const { Collective, isRoot, mockRuntime, signHandleClaim, unifiedProofs, weight } = palletry
  const checkProof = unifiedProofs({ name: 'Own', version: '1', chainId: 1, verifyingContract: `0x${'00'.repeat(20)}` })
  const runtime = mockRuntime(
    { Council: Collective, Msa, Handles },
    {
      Council: () => ({ motionDuration: 9, maxProposals: 9, maxMembers: 9, maxProposalWeight: weight(1e12) }),
      Msa: ({ Balances, Council }) => ({
        maxPublicKeysPerMsa: 2,
        maxGrantsPerDelegation: 2,
        maxProviderNameSize: 9,
        maxLanguageCodeSize: 9,
        maxLogoCidSize: 9,
        maxLogoSize: 9,
        maxLocaleCount: 9,
        maxSignaturesStored: 9,
        mortalityWindowSize: 100,
        intentIds: { areAllValid: () => true },
        proposals: Council.proposals,
        currency: Balances.fungible,
        governanceOrigin: isRoot,
        recoveryApprovalOrigin: isRoot,
        keyIndexAuthority: alice.id,
        checkProof,
      }),
      Handles: ({ Msa }) => ({ suffixMin: 1, suffixMax: 9, mortalityWindowSize: 100, keys: Msa.keys, checkProof }),
    },
  )
  const chain = await createChain(runtime)
  chain.submit(bob, chain.tx.Msa.create())
  const claim = chain.tx.Handles.claimHandle(signHandleClaim(chain, bob, { baseHandle: 'Willow' }))
  expect(chain.submit(bob, claim).event('Handles.HandleClaimed').msaId).toBe(1n)
})

test('a chain’s code and polkadot.js are loaded only when they are used', () => {
  const script = `
    const loaded = () => Object.keys(require.cache).flatMap((path) => /genesis.[\\w./-]+.layout|@polkadot(?!-)/.exec(path)?.[0] ?? [])
    const { createChain, relay, frequency, Treasury } = require(process.argv[1])
    const before = loaded()
    createChain(relay).then(() => console.log(JSON.stringify([before, loaded().map((path) => path.split(/\\W/)[1])])))`
  const output = execFileSync(process.execPath, ['-e', script, join(__dirname, '../..')], { encoding: 'utf8' })
  expect(JSON.parse(output)).toEqual([[], ['relay']])
})

test('after jest’s modules are reset, the old copy says so and a new one works', async () => {
  const fresh = () => (jest.resetModules(), jest.requireActual<typeof palletry>('../..'))
  const [old, current] = [fresh(), fresh()]
  await expect(old.createChain(old.payments)).rejects.toThrow('require palletry after the reset')
  expect((await current.createChain(current.payments)).head.number).toBe(0)
})

test.each([
  ['kit', 'definePallet', []],
  ['xcm', 'Location', ['frame', 'parachain', 'relay', 'xcm']],
  ['pallets', 'Treasury', ['frame', 'payments', 'xcm']],
])('palletry/%s has %s, and loads no other pallets', (entry, name, families) => {
  const script = `
    const has = typeof require('palletry/${entry}').${name}
    const families = Object.keys(require.cache).flatMap((path) => /dist.pallets.(\\w+)/.exec(path)?.[1] ?? [])
    console.log(JSON.stringify([has, [...new Set(families)].sort()]))`
  const [has, loaded] = JSON.parse(
    execFileSync(process.execPath, ['-e', script], { cwd: join(__dirname, '../..'), encoding: 'utf8' }),
  )
  expect([has === 'undefined', loaded]).toEqual([false, families])
})

test('what loads on first use can be shown, frozen and changed like any object', () => {
  const script = `
    const { relayPallets, Sudo, payments } = require('palletry')
    payments.extra = 1
    const shown = util.inspect(relayPallets, { depth: 0 }).includes('Registrar')
    console.log(JSON.stringify([shown, Object.isFrozen(Object.freeze(Sudo)), Sudo.name, payments.extra]))`
  const output = execFileSync(process.execPath, ['-e', script], { cwd: join(__dirname, '../..'), encoding: 'utf8' })
  expect(JSON.parse(output)).toEqual([true, true, 'Sudo', 1])

  const spy = jest.spyOn(stable2506Pallets, 'proxyPallet').mockReturnValue('mocked' as never)
  expect(stable2506Pallets.proxyPallet(undefined as never)).toBe('mocked')
  spy.mockRestore()
  expect(stable2506Pallets.proxyPallet(enumeration('Kind', ['Any'])).name).toBe('Proxy')
})
