/** Assertions on a node's metrics. */
import type { Sample } from '../../../node'
import type { Action, Metric } from '../files/statements'
import { PVF_EXECUTION } from '../swarm/metrics'
import type { Peer } from '../swarm/peer'
import { compared, type Observation, satisfies } from './observation'

/** Wasm takes about this long over a block, so tests rarely name the buckets below it, where every time here falls. */
const USUAL_FIRST_BUCKET = 0.1

/** A name may leave out its first word, such as `substrate_`. Samples with further labels all count. */
async function samplesOf({ metrics, node, plan }: Peer, { name, labels }: Metric): Promise<Sample[]> {
  const names = [name, ...[plan.metricPrefix, 'polkadot', 'palletry'].map((prefix) => `${prefix}_${name}`)]
  return (await metrics.samples()).filter((sample) => {
    const held: Sample['labels'] = { chain: node.info.id, ...sample.labels }
    return names.includes(sample.name) && Object.entries(labels).every(([key, value]) => String(held[key]) === value)
  })
}

const sum = (samples: readonly Sample[]): number => samples.reduce((total, { value }) => total + value, 0)

function missing({ name, labels }: Metric): string {
  const selector = Object.entries(labels).map(([key, value]) => `${key}="${value}"`)
  return `there is no metric ${name}${selector.length > 0 ? `{${selector.join(',')}}` : ''}`
}

export async function observeMetric(
  peer: Peer,
  { terms, comparison }: Action & { kind: 'metric' },
): Promise<Observation> {
  let value = 0
  for (const [sign, metric] of terms) {
    const samples = await samplesOf(peer, metric)
    if (samples.length === 0) {
      // As in Zombienet: a counter with labels only appears once it has counted something.
      const isZeroWanted = terms.length === 1 && comparison.operator === '==' && satisfies(0, comparison)
      return {
        holds: false,
        seen: missing(metric),
        ...(isZeroWanted && { excuse: `${missing(metric)}, which counts as 0` }),
      }
    }
    value += sign * sum(samples)
  }
  return compared(value, comparison)
}

const boundOf = (bucket: string | number | undefined): number =>
  /^\+?inf$/i.test(String(bucket)) ? Infinity : Number(bucket)

/** A bucket holds the samples between the bound before it and its own. */
export async function observeHistogram(peer: Peer, action: Action & { kind: 'histogram' }): Promise<Observation> {
  const name = action.metric.name.replace(/(_bucket)?$/, '_bucket')
  const samples = await samplesOf(peer, { ...action.metric, name })
  if (samples.length === 0) return { holds: false, seen: missing(action.metric) }
  const wanted = [...new Set(action.buckets.map(boundOf))]
  const all = [...new Set(samples.map(({ labels }) => boundOf(labels.le)))]
  const unknown = action.buckets.find((bucket) => !all.includes(boundOf(bucket)))
  if (unknown !== undefined) return { holds: false, seen: `there is no bucket ${unknown}, only ${all.join(', ')}` }
  const joinsFastBuckets = samples[0]?.name === `${PVF_EXECUTION}_bucket` && wanted.includes(USUAL_FIRST_BUCKET)
  const bounds = all.filter((bound) => !joinsFastBuckets || bound >= USUAL_FIRST_BUCKET || wanted.includes(bound))
  const upTo = (bound: number | undefined): number => sum(samples.filter(({ labels }) => boundOf(labels.le) === bound))
  const count = wanted.reduce((total, bound) => total + upTo(bound) - upTo(bounds[bounds.indexOf(bound) - 1]), 0)
  return compared(count, action.comparison)
}
