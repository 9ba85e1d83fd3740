// Rewrites the table in docs/metrics.md from the metrics' declarations. With --check, it only fails if that is due.
import { readFileSync, writeFileSync } from 'node:fs'
import { format } from 'prettier'
import network from '../dist/network/zombienet/swarm/metrics.js'
import node from '../dist/node/index.js'

const PAGE = new URL('../docs/metrics.md', import.meta.url)

const code = (name) => `\`${name}\``
const rows = Object.entries({ ...node.METRICS, ...network.NETWORK_METRICS }).map(
  ([name, { type, labels = [], help }]) => `| ${code(name)} | ${type} | ${labels.map(code).join(', ')} | ${help} |\n`,
)
const table = `| Metric | Type | Labels | Meaning |\n|-|-|-|-|\n${rows.join('')}`

const page = readFileSync(PAGE, 'utf8')
const current = await format(
  page.replace(/^\| Metric .*\n(\|.*\n)+/m, () => table),
  { parser: 'markdown' },
)
if (!process.argv.includes('--check')) writeFileSync(PAGE, current)
else if (current !== page) throw new Error('docs/metrics.md is out of date: run node scripts/metrics-table.mjs')
