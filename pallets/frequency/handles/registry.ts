import { decode, NO_BYTES, textOf, twox64, u64, utf8 } from '../../../core'
import type { MsaId } from '../msa'
import type { HandlesConfig } from './config'
import type { HandlesContext } from './declaration'
import { Pcg32 } from './pcg'
import type { Alphabet } from './text/alphabet'
import { canonicalOf } from './text/canonical'
import { displayOf, parseDisplay } from './text/display'
import { faultOf } from './text/rules'
import { type ClaimHandlePayload, type HandleResponse, MAX_BASE_BYTES, type PresumptiveSuffixesResponse } from './types'

/**
 * The first `count` suffixes that a canonical base gives out, or all that it has. They are a Fisher-Yates shuffle of
 * the range, from the top down, which the base seeds.
 */
export function suffixesOf(
  canonical: string,
  { suffixMin, suffixMax }: Pick<HandlesConfig, 'suffixMin' | 'suffixMax'>,
  count: number,
): number[] {
  const random = new Pcg32(decode(u64, twox64(utf8(`${canonical}\0\0\0\0`))))
  const moved = new Map<number, number>()
  const suffixes: number[] = []
  for (let top = suffixMax; top >= suffixMin && suffixes.length < count; top--) {
    const drawn = suffixMin + random.below(top - suffixMin + 1)
    suffixes.push(moved.get(drawn) ?? drawn)
    moved.set(drawn, moved.get(top) ?? top)
  }
  return suffixes
}

const MAX_INDEX = 0xffff

/** A canonical form can outgrow its base. As on the real chain, all that are too long share the empty key. */
function keyOf(canonical: string): Uint8Array {
  const key = utf8(canonical)
  return key.length <= MAX_BASE_BYTES ? key : NO_BYTES
}

/** Which MSA has which handle, and how far each base has got in its suffixes. */
export class HandleRegistry {
  constructor(
    private readonly pallet: HandlesContext,
    private readonly config: HandlesConfig,
    private readonly alphabet: Alphabet,
  ) {}

  handleOf(msaId: MsaId): HandleResponse | undefined {
    const [display] = this.pallet.storage.MSAIdToDisplayName.get(msaId) ?? []
    const handle = display && parseDisplay(textOf(display) ?? '')
    if (!handle) return undefined
    return {
      baseHandle: utf8(handle.base),
      canonicalBase: keyOf(canonicalOf(handle.base, this.alphabet)),
      suffix: handle.suffix,
    }
  }

  /** Any look-alike of the base finds the MSA. */
  msaOf(display: Uint8Array): MsaId | undefined {
    const handle = parseDisplay(textOf(display) ?? '')
    const holders = this.pallet.storage.CanonicalBaseHandleAndSuffixToMSAId
    return handle && holders.get(keyOf(canonicalOf(handle.base, this.alphabet)), handle.suffix)
  }

  /** The base need not be one that can be claimed. */
  nextSuffixes(baseHandle: Uint8Array, count: number): PresumptiveSuffixesResponse {
    const canonical = canonicalOf(textOf(baseHandle) ?? '', this.alphabet)
    const index = this.#nextIndex(keyOf(canonical)) ?? 0
    return { baseHandle, suffixes: suffixesOf(canonical, this.config, index + count).slice(index) }
  }

  /** Whether the base keeps the rules. A valid one may still have no suffix left. */
  isValid(base: string): boolean {
    return utf8(base).length <= MAX_BASE_BYTES && !faultOf(base, this.alphabet)
  }

  /** What the base shares with its look-alikes, and how many of their suffixes are gone. */
  standing(base: string): { canonicalBase: Uint8Array; suffixIndex: number } {
    const canonicalBase = keyOf(canonicalOf(base, this.alphabet))
    return { canonicalBase, suffixIndex: this.#nextIndex(canonicalBase) ?? 0 }
  }

  claim(msaId: MsaId, { baseHandle, expiration }: ClaimHandlePayload): void {
    const { storage, ensure, fail, emit } = this.pallet
    ensure(!storage.MSAIdToDisplayName.has(msaId), 'MSAHandleAlreadyExists')
    const base = textOf(baseHandle) ?? fail('InvalidHandleEncoding')
    const fault = faultOf(base, this.alphabet)
    if (fault) fail(fault)

    const canonical = canonicalOf(base, this.alphabet)
    const key = keyOf(canonical)
    const index = this.#nextIndex(key) ?? fail('SuffixesExhausted')
    const suffix = suffixesOf(canonical, this.config, index + 1)[index] ?? fail('SuffixesExhausted')
    const handle = utf8(displayOf({ base, suffix }))
    storage.CanonicalBaseHandleAndSuffixToMSAId.set(key, suffix, msaId)
    storage.CanonicalBaseHandleToSuffixIndex.set(key, [index, this.config.suffixMin])
    storage.MSAIdToDisplayName.set(msaId, [handle, expiration])
    emit('HandleClaimed', { msaId, handle })
  }

  /** The suffix is not given out again. */
  retire(msaId: MsaId): void {
    const { storage, fail, emit } = this.pallet
    const [handle] = storage.MSAIdToDisplayName.take(msaId) ?? fail('MSAHandleDoesNotExist')
    const { base, suffix } = parseDisplay(textOf(handle) ?? fail('InvalidHandleEncoding')) ?? fail('InvalidHandle')
    storage.CanonicalBaseHandleAndSuffixToMSAId.remove(keyOf(canonicalOf(base, this.alphabet)), suffix)
    emit('HandleRetired', { msaId, handle })
  }

  #nextIndex(key: Uint8Array): number | undefined {
    const last = this.pallet.storage.CanonicalBaseHandleToSuffixIndex.get(key)
    if (!last) return 0
    const [index, suffixMin] = last
    if (suffixMin !== this.config.suffixMin) return 0
    return index < MAX_INDEX ? index + 1 : undefined
  }
}
