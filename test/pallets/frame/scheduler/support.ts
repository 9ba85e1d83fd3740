import { ROOT } from '../../../..'
import { weight } from '../../../../core'
import { newFrequencyV2 } from '../../../support/frequency-v2'
import { succeeded } from '../../../support/receipts'

export const NAME = `0x${'07'.repeat(32)}` as const

/** A chain at genesis. Every dispatch takes a block. */
export async function scheduling() {
  const chain = await newFrequencyV2()
  const { Scheduler, System, Utility } = chain.tx
  /** A call of `length` bytes, from 68 on. */
  const remark = (length = 68) => System.remark({ remark: new Uint8Array(length - 4) })
  const task = (when: number, { id, ...more }: Record<string, unknown> = {}) => {
    const args = { when, priority: 0, call: remark(), ...more }
    return id ? Scheduler.scheduleNamed({ id, ...args }) : Scheduler.schedule(args)
  }
  return {
    chain,
    remark,
    task,
    /** Root is not an account. */
    failing: System.remarkWithEvent({ remark: new Uint8Array() }),
    weighing: (milliseconds: number, call = remark()) =>
      Utility.withWeight({ call, weight: weight(milliseconds * 1e9) }),
    root: (call) => chain.dispatch(ROOT, call),
    /** In one block. */
    all: (calls) => succeeded(chain.dispatch(ROOT, Utility.batchAll({ calls }))),
    /** What Scheduler says up to a block, as its number, the event's name and its data. */
    runTo(last: number) {
      const said: [number, string, unknown][] = []
      while (chain.head.number < last) {
        const { number, events } = chain.produceBlock()
        for (const { pallet, name, data } of events) if (pallet === 'Scheduler') said.push([number, name, data])
      }
      return said
    },
  }
}

export const dispatched = (block: number, task: [number, number], more = {}) => [block, 'Dispatched', { task, ...more }]
export const scheduled = (block: number, when: number, index = 0) => [block, 'Scheduled', { when, index }]
