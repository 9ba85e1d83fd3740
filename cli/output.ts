import { fstatSync, writeFileSync } from 'node:fs'

export { printable } from '../node'

/** Makes a failed write to standard output an error, and keeps it from stopping a node. */
export function guardOutput(): void {
  const { stdout, stderr } = process
  // To a file, Node writes once, and takes no notice if a full disk took only a part.
  if (fstatSync(stdout.fd).isFile()) {
    stdout._write = (chunk: Buffer, _encoding, done): void => {
      try {
        writeFileSync(stdout.fd, chunk)
      } catch (error) {
        return done(error as Error)
      }
      done()
    }
  }
  let hasFailed = false
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has gone, such as `head`, has what it wanted.
    if (error.code === 'EPIPE' || hasFailed) return
    hasFailed = true
    warn(`error: the output is incomplete: ${error.message}`)
    process.on('exit', () => (process.exitCode ||= 1))
  })
  stderr.on('error', () => undefined)
}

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
