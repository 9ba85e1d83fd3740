import {
  alias,
  BlockNumber,
  boundedBytes,
  bytes,
  eip712,
  type PayloadFormat,
  struct,
  u16,
  u64,
  type Value,
  vec,
} from '../../../core'
import { textBytes } from '../../../runtime'

export const COMMON = 'common_primitives::handles'

export const MAX_BASE_BYTES = 32
export const MAX_DISPLAY_BYTES = MAX_BASE_BYTES + '.65535'.length

export const MsaId = alias('MessageSourceId', u64)
export const Suffix = alias('HandleSuffix', u16)

/** What the user chose, such as `Willow`. */
export const BaseHandle = boundedBytes(MAX_BASE_BYTES)
/** What all its look-alikes share, such as `w1110w`. */
export const CanonicalBase = boundedBytes(MAX_BASE_BYTES)
/** A base with its suffix, such as `Willow.42`. */
export const DisplayHandle = boundedBytes(MAX_DISPLAY_BYTES)

/** What a key of the MSA signs. */
export const ClaimHandlePayload = struct(
  { path: `${COMMON}::ClaimHandlePayload`, params: { BlockNumber } },
  { baseHandle: bytes, expiration: BlockNumber },
)
export type ClaimHandlePayload = Value<typeof ClaimHandlePayload>

export const CLAIM_FORMAT: PayloadFormat<ClaimHandlePayload> = {
  scale: ClaimHandlePayload,
  typed: eip712.mapped(
    eip712.struct('ClaimHandlePayload', { handle: eip712.string, expiration: eip712.uint(32) }),
    ({ baseHandle, expiration }: ClaimHandlePayload) => ({ handle: baseHandle, expiration }),
  ),
}

export const HandleResponse = struct(`${COMMON}::HandleResponse`, {
  baseHandle: textBytes,
  canonicalBase: textBytes,
  suffix: Suffix,
})
export type HandleResponse = Value<typeof HandleResponse>

export const PresumptiveSuffixesResponse = struct(`${COMMON}::PresumptiveSuffixesResponse`, {
  baseHandle: textBytes,
  suffixes: vec(Suffix),
})
export type PresumptiveSuffixesResponse = Value<typeof PresumptiveSuffixesResponse>
