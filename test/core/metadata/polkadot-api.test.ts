import { execFileSync } from 'node:child_process'
import { toHex } from '../../../core'
import { encodeMetadata } from '../../../core/metadata'
import { builtIn, CHAIN_NAMES } from '../../../genesis'
import { developmentGenesis, runtimeOf } from '../../../runtime'

// In a process of its own, since jest cannot load the library.
const SCRIPT = `
  import { metadata, unifyMetadata } from '@polkadot-api/substrate-bindings'
  import { json } from 'node:stream/consumers'
  const read = (await json(process.stdin)).map((hex) => {
    const decoded = metadata.dec(hex)
    const { version, pallets } = unifyMetadata(decoded)
    const isSame = Buffer.from(metadata.enc(decoded)).toString('hex') === hex.slice(2)
    return { isSame, version, indices: Object.fromEntries(pallets.map(({ name, index }) => [name, index])) }
  })
  console.log(JSON.stringify(read))`

test('polkadot-api’s codec reads each chain’s metadata in each version, and writes the same bytes', () => {
  const cases = [...new Set(CHAIN_NAMES.map(builtIn))].flatMap((definition) => {
    const runtime = runtimeOf(definition!)
    const indices = Object.fromEntries(Object.entries(definition!.layout).map(([name, [index]]) => [name, index]))
    return [14, 15, 16].map((version) => ({
      hex: toHex(runtime.read(developmentGenesis(runtime), () => encodeMetadata(runtime.description, version))),
      expected: { isSame: true, version, indices },
    }))
  })
  const options = { cwd: __dirname, input: JSON.stringify(cases.map(({ hex }) => hex)), encoding: 'utf8' } as const
  const read = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', SCRIPT], options))
  expect(read).toEqual(cases.map(({ expected }) => expected))
}, 60_000)
