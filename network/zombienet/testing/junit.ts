import { printable } from '../../../node'
import type { Result } from './run'

/** XML cannot hold most control characters at all, nor the last two of the first plane. */
function escaped(text: string): string {
  const lines = text.split('\n').map((line) => printable(line).replace(/[\uFFFE\uFFFF]/g, '\uFFFD'))
  return lines.join('\n').replace(/[<>&"'\n]/g, (character) => `&#${character.charCodeAt(0)};`)
}

const seconds = (milliseconds: number): string => (milliseconds / 1000).toFixed(3)

export function junitReport(name: string, results: readonly Result[]): string {
  const failures = results.filter(({ failure }) => failure !== undefined).length
  const time = seconds(results.reduce((sum, { milliseconds }) => sum + milliseconds, 0))
  const totals = `name="${escaped(name)}" tests="${results.length}" failures="${failures}" errors="0" time="${time}"`
  const cases = results.map(({ text, failure, milliseconds }) => {
    const start = `    <testcase name="${escaped(text)}" classname="${escaped(name)}" time="${seconds(milliseconds)}"`
    if (failure === undefined) return `${start}/>`
    return `${start}>\n      <failure message="${escaped(failure)}">${escaped(failure)}</failure>\n    </testcase>`
  })
  const suite = [`  <testsuite ${totals}>`, ...cases, '  </testsuite>']
  return ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites ${totals}>`, ...suite, '</testsuites>', ''].join('\n')
}
