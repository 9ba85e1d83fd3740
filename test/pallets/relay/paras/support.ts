import { errorOf } from '../../../../core'
import { asRoot, GENESIS_HEAD, type Relay, wasm } from '../../../support/relay'

export const [CHAIN, THREAD, NEW] = [2000, 2001, 2002]
export const PARAS = { parachains: [CHAIN], parathreads: [THREAD] }
export const NOT_WASM = Uint8Array.of(1, 2, 3)

/** Uses the interface that Paras gives a registrar, and returns its error. */
export const control = (chain: Relay, method: string, ...args: unknown[]) =>
  chain.edit(({ pallets }) => errorOf(() => pallets.Paras.control[method](...args)))

export const onboard = (chain: Relay, id: number, validationCode: Uint8Array) =>
  asRoot(
    chain,
    chain.tx.ParaSudoWrapper.sudoScheduleParaInitialize({
      id,
      genesis: { genesisHead: GENESIS_HEAD, validationCode, paraKind: true },
    }),
  )

export const trust = (chain: Relay, n: number) =>
  asRoot(chain, chain.tx.Paras.addTrustedValidationCode({ validationCode: wasm(n) }))

/** As a candidate in the head block would. */
export const announce = (chain: Relay, id: number, code: Uint8Array) =>
  chain.edit(({ pallets }) => pallets.Paras.progress.scheduleCodeUpgrade(id, code, chain.head.number))

export const noteHead = (chain: Relay, id: number, relayParentNumber: number) =>
  chain.edit(({ pallets }) => pallets.Paras.progress.noteNewHead(id, Uint8Array.of(9), relayParentNumber))
