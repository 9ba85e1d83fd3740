import { decode, fromHex, Overlay, State, StateUnavailable, toHex, u32, utf8 } from '../../core'
import { Executor, RuntimeTrap } from '../../wasm/executor'
import { assemble, script } from './support'

const ALLOCATOR = `
  (import "env" "ext_allocator_malloc_version_1" (func $malloc (param i32) (result i32)))
  (import "env" "ext_allocator_free_version_1" (func $free (param i32)))
`

/** A runtime whose `run` returns the i32 that `body` leaves. */
async function returning(body: string, more = '', memory?: string) {
  const run = `(func (export "run") (param i32 i32) (result i64) (local $it i32)
    (i32.store (i32.const 0) (block (result i32) ${body})) (i64.const ${4 * 2 ** 32}))`
  const executor = new Executor(await assemble(`${ALLOCATOR} ${more} ${run}`, memory))
  return (options?, input = new Uint8Array()) =>
    decode(u32, executor.call(new Overlay(State.empty), 'run', input, options))
}

describe('the allocator', () => {
  test.each([
    [0, 8],
    [8, 8],
    [9, 16],
    [1000, 1024],
    [2 ** 20 + 1, 2 ** 21],
  ])('gives %i bytes a block of %i, after a header of 8', async (size, block) => {
    const run = await returning(
      `(local.set $it (call $malloc (i32.const ${size}))) (i32.sub (call $malloc (i32.const 1)) (local.get $it))`,
    )
    expect(run()).toBe(block + 8)
  })

  test('uses a freed block again', async () => {
    const run = await returning(
      `(call $free (local.tee $it (call $malloc (i32.const 100)))) (i32.eq (local.get $it) (call $malloc (i32.const 128)))`,
    )
    expect(run()).toBe(1)
  })

  test.each([
    ['(call $malloc (i32.const 33554433))', 'asked for 33554433 bytes'],
    ['(call $malloc (i32.const -1))', 'asked for 4294967295 bytes'],
    ['(call $free (local.get 0)) (call $free (local.get 0)) (i32.const 0)', 'not allocated'],
    ['(call $free (i32.const 0)) (i32.const 0)', 'not allocated'],
    ['(loop (drop (call $malloc (i32.const 33554432))) (br 0)) (i32.const 0)', 'more than 1073741824 bytes of memory'],
  ])('refuses %s', async (body, cause) => {
    expect(await returning(body)).toThrow(cause)
  })

  test('takes an input that is larger than the first memory', async () => {
    const run = await returning('(i32.load8_u (i32.add (local.get 0) (i32.sub (local.get 1) (i32.const 1))))')
    expect(run({}, new Uint8Array(1e6).fill(7))).toBe(7)
  })

  test('follows a memory that the runtime has grown, up to the limit', async () => {
    expect((await returning('(drop (memory.grow (i32.const 3))) (call $free (local.get 0)) (memory.size)'))()).toBe(5)
    expect((await returning('(memory.grow (i32.const 20000))'))()).toBe(2 ** 32 - 1)
  })
})

test.each(['', '(data (i32.const 1024) "\\05")'])(
  'no call sees what an earlier one left in memory %s',
  async (data) => {
    const raise = (at: number) =>
      `(i32.store (i32.const ${at}) (i32.add (i32.load (i32.const ${at})) (i32.const 1))) (i32.load (i32.const ${at}))`
    const run = await returning(`${raise(1024)} ${raise(60_000)} (i32.add)`, data)
    expect([run(), run()]).toEqual(data ? [7, 7] : [2, 2])
  },
)

test('nor does it see the globals of one that trapped', async () => {
  const body = '(if (local.get 1) (then (global.set $stack (i32.const 1)) (unreachable))) (global.get $stack)'
  const run = await returning(body, '(global $stack (mut i32) (i32.const 9))')
  expect(() => run({}, Uint8Array.of(1))).toThrow(RuntimeTrap)
  expect(run()).toBe(9)
})

test('a loop ends at the time limit, and a recursion at the stack’s', async () => {
  const loop = await returning('(loop (br_if 0 (local.get 1))) (i32.const 3)')
  expect(() => loop({ milliseconds: 50 }, Uint8Array.of(1))).toThrow('stopped in run: it ran for over 50 ms')
  expect(loop({ milliseconds: 10_000 })).toBe(3)
  expect(await returning('(call $deeper)', '(func $deeper (result i32) (call $deeper))')).toThrow('call stack')
})

test('a panic shows its message', async () => {
  const log = '(import "env" "ext_logging_log_version_1" (func $log (param i32 i64 i64)))\n (data (i32.const 8) "oops")'
  const run = await returning(
    `(call $log (i32.const 0) (i64.const 0) (i64.const ${4 * 2 ** 32 + 8})) (unreachable)`,
    log,
  )
  expect(run).toThrow('the runtime stopped in run: oops')
  await expect(script([['panic_handler_abort_on_panic_1', [toHex(utf8('no luck'))]]])).rejects.toThrow('no luck')
})

test('an unknown import fails by its name, and only when it is called', async () => {
  const run = await returning(
    '(if (local.get 1) (then (call $odd))) (i32.const 1)',
    '(import "env" "ext_odd_version_1" (func $odd))\n',
  )
  expect(run()).toBe(1)
  expect(() => run({}, Uint8Array.of(1))).toThrow('the host function ext_odd_version_1')
})

test('a call that traps leaves no write, and state that cannot be had is no trap', async () => {
  const overlay = new Overlay(State.empty)
  const steps = script(
    [
      ['storage_set_1', ['0x01', '0x02']],
      ['storage_start_transaction_1', []],
      ['odd_1', []],
    ],
    overlay,
  )
  await expect(steps).rejects.toThrow(RuntimeTrap)
  expect(overlay.changes().top.size).toBe(0)
  expect(() => overlay.commit()).toThrow('no storage transaction')

  const gone = State.stored(new Uint8Array(32), () => {
    throw new StateUnavailable('gone')
  })
  await expect(script([['storage_get_1', ['0x01'], 'span']], new Overlay(gone))).rejects.toThrow(StateUnavailable)
})

test('what is no runtime is named', async () => {
  const whole = await assemble('(func (export "run") (result i64) (i64.const -1))')
  const cases = [
    [utf8('{}'), 'no runtime'],
    [whole.subarray(0, -3), 'no runtime'],
    [fromHex('0x52bc537646db8e0528b52ffd00'), 'the code is broken'],
    [new Uint8Array(50 * 2 ** 20 + 1), 'more than 52428800 bytes'],
    [await assemble('', '(memory 1)'), 'imports no memory'],
    [await assemble('', '(import "env" "memory" (memory 20000))'), 'no runtime'],
    [await assemble('(func $start (loop (br 0))) (start $start)'), 'a start function'],
  ] as const
  for (const [code, cause] of cases) expect(() => new Executor(code)).toThrow(cause)
  const call = (method: string) => () => new Executor(whole).call(new Overlay(State.empty), method, new Uint8Array())
  expect(call('toString')).toThrow('the runtime has no "toString"')
  expect(call('run')).toThrow('outside its memory')
})
