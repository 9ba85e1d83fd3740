import type { Counter, Gauge, Histogram, Registry } from 'prom-client'
import { mapValues } from '../../core'
import type { MetricDeclaration } from './declarations'

interface Instruments {
  counter: Counter
  gauge: Gauge
  histogram: Histogram
}

export type Declared<Table extends Readonly<Record<string, MetricDeclaration>>> = {
  readonly [Name in keyof Table]: Instruments[Table[Name]['type']]
}

export interface Sample {
  readonly name: string
  readonly labels: Readonly<Partial<Record<string, string | number>>>
  readonly value: number
}

/** One node's metrics. */
export class Metrics {
  readonly #library = require('prom-client') as typeof import('prom-client')
  readonly #registry: Registry = new this.#library.Registry()
  readonly #readers: (() => void)[] = []

  constructor(
    chain: string,
    /** Stands in place of `substrate` at the start of a name. */
    private readonly prefix: string,
  ) {
    this.#registry.setDefaultLabels({ chain })
  }

  get contentType(): string {
    return this.#registry.contentType
  }

  declare<Table extends Readonly<Record<string, MetricDeclaration>>>(table: Table): Declared<Table> {
    const { Counter, Gauge, Histogram } = this.#library
    return mapValues(table, ({ type, help, labels = [], buckets = [] }, name) => {
      const options = {
        name: name.replace(/^substrate/, this.prefix),
        help,
        labelNames: labels,
        registers: [this.#registry],
      }
      if (type === 'histogram') return new Histogram({ ...options, buckets: [...buckets] })
      return type === 'counter' ? new Counter(options) : new Gauge(options)
    }) as Declared<Table>
  }

  /** For gauges, which are only worth setting when somebody looks. */
  beforeReading(update: () => void): void {
    this.#readers.push(update)
  }

  /** Each line of `text`, as data. */
  async samples(): Promise<Sample[]> {
    for (const update of this.#readers) update()
    const metrics = await this.#registry.getMetricsAsJSON()
    return metrics.flatMap(({ name, values }) =>
      values.map(({ labels, value, ...rest }) => ({
        name: (rest as { metricName?: string }).metricName ?? name,
        labels,
        value,
      })),
    )
  }

  /** In Prometheus's text format. */
  text(): Promise<string> {
    for (const update of this.#readers) update()
    return this.#registry.metrics()
  }
}
