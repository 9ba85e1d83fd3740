// How long cheap calls and sealing take while another client keeps the node full of heavy calls and bulk reads.
import { connect } from './client.mjs'
import { milliseconds, report, samples } from './measure.mjs'

const IN_FLIGHT = 100
const CALLS = 200
const REMARK = '0x000000'

export async function reportFlood(node, address) {
  const flooder = await connect(node.url)
  const block = await node.call('dev_newBlock')
  const requests = [
    ['state_traceBlock', block],
    ['dev_dryRun', { extrinsic: { call: REMARK, address } }],
    ['state_getKeysPaged', '0x', 1000],
  ]
  let isFlooding = true
  const flood = requests.flatMap((request) =>
    Array.from({ length: IN_FLIGHT }, async () => {
      while (isFlooding) await flooder.call(...request)
    }),
  )
  for (const method of ['chain_getHeader', 'dev_newBlock']) {
    report(`Under a flood: ${method}`, await samples(CALLS, () => milliseconds(() => node.call(method))), 'ms')
  }
  isFlooding = false
  await Promise.all(flood)
  flooder.close()
}
