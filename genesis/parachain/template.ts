import type { ExecutorConfig } from '../../pallets/xcm/xcm-pallet'
import type {
  Configs,
  DeclaredVersion,
  Extension,
  GenesisConfig,
  Layout,
  Provided,
  RuntimeDefinition,
  Settings,
  UntypedSettings,
} from '../../runtime'
import { configs } from './configs'
import { xcmWith } from './configs/xcm'
import { BLOCK_TIME } from './constants'
import { genesis, properties } from './development'
import { layout, type Pallets, type ParachainLayout } from './layout'

/** For any of the template's own pallets, the fields of its config that are to differ. */
type ConfigChanges<L extends Layout> = {
  readonly [Name in keyof ParachainLayout]?: (
    pallets: Provided<L>,
  ) => Partial<ReturnType<NonNullable<Configs<ParachainLayout>[Name]>>>
}

export interface ParachainSettings<L extends Layout> extends Omit<Settings<L>, 'name' | 'version' | 'pallets'> {
  /** Names the runtime inside `:code`, and is its spec name unless `version` has one. */
  readonly name: string
  readonly version?: Partial<DeclaredVersion>
  readonly pallets: Omit<Configs<L>, keyof ParachainLayout> & ConfigChanges<L>
  /** The parts of the XCM executor that are to differ from the template's, such as its barrier. */
  xcm?(template: ExecutorConfig, pallets: Provided<L>): Partial<ExecutorConfig>
  /** Each field given here replaces the template's. */
  genesis?(): GenesisConfig<L>
}

export interface ParachainTemplate<L extends Layout> {
  configure(settings: ParachainSettings<L>): RuntimeDefinition<L>
}

function extensions({ System, TransactionPayment }: Pallets): Extension[] {
  return [...System.standardExtensions, TransactionPayment.extension, System.extensions.checkMetadataHash]
}

type ByPallet<T> = Readonly<Record<string, T | undefined>>

function merged<T>(template: ByPallet<T>, given: ByPallet<T>, merge: (ours: T, theirs: T) => T): ByPallet<T> {
  const changed = Object.entries(given).map(([name, theirs]) => {
    const ours = template[name]
    return [name, ours && typeof theirs === typeof ours ? merge(ours, theirs as T) : (theirs ?? ours)] as const
  })
  return { ...template, ...Object.fromEntries(changed) }
}

/**
 * Like `defineRuntime`, for the built-in parachain with more pallets:
 *
 *     const shop = defineParachain({ Orders: [50, Orders] }).configure({
 *       name: 'shop',
 *       pallets: { Orders: ({ Balances, CumulusXcm }) => ({ currency: Balances.reserves, origins: CumulusXcm }) },
 *     })
 */
export function defineParachain<const Added extends Layout>(added: Added): ParachainTemplate<ParachainLayout & Added> {
  const taken = Object.keys(added).find((name) => Object.hasOwn(layout, name))
  if (taken) throw new TypeError(`the parachain template has a pallet named ${taken} already`)
  return {
    configure(typed) {
      const { name } = typed
      if (typeof name !== 'string' || name === '') throw new TypeError('a parachain needs a name')
      const { xcm: changeXcm, ...common } = typed
      const given = common as unknown as UntypedSettings
      const xcm = xcmWith((executor, pallets) => changeXcm?.(executor, pallets as never))
      const template = { pallets: { ...configs, ...xcm }, extensions, genesis } as unknown as Required<UntypedSettings>
      const settings: UntypedSettings = {
        extensions: template.extensions,
        blockTime: BLOCK_TIME,
        ...given,
        version: { specName: name, specVersion: 1, ...typed.version },
        chain: { properties, ...given.chain },
        pallets: merged(template.pallets, given.pallets ?? {}, (ours, theirs) => (pallets) => ({
          ...(ours(pallets) as object),
          ...(theirs(pallets) as object),
        })),
        genesis: () => merged(template.genesis(), given.genesis?.() ?? {}, (ours, theirs) => ({ ...ours, ...theirs })),
      }
      return { name, layout: { ...layout, ...added }, settings }
    },
  }
}
