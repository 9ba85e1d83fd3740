// Rewrites the generated parts of the manual. With --check, it only fails if that is due.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { format } from 'prettier'
import { withMetricsTable } from './docs/metrics.mjs'
import { referencePages } from './docs/reference.mjs'

const DOCS = fileURLToPath(new URL('../docs', import.meta.url))
const read = (page) => (existsSync(join(DOCS, page)) ? readFileSync(join(DOCS, page), 'utf8') : undefined)

const pages = new Map([['metrics.md', withMetricsTable(read('metrics.md'))]])
for (const [name, text] of await referencePages()) pages.set(`reference/${name}`, text)
for (const [page, text] of pages) pages.set(page, await format(text, { parser: 'markdown' }))

mkdirSync(join(DOCS, 'reference'), { recursive: true })
const present = readdirSync(join(DOCS, 'reference')).map((name) => `reference/${name}`)
const stale = [...new Set([...pages.keys(), ...present])].filter(
  (page) => page.endsWith('.md') && read(page) !== pages.get(page),
)

if (!process.argv.includes('--check')) {
  for (const page of stale) {
    if (pages.has(page)) writeFileSync(join(DOCS, page), pages.get(page))
    else rmSync(join(DOCS, page))
  }
} else if (stale.length > 0) {
  console.error(`Out of date in docs/: ${stale.join(', ')}. Run npm run docs.`)
  process.exitCode = 1
}
