import { minWeight, option, type Type, typeParameter, u32, Weight } from '../../../core'
import { constant } from '../../../runtime'
import { type MessageQueues, ParachainQueueOrigin, RelayQueueOrigin } from '../../../runtime/parachains'
import { queueCalls } from './calls'
import type { MessageQueueConfig } from './config'
import { declaredFor } from './declaration'
import { checkInvariants } from './invariants'
import { Queues } from './queues'
import { ReadyRing } from './ring'
import { Runner } from './runner'
import { Service } from './service'
import { WEIGHTS } from './weights'

export interface Messaging<Origin> {
  readonly queues: MessageQueues<Origin>
  /** Runs messages outside the hooks, and returns the weight that it used. Inside a running message it does nothing. */
  service(limit: Weight): Weight
}

/** The pallet for a chain whose queues are named by `originType`. */
export const messageQueue = <Origin>(originType: Type<Origin>) => {
  const origin = typeParameter(originType)
  return declaredFor(origin).implement((pallet, config: MessageQueueConfig<Origin>) => {
    const { heapSize, maxStale, serviceWeight, idleMaxServiceWeight: idleWeight } = config
    const weights = pallet.weigh(config.weights ?? WEIGHTS)
    const queues = new Queues<Origin>(pallet, config, new ReadyRing(pallet.storage, origin))
    const runner = new Runner<Origin>(pallet, config.processor)
    const service = new Service(queues, runner, weights)
    const provides: Messaging<Origin> = { queues, service: (limit) => service.run(limit) }

    return {
      calls: queueCalls(origin, queues, runner, weights),
      constants: {
        HeapSize: constant(u32, heapSize, 'The bytes of a page, which limit the length of a message.'),
        MaxStale: constant(u32, maxStale, 'How many stale pages a queue keeps before the oldest can be reaped.'),
        ServiceWeight: constant(option(Weight), serviceWeight, 'What messages may use at the start of a block.'),
        IdleMaxServiceWeight: constant(option(Weight), idleWeight, 'What they may use of a block’s spare weight.'),
      },
      hooks: {
        onInitialize: () => serviceWeight && service.run(serviceWeight),
        onIdle: (_block: number, remaining: Weight) => idleWeight && service.run(minWeight(idleWeight, remaining)),
        tryState: () => checkInvariants(queues),
      },
      provides,
    }
  })
}

export const RelayMessageQueue = messageQueue(RelayQueueOrigin)
export const ParachainMessageQueue = messageQueue(ParachainQueueOrigin)
