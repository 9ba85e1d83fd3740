/** Handles as of Frequency v2.0.1. */
import { bool, NO_BYTES, struct, textOf, u16, utf8, ZERO_WEIGHT } from '../../../../core'
import { apiMethod, type Benchmarks, type BenchmarksLike, textBytes } from '../../../../runtime'
import type { HandlesConfig } from '../config'
import { declared } from '../declaration'
import { handlesApis } from '../endpoints'
import { handlesParts, type HandlesServices } from '../parts'
import { HandleRegistry } from '../registry'
import type { Alphabet } from '../text/alphabet'
import { tidied } from '../text/display'
import { BaseHandle, COMMON } from '../types'

/** As measured for Frequency v2.0.1. */
const WEIGHTS = {
  claimHandle: (bytes: number) => ({ time: 113_862_769 + 107_291 * bytes, proof: 4019, reads: 3, writes: 3 }),
  changeHandle: (bytes: number) => ({ time: 123_307_162 + 127_191 * bytes, proof: 4019, reads: 3, writes: 4 }),
  retireHandle: () => ({ time: 26_620_000, proof: 4019, reads: 2, writes: 2 }),
  validateRetireHandle: () => ({ time: 13_385_000, proof: 4019, reads: 2 }),
} satisfies Benchmarks

export interface HandlesV2Config extends HandlesConfig {
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

/** Of Unicode's General Punctuation it allows only the two zero-width joiners, and canonical forms drop them. */
export const WITH_JOINERS_ONLY: Alphabet = {
  punctuation: [0x200c, 0x200d],
  blanks: /[\p{White_Space}\p{Join_Control}]/u,
}

const CheckHandleResponse = struct(`${COMMON}::CheckHandleResponse`, {
  baseHandle: textBytes,
  canonicalBase: textBytes,
  suffixIndex: u16,
  suffixesAvailable: bool,
  valid: bool,
})

const INVALID = { canonicalBase: NO_BYTES, suffixIndex: 0, suffixesAvailable: false, valid: false }

export const Handles = declared.implement((pallet, config: HandlesV2Config) => {
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const handles = new HandleRegistry(pallet, config, WITH_JOINERS_ONLY)
  const shared = handlesParts(pallet, config, weights, handles)

  const checkHandle = apiMethod(
    {
      doc: 'Whether a base keeps the rules, and how a claim would spell it.',
      args: { baseHandle: BaseHandle },
      returns: CheckHandleResponse,
    },
    ({ baseHandle }) => {
      const base = textOf(baseHandle) ?? ''
      if (!handles.isValid(base)) return { baseHandle, ...INVALID }
      const standing = handles.standing(base)
      // As on the real chain, this compares the index with the highest suffix, not with how many there are.
      const suffixesAvailable = standing.suffixIndex < config.suffixMax
      return { baseHandle: utf8(tidied(base)), ...standing, suffixesAvailable, valid: true }
    },
  )

  const ofRetiring = weights.validateRetireHandle()
  const provides: HandlesServices = {
    ...shared.provides,
    extension: {
      ...shared.provides.extension,
      weight: (call) => (call.pallet === pallet.name && call.name === 'retireHandle' ? ofRetiring : ZERO_WEIGHT),
    },
  }

  return { ...shared, runtimeApis: handlesApis(handles, 3, { checkHandle }), provides }
})
