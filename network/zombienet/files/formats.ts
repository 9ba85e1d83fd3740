/** A network file is TOML, JSON or YAML. Integers stay exact in each. */
import { extname } from 'node:path'
import { messageOf, parseJson } from '../../../runtime'
import { FileError, type Rendered } from './template'

function parseToml(file: Rendered): unknown {
  const { parse, TomlError } = require('smol-toml') as typeof import('smol-toml')
  try {
    return parse(file.text, { integersAsBigInt: 'asNeeded' })
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause
    const reason = cause.message.split('\n')[0]?.replace('Invalid TOML document: ', '')
    throw new FileError(`${file.placeOf(cause.line, cause.column)}: ${reason}`, { cause })
  }
}

function parseYaml(file: Rendered): unknown {
  const { parse, YAMLError } = require('yaml') as typeof import('yaml')
  const exact = (_: unknown, value: unknown): unknown =>
    typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value
  try {
    return parse(file.text, exact, { intAsBigInt: true, merge: true, logLevel: 'error' })
  } catch (cause) {
    const { line = 1, col = 1 } = (cause instanceof YAMLError && cause.linePos?.[0]) || {}
    const reason = messageOf(cause).replace(/ at line \d+, column[^]*/, '')
    throw new FileError(`${file.placeOf(line, col)}: ${reason}`, { cause })
  }
}

/** Node does not always say where JSON is wrong. The exact parser does. */
function parseJsonFile(file: Rendered): unknown {
  try {
    return parseJson(file.text)
  } catch (cause) {
    let reason = messageOf(cause)
    try {
      ;(require('lossless-json') as typeof import('lossless-json')).parse(file.text)
    } catch (located) {
      if (located instanceof SyntaxError) reason = located.message
    }
    const before = file.text.slice(0, Number(/ at position (\d+)/.exec(reason)?.[1] ?? 0)).split('\n')
    const place = file.placeOf(before.length, (before.at(-1) as string).length + 1)
    throw new FileError(`${place}: ${reason.replace(/ at position \d+/, '')}`, { cause })
  }
}

const PARSERS = new Map([
  ['.toml', parseToml],
  ['.json', parseJsonFile],
  ['.yaml', parseYaml],
  ['.yml', parseYaml],
])

export function parseByExtension(path: string, file: Rendered): unknown {
  const parse = PARSERS.get(extname(path).toLowerCase())
  if (!parse) throw new FileError(`${path}: a network file’s name ends in ${[...PARSERS.keys()].join(', ')}`)
  return parse(file)
}
