import { bool, option, RpcError, text, textOf, u16, utf8 } from '../../../core'
import { apiMethod, type Parts, rpcMethod } from '../../../runtime'
import type { HandleRegistry } from './registry'
import {
  BaseHandle,
  DisplayHandle,
  HandleResponse,
  MAX_BASE_BYTES,
  MAX_DISPLAY_BYTES,
  MsaId,
  PresumptiveSuffixesResponse,
} from './types'

const MAX_SUFFIXES_ASKED = 100

function bytesWithin(max: number, handle: string): Uint8Array {
  const encoded = utf8(handle)
  if (encoded.length > max) throw new RpcError(1, 'InvalidHandle')
  return encoded
}

/** `more` are the methods that a release adds to those that all have. */
export function handlesApis<More>(handles: HandleRegistry, version: number, more: More) {
  const methods = {
    getHandleForMsa: apiMethod(
      { doc: 'An MSA’s handle, in its parts.', args: { msaId: MsaId }, returns: option(HandleResponse) },
      ({ msaId }) => handles.handleOf(msaId),
    ),
    getNextSuffixes: apiMethod(
      {
        doc: 'The suffixes that the next claims of a base or its look-alikes would get, as far as any are left.',
        args: { baseHandle: BaseHandle, count: u16 },
        returns: PresumptiveSuffixesResponse,
      },
      ({ baseHandle, count }) => handles.nextSuffixes(baseHandle, count),
    ),
    getMsaForHandle: apiMethod(
      {
        doc: 'The MSA that has this handle, or a look-alike with the same suffix.',
        args: { displayHandle: DisplayHandle },
        returns: option(MsaId),
      },
      ({ displayHandle }) => handles.msaOf(displayHandle),
    ),
    validateHandle: apiMethod(
      {
        doc: 'Whether a base keeps the rules. It may have no suffix left.',
        args: { baseHandle: BaseHandle },
        returns: bool,
      },
      ({ baseHandle }) => handles.isValid(textOf(baseHandle) ?? ''),
    ),
    ...more,
  }
  return { HandlesRuntimeApi: { version, doc: 'Handles, their holders and their suffixes.', methods } }
}

export function handlesRpc(handles: HandleRegistry): Parts['rpc'] {
  return {
    handles_getHandleForMsa: rpcMethod({ params: { msaId: MsaId }, returns: option(HandleResponse) }, ({ msaId }) =>
      handles.handleOf(msaId),
    ),
    handles_getNextSuffixes: rpcMethod(
      { params: { baseHandle: text, count: option(u16) }, returns: PresumptiveSuffixesResponse },
      ({ baseHandle, count = 1 }) =>
        handles.nextSuffixes(bytesWithin(MAX_BASE_BYTES, baseHandle), Math.min(count, MAX_SUFFIXES_ASKED)),
    ),
    handles_getMsaForHandle: rpcMethod(
      { params: { displayHandle: text }, returns: option(MsaId) },
      ({ displayHandle }) => handles.msaOf(bytesWithin(MAX_DISPLAY_BYTES, displayHandle)),
    ),
    handles_validateHandle: rpcMethod({ params: { baseHandle: text }, returns: bool }, ({ baseHandle }) =>
      handles.isValid(baseHandle),
    ),
  }
}
