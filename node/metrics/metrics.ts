import type { Counter, Gauge, Histogram, Registry } from 'prom-client'
import { mapValues } from '../../runtime'
import type { MetricDeclaration } from './declarations'

interface Instruments {
  counter: Counter
  gauge: Gauge
  histogram: Histogram
}

export type Declared<Table extends Readonly<Record<string, MetricDeclaration>>> = {
  readonly [Name in keyof Table]: Instruments[Table[Name]['type']]
}

/** One node's metrics. */
export class Metrics {
  readonly #library = require('prom-client') as typeof import('prom-client')
  readonly #registry: Registry = new this.#library.Registry()
  readonly #readers: (() => void)[] = []

  constructor(chain: string) {
    this.#registry.setDefaultLabels({ chain })
  }

  get contentType(): string {
    return this.#registry.contentType
  }

  declare<Table extends Readonly<Record<string, MetricDeclaration>>>(table: Table): Declared<Table> {
    const { Counter, Gauge, Histogram } = this.#library
    return mapValues(table, ({ type, help, labels = [], buckets = [] }, name) => {
      const options = { name, help, labelNames: labels, registers: [this.#registry] }
      if (type === 'histogram') return new Histogram({ ...options, buckets: [...buckets] })
      return type === 'counter' ? new Counter(options) : new Gauge(options)
    }) as Declared<Table>
  }

  /** For gauges, which are only worth setting when somebody looks. */
  beforeReading(update: () => void): void {
    this.#readers.push(update)
  }

  /** In Prometheus's text format. */
  text(): Promise<string> {
    for (const update of this.#readers) update()
    return this.#registry.metrics()
  }
}
