/** Stands in for the validators' attempt to compile new code. */
import { unpackCode } from '../../../core'
import { MAX_CODE_SIZE, type ValidationCode } from '../../../runtime/parachains'

declare const WebAssembly: { validate(module: Uint8Array): boolean }

/** Whether `code` is a valid Wasm module, as it is or compressed. */
export function isWellFormed(code: ValidationCode): boolean {
  const module = unpackCode(code, 4 * MAX_CODE_SIZE)
  return module !== undefined && WebAssembly.validate(module)
}
