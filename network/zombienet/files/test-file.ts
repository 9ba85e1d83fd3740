/** A `.zndsl` file: a header that names a network file, and a statement on each line. */
import { existsSync } from 'node:fs'
import { basename, dirname, extname, isAbsolute, join } from 'node:path'
import { describe } from '../../../core'
import { readNetworkFile } from './network-file'
import { allNodes, type NetworkPlan } from './plan'
import { Scanner, Unexpected } from './scanner'
import { nearest } from './spelling'
import { action, type Action, seconds } from './statements'
import { FileError, renderFile } from './template'

const DEFAULT_SECONDS = 10

export interface Statement {
  /** As it was written, without its comment. */
  readonly text: string
  /** The names of the nodes that it is about. */
  readonly nodes: readonly string[]
  readonly action: Action
  readonly within: number
}

export interface TestPlan {
  readonly name: string
  readonly description: string | undefined
  readonly network: NetworkPlan
  readonly statements: readonly Statement[]
}

function nodesNamed(network: NetworkPlan, given: string, column: number): string[] {
  const [all, wanted] = [allNodes(network), given.toLowerCase()]
  const found = all.filter(({ name, group }) => name.toLowerCase() === wanted || group?.toLowerCase() === wanted)
  if (found.length > 0) return found.map(({ name }) => name)
  const known = all.map(({ name, group }) => group ?? name)
  throw new Unexpected(column, `${network.path} has no node or group ${describe(given)}${nearest(given, known)}`)
}

function readStatement(line: Scanner, network: NetworkPlan, locate: (path: string) => string): Omit<Statement, 'text'> {
  const start = line.column
  const name = line.match(/([\p{L}\p{M}\p{N}_.-]+)\s*:/u, 'a node’s name and ":"')
  if (name === undefined) {
    line.expect('sleep')
    return { nodes: [], action: { kind: 'sleep', seconds: seconds(line) }, within: 0 }
  }
  const nodes = nodesNamed(network, name, start)
  const { column } = line
  let parsed = action(line)
  if ('file' in parsed && parsed.file !== undefined) {
    parsed = { ...parsed, file: locate(parsed.file) }
    if (!existsSync(parsed.file as string)) throw new Unexpected(column, `there is no file ${parsed.file}`)
  }
  return { nodes, action: parsed, within: line.accept('within') ? seconds(line) : DEFAULT_SECONDS }
}

export function readTestFile(path: string, variables: object): TestPlan {
  const file = renderFile(path, variables)
  const locate = (given: string): string => (isAbsolute(given) ? given : join(dirname(path), given))
  const statements: Statement[] = []
  let description: string | undefined
  let network: NetworkPlan | undefined

  function read(line: Scanner): void {
    const isHeader = statements.length === 0
    if (isHeader && line.match(/description\s*:/i, '"Description:"')) description = line.need(/.*/, '').trim()
    else if (isHeader && line.match(/creds\s*:/i, '"Creds:"')) line.need(/.*/, '')
    else if (network) statements.push({ ...readStatement(line, network, locate), text: line.text })
    else {
      line.need(/network\s*:/i, '"Network:"')
      network = readNetworkFile(locate(line.need(/"([^"]+)"|\S+(?:\s+(?!#|\/\/)\S+)*/, 'a path')), variables)
    }
    line.expectEnd()
  }

  for (const [index, text] of file.text.split('\n').entries()) {
    const line = new Scanner(text)
    try {
      if (!line.isAtEnd && !/^\s*(creds|description)\s*:/i.test(text)) file.ensureIsSet(text)
      if (!line.isAtEnd) read(line)
    } catch (cause) {
      if (!(cause instanceof Unexpected)) throw cause
      throw new FileError(`${file.placeOf(index + 1, cause.column)}: ${cause.message}`, { cause })
    }
  }
  if (!network) throw new FileError(`${path}:1:1: there is no "Network:" line`)
  return { name: basename(path, extname(path)).replace(/^\d+-/, ''), description, network, statements }
}
