/** What a pallet is given: its config, and through that the other pallets. */
import { isRecord } from '../../../core'
import type { AnyPallet, Layout, Provided } from '../definition'
import { demand, InvalidRuntime, unexpected } from './support'

type Pallets = Provided<Layout>
type Configure = (pallets: Pallets) => unknown

/** Reads as `target` does, but a name that it lacks is a mistake. */
function strict<T extends object>(target: T, mistake: (name: string) => string): T {
  return new Proxy(target, {
    get(_, key) {
      if (typeof key === 'string' && !(key in target)) throw new InvalidRuntime(mistake(key))
      return Reflect.get(target, key) as unknown
    },
  })
}

/** The pallets, for `reader`: a config or a setting. */
export function palletsFor(reader: string, pallets: Pallets): Pallets {
  return strict(pallets, (name) => `${reader} needs the pallet ${name}, which is not in the layout`)
}

/** Runs a doubtful config again, to find an interface that it reads and no pallet provides. */
function checkInterfaces(reader: string, configure: Configure, pallets: Pallets): void {
  const watched = new Proxy(pallets, {
    get(_, pallet: string) {
      const provides = pallets[pallet] as object | undefined
      demand(provides, `${reader} needs ${pallet}, which provides nothing to other pallets`)
      const offered = Object.keys(provides).join(', ')
      return strict(provides, (name) => `${reader} needs ${pallet}.${name}, and ${pallet} provides only ${offered}`)
    },
  })
  try {
    configure(watched)
  } catch (error) {
    if (error instanceof InvalidRuntime) throw error
  }
}

function configOf(name: string, configure: Configure, pallets: Pallets): unknown {
  const reader = `the config of ${name}`
  const readable = palletsFor(reader, pallets)
  let config: unknown
  try {
    config = configure(readable)
  } catch (error) {
    if (!(error instanceof InvalidRuntime)) checkInterfaces(reader, configure, readable)
    throw error
  }
  if (isRecord(config) && Object.values(config).includes(undefined)) checkInterfaces(reader, configure, readable)
  return config
}

/** A pallet that reads its config only in a call would fail long after the start. Its parameters tell in time. */
export function checkedConfig(
  name: string,
  pallet: AnyPallet,
  configure: Configure | undefined,
  pallets: Pallets,
): unknown {
  const config = configure && configOf(name, configure, pallets)
  if (config !== undefined || pallet.create.length < 2) return config
  if (configure) throw unexpected(`what the config of ${name} returns`, 'an object, as in () => ({ … })', config)
  throw new InvalidRuntime(
    `${name} needs a config: add ${name}: () => ({ … }) to pallets, or give its config parameter a default`,
  )
}
