import { blake2AsHex } from '@polkadot/util-crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { palletry, scratchFolder, start } from '../support/cli'

function saved(content: string | Uint8Array): string {
  const path = join(scratchFolder(), 'spec.json')
  writeFileSync(path, content)
  return path
}

const plain = palletry('build-spec').stdout
const raw = palletry('build-spec', '--raw').stdout

test('a spec, its raw form and the built-in chain have one genesis', async () => {
  expect(palletry('build-spec', '--raw', '--chain', saved(plain)).stdout).toBe(raw)
  const node = await start(['--chain', saved(raw)])
  expect(await node.rpc('chain_getBlockHash', 0)).toBe(blake2AsHex(palletry('export-genesis-state').stdout))
})

test('a balance above 2^53 stays exact', () => {
  const edited = plain.replace('1152921504606846976', '1152921504606846977')
  expect(palletry('build-spec', '--raw', '--chain', saved(edited)).stdout).toContain('01000000000000100000000000000000')
  expect(raw).not.toContain('01000000000000100000000000000000')
})

test('the exported code is well-formed Wasm', () => {
  expect(WebAssembly.validate(Buffer.from(palletry('export-genesis-wasm').stdout.slice(2), 'hex'))).toBe(true)
})

test('a spec with real Wasm has a genesis header, and cannot be started', () => {
  const spec = JSON.parse(raw)
  spec.genesis.raw.top['0x3a636f6465'] = `0x52bc537646db8e05${'00'.repeat(40)}`
  const chain = saved(JSON.stringify(spec))
  const [zero, one] = ['0', '1'].map((version) =>
    palletry('export-genesis-state', '--chain', chain, '--state-version', version),
  )
  expect(zero.stdout).toMatch(/^0x0{66}[0-9a-f]{130}$/)
  expect(zero.stdout).not.toBe(one.stdout)
  expect(palletry('start', '--chain', chain)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('executes no Wasm'),
  })
})
