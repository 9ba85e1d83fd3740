/** The runtime API answers with a result, and the RPC methods with its value or an error. */
import { DispatchError, DispatchFailure, type Result, RpcError } from '../../../core'
import type { RuntimeServices } from '../../../runtime'

const RUNTIME_ERROR = 300

export function attempt<T>(read: () => T): Result<T, DispatchError> {
  try {
    return { type: 'Ok', value: read() }
  } catch (failure) {
    if (failure instanceof DispatchFailure) return { type: 'Err', value: failure.error }
    throw failure
  }
}

/** The real node prints the error as Rust's `Debug` does. Its name is lost on the way out of the runtime. */
export function unwrap<T>(runtime: RuntimeServices, outcome: Result<T, DispatchError>): T {
  if (outcome.type === 'Ok') return outcome.value
  const [, index, ...error] = runtime.encode(DispatchError, outcome.value)
  const debug = `Module(ModuleError { index: ${index}, error: [${error.join(', ')}], message: None })`
  throw new RpcError(RUNTIME_ERROR, 'Runtime Error', debug)
}
