import {
  type AccountId,
  atIndex,
  boundedVec,
  decode,
  encode,
  type Hex,
  max,
  newtype,
  toHex,
  u64,
  utf8,
  value,
  variants,
  vec,
} from '../../../core'
import { apiMethod, constant, definePallet, genesis } from '../../../runtime'
import { AuraId, Slot } from '../../../runtime/parachains/validators'
import type { SessionHandler } from '../session'

export interface BlockAuthor {
  /** Of the open block, or else of the last one. Undefined at genesis, and on a chain with no authorities. */
  author(): AccountId | undefined
}

const ENGINE = 'aura'
const MAX_AUTHORITIES = 100_000
const Authorities = boundedVec(AuraId, MAX_AUTHORITIES)
const ConsensusLog = variants('sp_consensus_aura::ConsensusLog', { AuthoritiesChange: atIndex(1, Authorities) })

export interface AuraConfig {
  /** In milliseconds. */
  readonly slotDuration: bigint
  /** Whether an imported block may have its parent's slot. No unless given. */
  readonly allowMultipleBlocksPerSlot?: boolean
  /** The authorities' accounts, in their order. Without it, each key is its own account. */
  readonly validators?: () => readonly AccountId[]
}

export const Aura = definePallet('Aura', {
  doc: 'Gives each block a slot, and each slot to the next authority in turn.',
  storage: {
    Authorities: value(Authorities, { default: [], doc: 'The keys of those who author blocks.' }),
    CurrentSlot: value(Slot, { default: 0n, doc: 'This block’s slot.' }),
  },
}).implement(({ storage, system, price }, config: AuraConfig) => {
  const { slotDuration, allowMultipleBlocksPerSlot = false, validators = () => storage.Authorities.get() } = config
  if (slotDuration <= 0n) throw new TypeError('a slot must be at least one millisecond long')

  const author: BlockAuthor['author'] = () => {
    const count = storage.Authorities.get().length
    if (count === 0 || !system.preRuntimeLog(ENGINE)) return undefined
    return validators()[Number(storage.CurrentSlot.get() % BigInt(count))]
  }

  const onNewSession: SessionHandler<{ readonly aura: Hex }> = (session) => {
    const keys = session.validators.map(([, { aura }]) => aura)
    // With nobody to author the next block, the chain would end.
    if (keys.length === 0 || keys.join() === storage.Authorities.get().join()) return
    storage.Authorities.set(keys)
    if (session.index === 0) return
    const log = encode(ConsensusLog, { type: 'AuthoritiesChange', value: keys })
    system.depositLog({ type: 'Consensus', value: [toHex(utf8(ENGINE)), log] })
  }

  const methods = {
    slotDuration: apiMethod(
      { doc: 'In milliseconds.', returns: newtype('sp_consensus_slots::SlotDuration', u64) },
      () => slotDuration,
    ),
    authorities: apiMethod({ doc: 'The keys of those who author blocks.', returns: vec(AuraId) }, () =>
      storage.Authorities.get(),
    ),
  }

  return {
    // Blocks can come faster than slots pass. The slot then runs ahead of the clock, so that authors still take turns.
    preRuntimeDigest: {
      engine: ENGINE,
      create: (time: bigint) => encode(Slot, max(time / slotDuration, storage.CurrentSlot.get() + 1n)),
    },
    onTimeTravel: (time: bigint) => storage.CurrentSlot.set(time / slotDuration),
    hooks: {
      onInitialize() {
        const log = system.preRuntimeLog(ENGINE)
        if (!log) return price({ time: 0, reads: 1 })
        const slot = decode(Slot, log)
        const earliest = storage.CurrentSlot.get() + (allowMultipleBlocksPerSlot ? 0n : 1n)
        if (slot < earliest) throw new Error(`the block has the slot ${slot}, and the earliest is ${earliest}`)
        storage.CurrentSlot.set(slot)
        return price({ time: 0, reads: 2, writes: 1 })
      },
    },
    genesis: genesis({ authorities: vec(AuraId) }, { authorities: [] }, ({ authorities }) => {
      if (authorities.length === 0) return
      if (storage.Authorities.has()) throw new Error('the session keys give the authorities already')
      storage.Authorities.set(authorities)
    }),
    constants: { SlotDuration: constant(u64, slotDuration, 'How many milliseconds a slot lasts.') },
    runtimeApis: { AuraApi: { version: 1, doc: 'Who authors blocks, and how often.', methods } },
    provides: { author, validators, onNewSession },
  }
})
