/** Zombienet's files are Nunjucks templates, whose variables come from the environment. */
import { closeSync, openSync, readSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { Environment, type ILoader, Template } from 'nunjucks'
import { decodeTextFile, messageOf, NOT_TEXT } from '../../../core'

/** Of a file, and of what it renders to. */
const MAX_BYTES = 4 * 1024 * 1024

const TAG = String.raw`\{%[^]*?(?:%\}|(?![^]))|\{\{[^]*?(?:\}\}|(?![^]))|\{#[^]*?(?:#\}|(?![^]))`
const TAG_OR_LINE_START = new RegExp(String.raw`^([ \t]*)(?=\S)(?!\{[%#]|\{\{-)(${TAG})?|${TAG}`, 'gm')
const MARK = /\uE000(\d+):(\d+)\uE001/g
const COMMENT_LINE = /^[ \t]*(?:#|\/\/).*/gm

const PLAIN_VARIABLE = /\{\{(-?)\s*([A-Za-z_]\w*)\s*(-?)\}\}/g
/** An unset variable renders to this and its number. Digits are right in a string and in place of a number. */
const UNSET = '7391845062'

/** A fault in a file that the user wrote. Its message starts with the place. */
export class FileError extends Error {
  override readonly name = 'FileError'
}

export interface Rendered {
  readonly text: string
  /** `file:line:column` in the template, for a line and a column of `text`. All count from 1. */
  placeOf(line: number, column?: number): string
  /** Throws if `used`, a part of the text, has what stands in for a variable that is not set. */
  ensureIsSet(used: string): void
}

function readText(path: string): string {
  const buffer = Buffer.allocUnsafe(MAX_BYTES + 1)
  let size = 0
  try {
    const file = openSync(path, 'r')
    try {
      for (let length = 1; length > 0; size += length) length = readSync(file, buffer, size, buffer.length - size, null)
    } finally {
      closeSync(file)
    }
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === 'ENOENT'
    throw new FileError(`${path}: ${isMissing ? 'there is no such file' : messageOf(cause)}`, { cause })
  }
  if (size > MAX_BYTES) throw new FileError(`${path}: it has more than ${MAX_BYTES} bytes`)
  const text = decodeTextFile(buffer.subarray(0, size))
  if (text === undefined) throw new FileError(`${path}: ${NOT_TEXT}`)
  // Text that was copied from a web page has no-break spaces.
  const plain = text.normalize().replace(/\r\n?/g, '\n').replaceAll('\u00A0', ' ')
  // A variable in a comment need not be set.
  return plain.replace(COMMENT_LINE, (line) => line.replace(/\{\{[^{}]*\}\}/g, ''))
}

/** Starts each line with its file and number, where that changes no tag's meaning. */
function marked(source: string, file: number): string {
  let [line, counted] = [1, 0]
  return source.replace(TAG_OR_LINE_START, (match, indent: string | undefined, tag = '', offset: number) => {
    for (; counted < offset; counted++) if (source[counted] === '\n') line++
    return indent === undefined ? match : `${indent}\uE000${file}:${line}\uE001${tag}`
  })
}

/** `unset` gets the message for each place that prints a variable which is not set. */
function renderWith(
  path: string,
  variables: object,
  readPlain: (path: string) => string,
  unset: string[] = [],
): string {
  const places: string[] = []
  const read = (file: string): string =>
    readPlain(file)
      .split('\n')
      .map((text, line) =>
        text.replace(PLAIN_VARIABLE, (tag, open: string, name: string, close: string, offset: number) => {
          if (name in variables) return tag
          const place = places.push(`${file}:${line + 1}:${offset + 1}: the variable ${name} is not set`) - 1
          return `{{${open} ${name} | orUnset(${place}) ${close}}}`
        }),
      )
      .join('\n')
  const loader: ILoader = {
    getSource(name) {
      const included = resolve(dirname(path), name)
      return { src: read(included), path: included, noCache: true }
    },
  }
  const environment = new Environment(loader, { autoescape: false, throwOnUndefined: true })
  // It stands for another node's address, and only a binary's arguments use it.
  environment.addFilter('zombie', (node: string, key: string) => `{{ZOMBIE:${node}:${key}}}`)
  environment.addFilter('orUnset', (value: unknown, place: number) => {
    return value ?? UNSET + String(unset.push(places[place] as string) - 1).padStart(5, '0')
  })
  return new Template(read(path), environment, path).render(variables)
}

function templateFault(path: string, cause: unknown): FileError {
  const report = messageOf(cause)
  const innermost = [...report.matchAll(/\((.+)\) \[Line (\d+), Column (\d+)\]/g)].at(-1)
  const reason = (report.split('\n').at(-1) as string).trim().replace(/^\w*Error: /, '')
  if (!innermost) return new FileError(`${path}: ${reason}`, { cause })
  const [, file = path, line, column] = innermost
  const place = `${file}:${line}:${column}`
  if (!reason.includes('null or undefined')) return new FileError(`${place}: ${reason}`, { cause })
  const lines = readText(file).split('\n')
  const rest = lines[Number(line) - 1]?.slice(Number(column) - 1) ?? ''
  return new FileError(`${place}: the variable ${/[A-Za-z_][\w.]*/.exec(rest)?.[0]} is not set`, { cause })
}

export function renderFile(path: string, variables: object): Rendered {
  const unset: string[] = []
  let text: string
  try {
    text = renderWith(path, variables, readText, unset)
  } catch (cause) {
    throw cause instanceof FileError ? cause : templateFault(path, cause)
  }
  if (text.length > MAX_BYTES) throw new FileError(`${path}: it renders to more than ${MAX_BYTES} characters`)

  let traced: { files: string[]; lines: string[] } | undefined
  const trace = (files: string[] = []): NonNullable<typeof traced> => ({
    files,
    lines: renderWith(path, variables, (file) => marked(readText(file), files.push(file) - 1)).split('\n'),
  })
  return {
    text,
    ensureIsSet(used) {
      const fault = unset[Number(new RegExp(`${UNSET}(\\d{5})`).exec(used)?.[1])]
      if (fault) throw new FileError(fault)
    },
    placeOf(line, column) {
      const { files, lines } = (traced ??= trace())
      const [, file = 0, sourceLine = line] = [...(lines[line - 1] ?? '').matchAll(MARK)].at(-1) ?? []
      return [files[Number(file)], sourceLine, ...(column === undefined ? [] : [column])].join(':')
    },
  }
}
