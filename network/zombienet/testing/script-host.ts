/** The process in which a `js-script` or a `ts-script` runs, with Zombienet's global `zombie`. */
import type { ApiPromise } from '@polkadot/api'
import { createJiti } from 'jiti'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

export interface ScriptJob {
  readonly file: string
  readonly nodeName: string
  readonly networkInfo: unknown
  readonly args: unknown
}

export type ScriptAnswer = { readonly value: string } | { readonly error: string }

interface Registration {
  readonly id: number
  readonly wasmPath: string
  readonly statePath: string
  readonly apiUrl: string
  readonly onboardAsParachain?: boolean
  readonly seed?: string
}

type Run = (nodeName: string, networkInfo: unknown, args: unknown) => unknown
type Submittable = ReturnType<ApiPromise['tx']>

function zombieFor(file: string): object {
  /** The script's own copy if it has one, so that it never meets two. */
  function library<T>(name: string): T {
    const beside = createRequire(file)
    try {
      beside.resolve(name)
    } catch {
      return createRequire(__filename)(name) as T
    }
    return beside(name) as T
  }
  const api = (): typeof import('@polkadot/api') => library('@polkadot/api')
  const connect = (url: string, types?: Record<string, string>): Promise<ApiPromise> =>
    api().ApiPromise.create({ provider: new (api().WsProvider)(url), types: types ?? {}, noInitWarn: true })

  async function registerParachain({ id, apiUrl, seed = '//Alice', ...para }: Registration): Promise<void> {
    const { tx } = await connect(apiUrl)
    const [genesisHead, validationCode] = [para.statePath, para.wasmPath].map((path) =>
      readFileSync(path, 'utf8').trim(),
    )
    const genesis = { genesisHead, validationCode, paraKind: para.onboardAsParachain ?? true }
    const call = tx.sudo?.sudo?.(tx.paraSudoWrapper?.sudoScheduleParaInitialize?.(id, genesis)) as Submittable
    await new Promise<void>((resolve, reject) => {
      const signer = new (api().Keyring)({ type: 'sr25519' }).addFromUri(seed)
      call
        .signAndSend(signer, { nonce: -1 }, ({ isInBlock, isError, status }) => {
          if (isInBlock) resolve()
          if (isError) reject(new Error(`the registration is ${status.type}`))
        })
        .catch(reject)
    })
  }

  const zombie = { connect, registerParachain }
  for (const name of ['ApiPromise', 'Keyring', 'WsProvider'] as const) {
    Object.defineProperty(zombie, name, { get: () => api()[name], enumerable: true })
  }
  return Object.defineProperty(zombie, 'util', { get: () => library('@polkadot/util-crypto'), enumerable: true })
}

async function run({ file, nodeName, networkInfo, args }: ScriptJob): Promise<string> {
  Object.assign(globalThis, { zombie: zombieFor(file) })
  const script = await createJiti(__filename, { fsCache: false }).import<{ run?: Run }>(file)
  if (typeof script.run !== 'function') throw new Error('it exports no function named run')
  return String(await script.run(nodeName, networkInfo, args))
}

function answer(message: ScriptAnswer): void {
  process.send?.(message, () => process.exit())
}

const fail = (cause: unknown): void => answer({ error: cause instanceof Error ? cause.message : String(cause) })

process.on('uncaughtException', fail).on('disconnect', () => process.exit())
process.on('message', (job: ScriptJob) => void run(job).then((value) => answer({ value }), fail))
