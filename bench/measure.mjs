import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const RUNS = 5

export const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1]

export async function milliseconds(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** Runs `sample` once to warm up and then `count` times. */
export async function samples(count, sample) {
  await sample()
  const values = []
  while (values.length < count) values.push(await sample())
  return values
}

/** Milliseconds for one of `times` calls, in each of several runs. */
export function each(times, work) {
  const repeat = async () => {
    for (let done = 0; done < times; done++) await work()
  }
  return samples(RUNS, async () => (await milliseconds(repeat)) / times)
}

export const perSecond = (times) => times.map((time) => 1000 / time)

export const show = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 })

/** Prints the median and the range, and returns the median. */
export function report(label, values, unit) {
  const spread = values.length > 1 ? `(${show(Math.min(...values))} to ${show(Math.max(...values))})` : ''
  console.log(`  ${label.padEnd(52)}${show(median(values)).padStart(8)} ${unit.padEnd(9)} ${spread}`.trimEnd())
  return median(values)
}

export const heading = (text) => console.log(`\n${text}`)

export function heapMegabytes() {
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 2 ** 20
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'palletry-bench-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}
