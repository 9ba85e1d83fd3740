import { errorOf, utf8 } from '../../../core'
import type { CommonConfig } from './config'
import { MAX_NAME_BYTES } from './name'

/** Ids up to this one are set aside for genesis. */
export const RESERVED_IDS = 16_000
export const INITIAL_MODEL_BYTES = 1024

export interface Entry {
  readonly model?: string
  readonly name?: string
  readonly settings?: readonly unknown[]
}

/** An entry only has to fit its types, and its name to parse: the calls' other checks do not apply. */
export function addEntry(config: CommonConfig, title: string, entry: Entry, add: () => unknown): void {
  const { model = '', name = '', settings = [] } = entry
  const refuse = (problem: string): never => {
    throw new Error(`${title} ${problem}`)
  }
  if (utf8(model).length > config.modelBytesBound) refuse(`has a model of more than ${config.modelBytesBound} bytes`)
  if (utf8(name).length > MAX_NAME_BYTES) refuse(`has a name of more than ${MAX_NAME_BYTES} bytes`)
  if (settings.length > config.maxSettingsPerSchema) refuse(`has more than ${config.maxSettingsPerSchema} settings`)
  const error = errorOf(add)
  if (error) refuse(`is refused with ${error}`)
}
