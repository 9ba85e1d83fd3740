/** Proxy as of Polkadot SDK 1.13. */
import { type ProxyParts, proxyParts } from '..'
import { type Type, alias } from '../../../../core'
import { type Benchmarks, type Pallet, definePallet } from '../../../../runtime'
import { type ProxyConfig, editingAnnouncements, editingProxies } from '../config'
import { sharedDeclaration } from '../declaration'

/** As measured for Frequency v1.13.2. */
const WEIGHTS = {
  proxy: (proxies: number) => ({ time: 12_791_458 + 42_767 * proxies, proof: 5201, reads: 1 }),
  proxyAnnounced: (pending: number, proxies: number) =>
    editingAnnouncements(33_157_372 + 136_193 * pending + 113_369 * proxies, 3),
  removeAnnouncement: (pending: number, proxies: number) =>
    editingAnnouncements(22_275_579 + 131_484 * pending + 34_886 * proxies, 2),
  rejectAnnouncement: (pending: number, proxies: number) =>
    editingAnnouncements(22_055_494 + 131_929 * pending + 38_435 * proxies, 2),
  announce: (pending: number, proxies: number) =>
    editingAnnouncements(29_476_360 + 129_209 * pending + 114_151 * proxies, 3),
  addProxy: (proxies: number) => editingProxies(20_830_122 + 43_807 * proxies),
  removeProxy: (proxies: number) => editingProxies(21_053_582 + 55_886 * proxies),
  removeProxies: (proxies: number) => editingProxies(19_554_851 + 35_520 * proxies),
  createPure: (proxies: number) => editingProxies(22_551_177 + 8839 * proxies),
  killPure: (proxies: number) => editingProxies(20_439_503 + 37_834 * proxies),
} satisfies Benchmarks

export type ProxyPallet<Kind extends string> = Pallet<
  ReturnType<typeof sharedDeclaration<Kind>>,
  ProxyConfig<Kind>,
  ProxyParts<Kind>
>

/** The Proxy pallet for a runtime's own `enumeration` of proxy types. */
export function proxyPallet<Kind extends string>(kinds: Type<Kind>): ProxyPallet<Kind> {
  const ProxyType = alias<string>('ProxyType', kinds)
  const pallet = definePallet('Proxy', sharedDeclaration(ProxyType)).implement((pallet, config: ProxyConfig) =>
    proxyParts(pallet, config, pallet.weigh(config.weights ?? WEIGHTS), ProxyType),
  )
  return pallet as unknown as ProxyPallet<Kind>
}
