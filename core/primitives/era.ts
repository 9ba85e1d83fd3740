import { CodecError, enumOf, mapped, type Type, u8, type Variant } from '../codec'

/** The blocks in which a transaction is valid. Undefined is immortal. */
export type Era = { readonly period: number; readonly phase: number } | undefined

const SHORTEST_PERIOD = 4
const LONGEST_PERIOD = 2 ** 16

/** The phase has 12 bits, so long periods count it in steps. */
function phaseStep(period: number): number {
  return Math.max(period >> 12, 1)
}

/** An era that starts at the block `current`, or just before, and lasts about `blocks`. */
export function mortalEra(blocks: number, current: number): Era {
  const period = Math.min(Math.max(2 ** Math.ceil(Math.log2(blocks)), SHORTEST_PERIOD), LONGEST_PERIOD)
  return { period, phase: (current % period) - ((current % period) % phaseStep(period)) }
}

export function eraBirth(era: Era, current: number): number {
  if (!era) return 0
  const sincePhase = Math.max(current - era.phase, 0)
  return sincePhase - (sincePhase % era.period) + era.phase
}

function checked({ period, phase }: NonNullable<Era>): NonNullable<Era> {
  const isPeriod = period >= SHORTEST_PERIOD && period <= LONGEST_PERIOD && Number.isInteger(Math.log2(period))
  const isPhase = phase >= 0 && phase < period && phase % phaseStep(period) === 0
  if (!isPeriod || !isPhase) throw new CodecError(`no era has period ${period}, phase ${phase}`)
  return { period, phase }
}

// The metadata spells the first byte out as 256 variants.
const EraBytes = enumOf('sp_runtime::generic::era::Era', [
  { name: 'Immortal', index: 0, payload: null },
  ...Array.from({ length: 255 }, (_, index) => ({ name: `Mortal${index + 1}`, index: index + 1, payload: u8 })),
])

export const Era: Type<Era> = mapped(EraBytes, {
  to(era: Era): Variant {
    if (!era) return { type: 'Immortal' }
    const { period, phase } = checked(era)
    const packed = (Math.log2(period) - 1) | ((phase / phaseStep(period)) << 4)
    return { type: `Mortal${packed & 0xff}`, value: packed >> 8 }
  },
  from({ type, value }): Era {
    if (type === 'Immortal') return undefined
    const packed = Number(type.slice('Mortal'.length)) | ((value as number) << 8)
    const period = 2 << (packed & 15)
    return checked({ period, phase: (packed >> 4) * phaseStep(period) })
  },
})
