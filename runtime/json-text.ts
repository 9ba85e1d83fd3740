/** JSON whose integers stay exact: those above 2^53 are bigints. The slower library only runs when there are some. */
import { lazy } from './support'

const lossless = lazy(() => require('lossless-json') as typeof import('lossless-json'))

const MAY_HAVE_LARGE_INTEGER = /(?:^|[:,[])\s*-?\d{16}/

function exactNumber(literal: string): number | bigint {
  const number = Number(literal)
  return Number.isSafeInteger(number) || !/^-?\d{1,100}$/.test(literal) ? number : BigInt(literal)
}

/** Throws a `SyntaxError`. */
export function parseJson(text: string): unknown {
  const approximate: unknown = JSON.parse(text)
  if (!MAY_HAVE_LARGE_INTEGER.test(text)) return approximate
  try {
    return lossless().parse(text, null, { parseNumber: exactNumber, onDuplicateKey: ({ newValue }) => newValue })
  } catch (cause) {
    throw new SyntaxError('the JSON is nested too deeply', { cause })
  }
}

export function stringifyJson(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(value, null, indent)
  } catch {
    return lossless().stringify(value, null, indent) as string
  }
}
