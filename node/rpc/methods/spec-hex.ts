import { bytes, fromJson, hexBytes, toJson, type Type, withJson } from '../../../runtime'

/** The new JSON-RPC counts the empty string as hex, and polkadot-api sends it. */
function orEmpty<T>(type: Type<T>): Type<T> {
  return withJson(type, {
    to: (value) => toJson(type, value),
    from: (json) => fromJson(type, json === '' ? '0x' : json),
  })
}

export const SpecBytes = orEmpty(bytes)
export const SpecHex = orEmpty(hexBytes)
