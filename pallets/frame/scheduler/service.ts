import { addWeights, type Call, subtractWeight, type Weight, WeightMeter, ZERO_WEIGHT } from '../../../core'
import { signerOf, type Weights } from '../../../runtime'
import { type Agendas, blockAfter, laterRuns } from './agendas'
import type { SchedulerConfig } from './config'
import type { SchedulerContext } from './declaration'
import { lookupLength, type StoredCalls } from './stored-calls'
import type { Period, RetryConfig, Task, TaskAddress } from './types'
import type { WEIGHTS } from './weights'

export interface Services {
  readonly pallet: SchedulerContext
  readonly config: SchedulerConfig
  readonly weights: Weights<typeof WEIGHTS>
  readonly agendas: Agendas
  readonly calls: StoredCalls
}

/** A task that is postponed gets another turn. One that is abandoned stays in its agenda, and never runs. */
type Turn = 'Dispatched' | 'Postponed' | 'Abandoned'

/** One block's run through the agendas that are due, oldest first, as far as the weight goes. */
export class Round {
  readonly #meter: WeightMeter
  #hasDispatched = false

  constructor(
    private readonly services: Services,
    private readonly now: number,
  ) {
    this.#meter = new WeightMeter(services.config.maximumWeight)
  }

  /** Returns the weight that it used. */
  run(): Weight {
    const { pallet, config, weights } = this.services
    const { IncompleteSince } = pallet.storage
    if (!this.#meter.tryConsume(weights.serviceAgendasBase())) return ZERO_WEIGHT
    const fullAgenda = weights.serviceAgendaBase(config.maxScheduledPerBlock)
    const backlog = IncompleteSince.get()
    if (backlog !== undefined) IncompleteSince.remove()
    let when = backlog ?? this.now
    let incomplete: number | undefined
    for (; when <= this.now && this.#meter.canConsume(fullAgenda); when++) {
      if (!this.#serve(when)) incomplete ??= when
    }
    incomplete ??= when
    if (incomplete <= this.now) {
      pallet.emit('AgendaIncomplete', { when: incomplete })
      IncompleteSince.set(incomplete)
    }
    return this.#meter.consumed
  }

  /** Returns whether no task was postponed. As in FRAME, what the tasks do to their own agenda is overwritten. */
  #serve(when: number): boolean {
    const { pallet, weights } = this.services
    const { Agenda } = pallet.storage
    const agenda = [...Agenda.get(when)]
    const queue = agenda.flatMap((task, index) => (task ? [{ task, index }] : []))
    queue.sort((left, right) => left.task.priority - right.task.priority)
    this.#meter.tryConsume(weights.serviceAgendaBase(queue.length))
    let isComplete = true
    for (const { task, index } of queue) {
      if (!this.#meter.canConsume(this.#overhead(task, lookupLength(task.call)))) {
        isComplete = false
        break
      }
      const turn = this.#giveTurn([when, index], task)
      if (turn === 'Dispatched') agenda[index] = undefined
      if (turn === 'Postponed') isComplete = false
    }
    if (agenda.some((task) => task !== undefined)) Agenda.set(when, agenda)
    else if (Agenda.has(when)) Agenda.remove(when)
    return isComplete
  }

  #giveTurn(address: TaskAddress, task: Task): Turn {
    const { pallet, calls } = this.services
    // As in FRAME, a task that is then postponed does not get its name back.
    if (task.maybeId) pallet.storage.Lookup.remove(task.maybeId)
    const subject = { task: address, id: task.maybeId }
    const found = calls.read(task.call)
    this.#meter.tryConsume(this.#overhead(task, found ? found.fetched : lookupLength(task.call)))
    if (!found) {
      pallet.emit('CallUnavailable', subject)
      calls.release(task.call)
      return 'Abandoned'
    }
    if (this.#dispatchIfItFits(address, task, found.call)) return 'Dispatched'
    if (this.#hasDispatched) return 'Postponed'
    calls.release(task.call)
    pallet.emit('PermanentlyOverweight', subject)
    return 'Abandoned'
  }

  #dispatchIfItFits(address: TaskAddress, task: Task, call: Call): boolean {
    const { pallet, weights, calls } = this.services
    const { runtime, storage, emit } = pallet
    const base = signerOf(task.origin) ? weights.executeDispatchSigned() : weights.executeDispatchUnsigned()
    const announced = runtime.dispatchInfo(call).weight
    if (!this.#meter.canConsume(addWeights(base, announced))) return false
    const { error, actualWeight = announced } = runtime.dispatch(task.origin, call)
    this.#hasDispatched = true
    this.#meter.tryConsume(base)
    this.#meter.tryConsume(actualWeight)

    const retry = storage.Retries.take(address)
    emit('Dispatched', { task: address, id: task.maybeId, result: error })
    if (retry && error) this.#retry(address, task, retry)
    if (task.maybePeriodic) this.#repeat(address, task, task.maybePeriodic, retry)
    else calls.release(task.call)
    return true
  }

  #retry(address: TaskAddress, task: Task, retry: RetryConfig): void {
    const { pallet, config, weights } = this.services
    if (!this.#meter.tryConsume(weights.scheduleRetry(config.maxScheduledPerBlock))) {
      return pallet.emit('RetryFailed', { task: address, id: task.maybeId })
    }
    if (retry.remaining === 0) return
    const copy = { ...task, maybeId: undefined, maybePeriodic: undefined }
    if (!this.#placeAgain(copy, retry.period, { ...retry, remaining: retry.remaining - 1 })) {
      pallet.emit('RetryFailed', { task: address, id: undefined })
    }
  }

  #repeat(address: TaskAddress, task: Task, period: Period, retry: RetryConfig | undefined): void {
    if (!this.#placeAgain({ ...task, maybePeriodic: laterRuns(period) }, period[0], retry)) {
      this.services.pallet.emit('PeriodicFailed', { task: address, id: task.maybeId })
    }
  }

  /** Returns whether there was room. */
  #placeAgain(task: Task, delay: number, retry: RetryConfig | undefined): boolean {
    const { pallet, agendas, calls } = this.services
    const address = agendas.place(blockAfter(this.now, delay), task)
    if (!address) calls.release(task.call)
    else if (retry) pallet.storage.Retries.set(address, retry)
    return address !== undefined
  }

  /** What a turn weighs without the call. */
  #overhead({ maybeId, maybePeriodic }: Task, fetched: number | undefined): Weight {
    const { weights } = this.services
    const base = weights.serviceTaskBase()
    return addWeights(
      fetched === undefined ? base : weights.serviceTaskFetched(fetched),
      maybeId ? subtractWeight(weights.serviceTaskNamed(), base) : ZERO_WEIGHT,
      maybePeriodic ? subtractWeight(weights.serviceTaskPeriodic(), base) : ZERO_WEIGHT,
    )
  }
}
