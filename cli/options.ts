import { InvalidArgumentError, Option } from 'commander'
import { existsSync } from 'node:fs'
import { CHAIN_NAMES } from '../genesis/chains'

export const DEFAULT_CHAIN = 'frequency'

export function chainOption(): Option {
  return (
    new Option('--chain <name|file>', `${CHAIN_NAMES.join(', ')}, a chain spec, or a module that exports a runtime`)
      .default(DEFAULT_CHAIN)
      // Substrate's name for a node's own development chain.
      .argParser((chain) => (chain === 'dev' && !existsSync(chain) ? DEFAULT_CHAIN : chain))
  )
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const number = /^\d+$/.test(text) ? Number(text) : NaN
    if (!(number >= least && number <= most))
      throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`)
    return number
  }
}

/** Like commander's `choices`, in any letter case. */
export function oneOf<T extends string>(choices: readonly T[]): (text: string) => T {
  return (text) => {
    const choice = choices.find((each) => each === text.toLowerCase())
    if (!choice) throw new InvalidArgumentError(`It must be one of ${choices.join(', ')}.`)
    return choice
  }
}
