/** A network file is TOML, JSON or YAML. Integers stay exact in each. */
import { extname } from 'node:path'
import { exactNumber, JsonSyntaxError, messageOf, parseJson } from '../../../core'
import { FileError, type Rendered } from './template'

const TOML_FLOAT = /(?<=[=,[]\s{0,80})[+-]?\d[\d_]*(?:\.[\d_]+)?(?:[eE]\+?\d+)?(?=\s*(?:[,\]}#]|$))/gm

function asInteger(literal: string): string {
  const number = exactNumber(literal.replaceAll('_', ''))
  return typeof number === 'bigint' && /[.e]/i.test(literal) ? String(number) : literal
}

function parseToml(file: Rendered): unknown {
  const { parse, TomlError } = require('smol-toml') as typeof import('smol-toml')
  try {
    // The library would round a large whole number that is spelt as a float.
    return parse(file.text.replace(TOML_FLOAT, asInteger), { integersAsBigInt: 'asNeeded' })
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause
    const reason = cause.message.split('\n')[0]?.replace('Invalid TOML document: ', '')
    throw new FileError(`${file.placeOf(cause.line, cause.column)}: ${reason}`, { cause })
  }
}

function parseYaml(file: Rendered): unknown {
  const { parseDocument, visit, YAMLError } = require('yaml') as typeof import('yaml')
  try {
    const document = parseDocument(file.text, { intAsBigInt: true, merge: true, logLevel: 'error' })
    if (document.errors[0]) throw document.errors[0]
    visit(document, {
      Scalar(_, scalar) {
        const { value, source = '' } = scalar
        if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) scalar.value = Number(value)
        if (typeof value === 'number' && Number.isInteger(value)) scalar.value = exactNumber(source)
      },
    })
    return document.toJS()
  } catch (cause) {
    const { line = 1, col = 1 } = (cause instanceof YAMLError && cause.linePos?.[0]) || {}
    const reason = messageOf(cause).replace(/ at line \d+, column[^]*/, '')
    throw new FileError(`${file.placeOf(line, col)}: ${reason}`, { cause })
  }
}

function parseJsonFile(file: Rendered): unknown {
  try {
    return parseJson(file.text)
  } catch (cause) {
    if (!(cause instanceof JsonSyntaxError)) throw cause
    throw new FileError(`${file.placeOf(cause.line, cause.column)}: ${cause.reason}`, { cause })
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
