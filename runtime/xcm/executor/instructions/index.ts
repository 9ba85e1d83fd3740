import type { Variant } from '../../../../core'
import type { Instruction } from '../../types'
import type { Handlers, Machine } from '../machine'
import { assetInstructions } from './assets'
import { controlInstructions } from './control'
import { queryInstructions } from './queries'
import { remoteInstructions } from './remote'
import { transferInstructions } from './transfers'

const HANDLERS: Handlers = {
  ...assetInstructions,
  ...transferInstructions,
  ...controlInstructions,
  ...queryInstructions,
  ...remoteInstructions,
}

export function runInstruction(machine: Machine, instruction: Instruction): void {
  HANDLERS[instruction.type](machine, (instruction as Variant).value as never)
}
