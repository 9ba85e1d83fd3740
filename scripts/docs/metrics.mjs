import network from '../../dist/network/zombienet/swarm/metrics.js'
import node from '../../dist/node/index.js'
import { code, table } from './markdown.mjs'

/** The page, with its table made from the metrics' declarations. */
export function withMetricsTable(page) {
  const rows = Object.entries({ ...node.METRICS, ...network.NETWORK_METRICS }).map(
    ([name, { type, labels = [], help }]) => [code(name), type, labels.map(code).join(', '), help],
  )
  return page.replace(/^\| Metric .*\n(\|.*\n)+/m, () => table(['Metric', 'Type', 'Labels', 'Meaning'], rows))
}
