/** The commands that print a chain's spec, or a part of its genesis. */
import { Command } from 'commander'
import { encode, genesisHeader, Header, type StateVersion, toHex } from '../../core'
import { codeOf, declaredStateVersion, formatSpec, genesisState, toRaw } from '../../genesis/spec'
import { writePieces } from '../files'
import { findRuntime, loadChain } from '../load-chain'
import { chainOption, wholeNumber } from '../options'
import { print, warn } from '../output'

interface ExportOptions {
  readonly chain: string
  readonly raw?: boolean
}

function exportCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .argument('[output]', 'a file to write, in place of standard output')
    .addOption(chainOption())
    .option('--raw', 'write bytes, not hex')
}

/** With no line end, as Substrate writes it: tools hand the whole output on. */
async function writeBytes(bytes: Uint8Array, output: string | undefined, { raw }: ExportOptions): Promise<void> {
  const content = raw ? bytes : toHex(bytes)
  if (output) await writePieces(output, [content])
  else process.stdout.write(content)
  if (!output && !raw && process.stdout.isTTY) print('')
}

export function buildSpecCommand(): Command {
  return new Command('build-spec')
    .description('print a chain’s spec')
    .addOption(chainOption())
    .option('--raw', 'give the genesis as storage keys and values')
    .option('--disable-default-bootnode', 'has no effect: no boot node is ever added')
    .action(({ chain, raw }: ExportOptions) => {
      const { info, genesis } = loadChain(chain)
      print(formatSpec({ info, genesis: raw ? toRaw(genesis, findRuntime) : genesis }))
    })
}

export function exportGenesisWasmCommand(): Command {
  return exportCommand('export-genesis-wasm', 'print the :code of a chain’s genesis').action(
    (output: string | undefined, options: ExportOptions) => {
      const code = codeOf(loadChain(options.chain).genesis)
      if (!code) throw new Error('the chain spec has no :code')
      return writeBytes(code, output, options)
    },
  )
}

export function exportGenesisStateCommand(): Command {
  return exportCommand('export-genesis-state', 'print the genesis header of any chain’s raw spec')
    .alias('export-genesis-head')
    .option('--state-version <0|1>', 'the trie’s layout (default: what the code declares)', wholeNumber(0, 1))
    .action((output: string | undefined, options: ExportOptions & { readonly stateVersion?: StateVersion }) => {
      const { genesis } = loadChain(options.chain)
      const version = options.stateVersion ?? declaredStateVersion(genesis)
      if (version === undefined)
        warn('The code’s state version cannot be read, so 1 is used. Set it with --state-version.')
      return writeBytes(
        encode(Header, genesisHeader(genesisState(genesis, version ?? 1, findRuntime))),
        output,
        options,
      )
    })
}
