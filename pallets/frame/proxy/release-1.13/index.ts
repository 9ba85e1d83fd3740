/** Proxy as of Polkadot SDK 1.13. */
import { type ProxyParts, proxyConstants } from '..'
import { type Type, alias } from '../../../../core'
import { type Pallet, definePallet } from '../../../../runtime'
import { actingCalls } from '../acting-calls'
import { type ProxyBenchmarks, type ProxyConfig, editingAnnouncements, editingProxies } from '../config'
import { sharedDeclaration } from '../declaration'
import { namingCalls } from '../naming-calls'

/** As measured for Frequency v1.13.2. */
const WEIGHTS = {
  proxy: (proxies) => ({ time: 12_791_458 + 42_767 * proxies, proof: 5201, reads: 1 }),
  proxyAnnounced: (pending, proxies) => editingAnnouncements(33_157_372 + 136_193 * pending + 113_369 * proxies, 3),
  removeAnnouncement: (pending, proxies) => editingAnnouncements(22_275_579 + 131_484 * pending + 34_886 * proxies, 2),
  rejectAnnouncement: (pending, proxies) => editingAnnouncements(22_055_494 + 131_929 * pending + 38_435 * proxies, 2),
  announce: (pending, proxies) => editingAnnouncements(29_476_360 + 129_209 * pending + 114_151 * proxies, 3),
  addProxy: (proxies) => editingProxies(20_830_122 + 43_807 * proxies),
  removeProxy: (proxies) => editingProxies(21_053_582 + 55_886 * proxies),
  removeProxies: (proxies) => editingProxies(19_554_851 + 35_520 * proxies),
  createPure: (proxies) => editingProxies(22_551_177 + 8839 * proxies),
  killPure: (proxies) => editingProxies(20_439_503 + 37_834 * proxies),
} satisfies ProxyBenchmarks

export type ProxyPallet<Kind extends string> = Pallet<
  ReturnType<typeof sharedDeclaration<Kind>>,
  ProxyConfig<Kind>,
  ProxyParts<Kind>
>

/** The Proxy pallet for a runtime's own `enumeration` of proxy types. */
export function proxyPallet<Kind extends string>(kinds: Type<Kind>): ProxyPallet<Kind> {
  const ProxyType = alias<string>('ProxyType', kinds)
  const pallet = definePallet('Proxy', sharedDeclaration(ProxyType)).implement((pallet, config: ProxyConfig) => {
    const weights = pallet.weigh(config.weights ?? WEIGHTS)
    return {
      calls: { ...namingCalls(pallet, config, weights, ProxyType), ...actingCalls(pallet, config, weights, ProxyType) },
      constants: proxyConstants(config),
    }
  })
  return pallet as unknown as ProxyPallet<Kind>
}
