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

export function report(label, values, unit) {
  const show = (value) => Number(value.toPrecision(3)).toLocaleString('en')
  const spread = `${show(Math.min(...values))} to ${show(Math.max(...values))}`
  console.log(`${label.padEnd(46)}${show(median(values)).padStart(8)} ${unit.padEnd(10)} (${spread})`)
}
