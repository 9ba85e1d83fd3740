import { type AccountId, atIndex, decode, encode, max, struct, u32, u64, variants } from '../../../core'
import { constant, definePallet } from '../../../runtime'
import { Slot } from '../../../runtime/parachains/validators'

const ENGINE = 'BABE'

/** BABE's two other kinds of claim to a slot carry the output of a VRF. */
const PreDigest = variants('sp_consensus_babe::digests::PreDigest', {
  SecondaryPlain: atIndex(
    2,
    struct('sp_consensus_babe::digests::SecondaryPlainPreDigest', { authorityIndex: u32, slot: Slot }),
  ),
})

export interface BabeConfig {
  /** In milliseconds. */
  readonly slotDuration: bigint
  /** In Session's order, since clients look the author's index up there. */
  readonly validators: () => readonly AccountId[]
}

/**
 * The part of BABE that tells clients who authored a block. It has no storage on purpose: where polkadot.js finds
 * Babe's storage and no Staking, it takes the first era to begin at session 1, and throws throughout session 0.
 */
export const Babe = definePallet('Babe', {
  doc: 'Gives each block a slot, and each slot to the next validator in turn.',
}).implement(({ system }, { slotDuration, validators }: BabeConfig) => {
  if (slotDuration <= 0n) throw new TypeError('a slot must be at least one millisecond long')

  /** Blocks can come faster than slots pass. The slot then runs ahead of the clock, so that authors still take turns. */
  function claim(time: bigint): Uint8Array {
    const parentLog = system.preRuntimeLog(ENGINE)
    const slot = max(time / slotDuration, parentLog ? decode(PreDigest, parentLog).value.slot + 1n : 0n)
    const authorityIndex = Number(slot % BigInt(validators().length || 1))
    return encode(PreDigest, { type: 'SecondaryPlain', value: { authorityIndex, slot } })
  }

  return {
    preRuntimeDigest: { engine: ENGINE, create: claim },
    onTimeTravel: () => system.forgetPreRuntimeLog(ENGINE),
    hooks: {
      onInitialize() {
        // A log that does not decode makes this block invalid, or else no block could follow it.
        const log = system.preRuntimeLog(ENGINE)
        if (log) decode(PreDigest, log)
      },
    },
    constants: {
      ExpectedBlockTime: constant(u64, slotDuration, 'How many milliseconds a slot lasts.'),
    },
  }
})
