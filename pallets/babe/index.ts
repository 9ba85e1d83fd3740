import {
  atIndex,
  constant,
  decode,
  definePallet,
  encode,
  type Hex,
  max,
  struct,
  tuple,
  u32,
  u64,
  value,
  variants,
  vec,
} from '../../runtime'
import { BabeId, Slot } from '../../runtime/parachains/validators'
import type { SessionHandler } from '../session'

const ENGINE = 'BABE'

/** BABE's two other kinds of claim to a slot carry the output of a VRF. */
const PreDigest = variants('sp_consensus_babe::digests::PreDigest', {
  SecondaryPlain: atIndex(
    2,
    struct('sp_consensus_babe::digests::SecondaryPlainPreDigest', { authorityIndex: u32, slot: Slot }),
  ),
})

export interface BabeConfig {
  /** In slots. It is the length of a session in blocks, since no slot goes without a block. */
  readonly epochDuration: bigint
  /** In milliseconds. */
  readonly slotDuration: bigint
}

/** The part of BABE that clients read: who authored a block, and how far the epoch is. It has no randomness. */
export const Babe = definePallet('Babe', {
  doc: 'Gives each block the next slot, and each slot to the next authority in turn.',
  storage: {
    EpochIndex: value(u64, { default: 0n, doc: 'How many epochs have ended. An epoch is a session.' }),
    Authorities: value(vec(tuple(BabeId, u64)), {
      default: [],
      doc: 'The keys of those who author blocks, each with its weight.',
    }),
    GenesisSlot: value(Slot, { default: 0n, doc: 'The slot before the first block’s.' }),
    CurrentSlot: value(Slot, { default: 0n, doc: 'This block’s slot.' }),
  },
}).implement(({ storage, system }, { epochDuration, slotDuration }: BabeConfig) => {
  if (slotDuration <= 0n) throw new TypeError('a slot must be at least one millisecond long')

  /** Only the first slot comes from the clock. Sessions count blocks, and a missed slot would set epochs apart from them. */
  function claim(time: bigint): Uint8Array {
    const slot = max(storage.CurrentSlot.has() ? 0n : time / slotDuration, storage.CurrentSlot.get() + 1n)
    const authorityIndex = Number(slot % BigInt(storage.Authorities.get().length || 1))
    return encode(PreDigest, { type: 'SecondaryPlain', value: { authorityIndex, slot } })
  }

  const onNewSession: SessionHandler<{ readonly babe: Hex }> = ({ index, validators }) => {
    storage.EpochIndex.set(BigInt(index))
    if (validators.length > 0) storage.Authorities.set(validators.map(([, { babe }]) => [babe, 1n]))
  }

  return {
    preRuntimeDigest: { engine: ENGINE, create: claim },
    hooks: {
      onInitialize() {
        const log = system.preRuntimeLog(ENGINE)
        if (!log) return
        const { slot } = decode(PreDigest, log).value
        const earliest = storage.CurrentSlot.get() + 1n
        if (slot < earliest) throw new Error(`the block has the slot ${slot}, and the earliest is ${earliest}`)
        if (!storage.CurrentSlot.has()) storage.GenesisSlot.set(slot - 1n)
        storage.CurrentSlot.set(slot)
      },
    },
    constants: {
      EpochDuration: constant(u64, epochDuration, 'How many slots an epoch lasts.'),
      ExpectedBlockTime: constant(u64, slotDuration, 'How many milliseconds a slot lasts.'),
    },
    provides: { onNewSession },
  }
})
