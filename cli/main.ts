#!/usr/bin/env node
import { Command } from 'commander'
import { cryptoReady, messageOf } from '../core'
import { VERSION } from '../node'
import { keyCommand } from './commands/key'
import { addNetworkCommands } from './commands/network'
import { buildSpecCommand, exportGenesisStateCommand, exportGenesisWasmCommand } from './commands/spec'
import { startCommand } from './commands/start'
import { storeCommands } from './commands/store'
import { guardOutput, printable, warn } from './output'

guardOutput()

const program = new Command('palletry')
  .description('Substrate chains in TypeScript, for development and testing')
  .version(VERSION)
  .hook('preAction', cryptoReady)
  .addCommand(startCommand())
  .addCommand(buildSpecCommand())
  .addCommand(exportGenesisStateCommand())
  .addCommand(exportGenesisWasmCommand())
  .addCommand(keyCommand())
addNetworkCommands(program)
for (const command of storeCommands()) program.addCommand(command)

program.parseAsync().catch((error: unknown) => {
  warn(`error: ${printable(messageOf(error))}`)
  process.exitCode = 1
})
