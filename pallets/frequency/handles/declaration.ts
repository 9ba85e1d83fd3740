import { blake2_128Concat, BlockNumber, bytes, doubleMap, map, tuple, twox64Concat, u16 } from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'
import { CanonicalBase, DisplayHandle, MsaId, Suffix } from './types'

export const declared = definePallet('Handles', {
  doc: 'Names for MSAs. The user picks a base, and the chain adds a suffix that no look-alike of it has had.',
  storage: {
    CanonicalBaseHandleAndSuffixToMSAId: doubleMap(blake2_128Concat(CanonicalBase), twox64Concat(Suffix), MsaId, {
      doc: 'The MSA that holds each handle.',
    }),
    MSAIdToDisplayName: map(twox64Concat(MsaId), tuple(DisplayHandle, BlockNumber), {
      doc: 'Each MSA’s handle, and the block in which the claim for it expires.',
    }),
    CanonicalBaseHandleToSuffixIndex: map(blake2_128Concat(CanonicalBase), tuple(u16, u16), {
      doc: 'The place in its sequence of the suffix that a base gave out last, and the lowest suffix at that time.',
    }),
  },
  events: {
    HandleClaimed: event('An MSA took a handle.', { msaId: MsaId, handle: bytes }),
    HandleRetired: event('An MSA gave up its handle.', { msaId: MsaId, handle: bytes }),
  },
  errors: {
    InvalidHandleEncoding: 'The handle is not UTF-8.',
    InvalidHandleByteLength: 'The base has more than 32 bytes.',
    InvalidHandleCharacterLength: 'The base or its canonical form has fewer than 3 or more than 20 characters.',
    HandleIsNotAllowed: 'The base looks like a reserved word.',
    HandleContainsBlockedCharacters: 'The base has one of " # % ( ) , . / : ; < > @ \\ ` { } in it.',
    HandleDoesNotConsistOfSupportedCharacterSets: 'The canonical form has a character from outside the allowed ranges.',
    SuffixesExhausted: 'The base and its look-alikes have used up all suffixes.',
    InvalidMessageSourceAccount: 'The key controls no MSA.',
    InvalidSignature: 'The owner’s key did not sign the payload.',
    MSAHandleAlreadyExists: 'The MSA has a handle already.',
    MSAHandleDoesNotExist: 'The MSA has no handle.',
    ProofHasExpired: 'The payload’s expiration is this block or an earlier one.',
    ProofNotYetValid: 'The payload’s expiration lies beyond the mortality window.',
    HandleWithinMortalityPeriod: 'The claim for the handle has yet to expire.',
    InvalidHandle: 'The stored handle is not a base, a dot and a suffix.',
  },
})

export type HandlesContext = ContextOf<typeof declared>
