import {
  Call,
  DispatchError,
  encode,
  enumeration,
  Event,
  hashOf,
  option,
  Origin,
  type Outcome,
  Pays,
  result,
  struct,
  tuple,
  u32,
  type Value,
  vec,
  Weight,
} from '../../../core'
import { apiMethod } from '../../../runtime'
import {
  latest,
  sameLocation,
  toLatest,
  toVersion,
  VersionedLocation,
  VersionedXcm,
  versionOf,
  Xcm,
  type XcmExecutor,
  XcmOutcome,
} from '../../../runtime/xcm'
import { ok, UNCONVERTIBLE } from './answers'
import type { XcmContext } from './declaration'
import type { Trace, TraceEntry } from './trace'

const MODULE = 'xcm_runtime_apis::dry_run'

const PostInfo = struct('frame_support::dispatch::PostDispatchInfo', { actualWeight: option(Weight), paysFee: Pays })
const CallResult = result(
  PostInfo,
  struct(
    { path: 'sp_runtime::DispatchErrorWithPostInfo', params: { Info: PostInfo } },
    { postInfo: PostInfo, error: DispatchError },
  ),
)
const Forwarded = vec(tuple(VersionedLocation, vec(VersionedXcm)))
type Forwarded = Value<typeof Forwarded>

const CallEffects = struct(
  { path: `${MODULE}::CallDryRunEffects`, params: { Event } },
  { executionResult: CallResult, emittedEvents: vec(Event), localXcm: option(VersionedXcm), forwardedXcms: Forwarded },
)
const XcmEffects = struct(
  { path: `${MODULE}::XcmDryRunEffects`, params: { Event } },
  { executionResult: XcmOutcome, emittedEvents: vec(Event), forwardedXcms: Forwarded },
)
const DryRunError = enumeration(`${MODULE}::Error`, ['Unimplemented', 'VersionedConversionFailed'])

function callResult({ error, actualWeight, paysFee = 'Yes' }: Outcome): Value<typeof CallResult> {
  const postInfo = { actualWeight, paysFee }
  return error ? { type: 'Err', value: { postInfo, error } } : { type: 'Ok', value: postInfo }
}

/** The messages sent, by destination. Undefined if the version cannot say one of them. */
function forwardedIn(version: number, entries: readonly TraceEntry[]): Forwarded | undefined {
  const queues: [VersionedLocation, VersionedXcm[]][] = []
  for (const { type, value } of entries) {
    if (type !== 'Sent') continue
    const [destination, message] = [toVersion(latest(value.destination), version), toVersion(value.message, version)]
    if (!destination || !message) return undefined
    const queue = queues.find(([known]) => sameLocation(toLatest(known), value.destination))
    if (queue) queue[1].push(message)
    else queues.push([destination, [message]])
  }
  return queues
}

function lastExecuted(entries: readonly TraceEntry[]): Xcm | undefined {
  return entries.flatMap(({ type, value }) => (type === 'Executed' && !value.isUndone ? [value.message] : [])).at(-1)
}

export function dryRunApis({ runtime, system }: XcmContext, executor: XcmExecutor, trace: Trace) {
  /** Runs `work`, notes what it did, and takes that back. */
  function observe<T>(work: () => T): { outcome: T; emittedEvents: Event[]; entries: TraceEntry[] } {
    return runtime.transaction(
      () => {
        system.lifecycle.resetEvents()
        trace.clear()
        const outcome = work()
        return { outcome, emittedEvents: system.events().map(({ event }) => event), entries: trace.entries() }
      },
      () => false,
    )
  }

  const dryRunCall = apiMethod(
    {
      doc: 'What a call would do, with the messages that it would run and send in the version given.',
      args: { origin: Origin, call: Call, resultXcmsVersion: u32 },
      returns: result(CallEffects, DryRunError),
    },
    ({ origin, call, resultXcmsVersion }) => {
      const { outcome, emittedEvents, entries } = observe(() => runtime.dispatch(origin, call))
      const executed = lastExecuted(entries)
      const localXcm = executed && toVersion(latest(executed), resultXcmsVersion)
      const forwardedXcms = forwardedIn(resultXcmsVersion, entries)
      if (!forwardedXcms || (executed && !localXcm)) return UNCONVERTIBLE
      return ok({ executionResult: callResult(outcome), emittedEvents, localXcm, forwardedXcms })
    },
  )

  const dryRunXcm = apiMethod(
    {
      doc: 'What a message from a location would do, with the messages that it would send in its own version.',
      args: { originLocation: VersionedLocation, xcm: VersionedXcm },
      returns: result(XcmEffects, DryRunError),
    },
    ({ originLocation, xcm }) => {
      const message = toLatest(xcm)
      if (!message) return UNCONVERTIBLE
      const request = { origin: toLatest(originLocation), message, id: hashOf(encode(Xcm, message)) }
      const { outcome, emittedEvents, entries } = observe(() => executor.execute(request).outcome)
      const forwardedXcms = forwardedIn(versionOf(xcm), entries)
      if (!forwardedXcms) return UNCONVERTIBLE
      return ok({ executionResult: outcome, emittedEvents, forwardedXcms })
    },
  )

  return { DryRunApi: { version: 2, doc: 'Tries calls and messages out.', methods: { dryRunCall, dryRunXcm } } }
}
