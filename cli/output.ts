export { printable } from '../node'

export function print(text: string): void {
  process.stdout.write(`${text}\n`)
}

export function warn(text: string): void {
  process.stderr.write(`${text}\n`)
}

/** Rows of a label and a value, with the values in one column. */
export function table(rows: readonly (readonly [label: string, value: string])[]): string {
  const width = Math.max(...rows.map(([label]) => label.length))
  return rows.map(([label, value]) => `  ${label.padEnd(width)}  ${value}`).join('\n')
}

/** Returns a function that reports how far long work has come, at most once a second. */
export function progress(doing: string): (done: number, total: number) => void {
  let last = Date.now()
  return (done, total) => {
    if (Date.now() - last < 1000) return
    last = Date.now()
    warn(`${doing}: ${done} of ${total}`)
  }
}

export function appsLink(url: string): string {
  return `https://polkadot.js.org/apps/?rpc=${encodeURIComponent(url)}#/explorer`
}
