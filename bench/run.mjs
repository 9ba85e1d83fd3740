// Prints the median of each measurement, and its range. Signatures, fees, events and roots are all real.
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { inProcess, networks } from './in-process.mjs'
import { oneJestFile } from './jest-file.mjs'
import { longChain, manyAccounts } from './scale.mjs'
import { served } from './served.mjs'
import { stalls } from './stalls.mjs'

const PARTS = {
  served,
  chains: inProcess,
  networks,
  jest: oneJestFile,
  accounts: manyAccounts,
  pruning: longChain,
  stalls,
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: 'served,chains,networks,jest' } },
})
const chosen = values.only.split(',')
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name))
if (unknown !== undefined) throw new Error(`there is no part ${unknown}, only ${Object.keys(PARTS).join(', ')}`)

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`)
for (const name of chosen) await PARTS[name](positionals[0])
