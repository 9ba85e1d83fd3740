import { bytes, Hash, hashOf, hexBytes, toHex, tuple, u32, U32_MAX, u64, utf8, vec } from '../../../core'
import { call, ensureRoot, ensureSigned, priced } from '../../../runtime'
import type { SystemBlock } from './block'
import { type CodeUpgrades, ensureIsSuccessor } from './code'
import type { SystemConfig } from './config'
import type { SystemContext } from './declaration'
import { ROCKS_DB } from './weights'

const HEAP_PAGES_KEY = toHex(utf8(':heappages'))

export function systemCalls(pallet: SystemContext, config: SystemConfig, block: SystemBlock, upgrades: CodeUpgrades) {
  const { storage, rawStorage, emit } = pallet
  const weights = priced(config.weights, ROCKS_DB)
  const wholeBlock = { actualWeight: config.blockWeights.maxBlock }
  const setsCode = { args: { code: bytes }, weight: weights.setCode, class: 'Operational' } as const
  const authorizes = { args: { codeHash: Hash }, weight: weights.authorizeUpgrade, class: 'Operational' } as const

  return {
    remark: call(
      {
        index: 0,
        doc: 'Puts bytes in a block, and does nothing else.',
        args: { remark: bytes },
        weight: ({ remark }) => weights.remark(remark.length),
      },
      () => undefined,
    ),
    setHeapPages: call(
      {
        index: 1,
        doc: 'Stores the size of a Wasm runtime’s heap. Root only.',
        args: { pages: u64 },
        weight: weights.setHeapPages,
        class: 'Operational',
      },
      (origin, { pages }) => {
        ensureRoot(origin)
        rawStorage.set(HEAP_PAGES_KEY, u64, pages)
        block.depositLog({ type: 'RuntimeEnvironmentUpdated' })
      },
    ),
    setCode: call(
      { index: 2, doc: 'Replaces the runtime with a later version of it. Root only.', ...setsCode },
      (origin, { code }) => {
        ensureRoot(origin)
        ensureIsSuccessor(pallet, code)
        upgrades.set(code)
        return wholeBlock
      },
    ),
    setCodeWithoutChecks: call(
      { index: 3, doc: 'Replaces the runtime, whatever the new one’s version. Root only.', ...setsCode },
      (origin, { code }) => {
        ensureRoot(origin)
        upgrades.set(code)
        return wholeBlock
      },
    ),
    setStorage: call(
      {
        index: 4,
        doc: 'Writes raw values under raw keys. Root only.',
        args: { items: vec(tuple(hexBytes, bytes)) },
        weight: ({ items }) => weights.setStorage(items.length),
        class: 'Operational',
      },
      (origin, { items }) => {
        ensureRoot(origin)
        for (const [key, value] of items) rawStorage.setBytes(key, value)
      },
    ),
    killStorage: call(
      {
        index: 5,
        doc: 'Removes raw keys. Root only.',
        args: { keys: vec(hexBytes) },
        weight: ({ keys }) => weights.killStorage(keys.length),
        class: 'Operational',
      },
      (origin, { keys }) => {
        ensureRoot(origin)
        for (const key of keys) rawStorage.remove(key)
      },
    ),
    killPrefix: call(
      {
        index: 6,
        doc: 'Removes up to `subkeys` keys that start with a prefix. Root only.',
        args: { prefix: hexBytes, subkeys: u32 },
        weight: ({ subkeys }) => weights.killPrefix(Math.min(subkeys + 1, U32_MAX)),
        class: 'Operational',
      },
      (origin, { prefix, subkeys }) => {
        ensureRoot(origin)
        rawStorage.clear(prefix, subkeys)
      },
    ),
    remarkWithEvent: call(
      {
        index: 7,
        doc: 'Puts bytes in a block, and their hash in an event.',
        args: { remark: bytes },
        weight: ({ remark }) => weights.remarkWithEvent(remark.length),
      },
      (origin, { remark }) => emit('Remarked', { sender: ensureSigned(origin), hash: hashOf(remark) }),
    ),
    authorizeUpgrade: call(
      {
        index: 9,
        doc: 'Lets anybody install the code with this hash, if it is a later version. Root only.',
        ...authorizes,
      },
      (origin, { codeHash }) => {
        ensureRoot(origin)
        upgrades.authorize(codeHash, true)
      },
    ),
    authorizeUpgradeWithoutChecks: call(
      {
        index: 10,
        doc: 'Lets anybody install the code with this hash, whatever its version. Root only.',
        ...authorizes,
      },
      (origin, { codeHash }) => {
        ensureRoot(origin)
        upgrades.authorize(codeHash, false)
      },
    ),
    applyAuthorizedUpgrade: call(
      {
        index: 11,
        doc: 'Installs the code that was authorized. It is free if it succeeds.',
        ...setsCode,
        weight: weights.applyAuthorizedUpgrade,
      },
      (_origin, { code }) => {
        const isAccepted = upgrades.rules.accepts(code)
        if (isAccepted) upgrades.set(code)
        storage.AuthorizedUpgrade.remove()
        return isAccepted ? { ...wholeBlock, paysFee: 'No' } : { paysFee: 'No' }
      },
    ),
  }
}
