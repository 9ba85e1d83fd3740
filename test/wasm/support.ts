import wabt from 'wabt'
import { concatBytes, encode, fromHex, type Hex, Overlay, State, toHex, u32 } from '../../core'
import { type CallOptions, Executor } from '../../wasm/executor'

const tools = wabt()

export async function assemble(body: string, memory = '(import "env" "memory" (memory 2))'): Promise<Uint8Array> {
  const imports = body.match(/\(import .*\n/g) ?? []
  const rest = body.replace(/\(import .*\n/g, '')
  const text = `(module ${imports.join('')} ${memory} (global (export "__heap_base") i32 (i32.const 65536)) ${rest})`
  return (await tools).parseWat('test.wat', text).toBinary({}).buffer
}

/** Bytes are passed with their length, `{ at }` by their address alone, and a number as an i32. */
type Argument = Hex | { at: Hex } | number
/** A result is the bytes of a span, so many bytes at an address, or an i32. */
export type Step = [name: string, args: Argument[], returns?: 'span' | 'i32' | number]

/** Makes a runtime that calls host functions in turn, and returns the result of the last. */
export async function script(steps: Step[], overlay = new Overlay(State.empty), options?: CallOptions): Promise<Hex> {
  const data: Uint8Array[] = []
  function argument(value: Argument): string {
    if (typeof value === 'number') return `(i32.const ${value})`
    const address = 1024 + concatBytes(data).length
    const bytes = fromHex(typeof value === 'string' ? value : value.at)
    data.push(bytes)
    return typeof value === 'string' ? `(i64.const ${bytes.length * 2 ** 32 + address})` : `(i32.const ${address})`
  }
  const imports = steps.map(([name, args, returns], index) => {
    const params = args.map((each) => (typeof each === 'string' ? 'i64' : 'i32')).join(' ')
    const result = returns === undefined ? '' : returns === 'span' ? 'i64' : 'i32'
    return `(import "env" "ext_${name.replace(/_(\d)$/, '_version_$1')}" (func $${index} (param ${params}) (result ${result})))\n`
  })
  const calls = steps.map(([, args, returns], index) => {
    const call = `(call $${index} ${args.map(argument).join(' ')})`
    if (returns === undefined) return call
    if (returns === 'i32') return `(i32.store (i32.const 0) ${call}) (local.set $out (i64.const ${4 * 2 ** 32}))`
    return `(local.set $out ${returns === 'span' ? call : `(i64.or (i64.const ${returns * 2 ** 32}) (i64.extend_i32_u ${call}))`})`
  })
  const code = await assemble(`${imports.join('')}
    (data (i32.const 1024) "${toHex(concatBytes(data)).slice(2).replace(/../g, '\\$&')}")
    (func (export "run") (param i32 i32) (result i64) (local $out i64) ${calls.join(' ')} (local.get $out))`)
  return toHex(new Executor(code).call(overlay, 'run', new Uint8Array(), options))
}

export const i32 = (number: number) => toHex(encode(u32, number))
