import { alice, bob } from '../../../..'
import { weight } from '../../../../core'
import { asRoot, consensusLogs, newRelay, nextSession, produceUpTo, relayWith } from '../../../support/relay'

test('root approves candidates by a log in the header', async () => {
  const chain = await newRelay()
  const approve = chain.tx.Initializer.forceApprove({ upTo: 258 })
  expect(chain.dispatch(alice.id, approve).error).toBe('BadOrigin')
  asRoot(chain, approve)
  expect(await consensusLogs(chain)).toEqual(['0x0302010000'])
})

test('a runtime can let another origin approve', async () => {
  const chain = await newRelay({ runtime: relayWith('Initializer', { forceOrigin: () => true }) })
  expect(chain.dispatch(alice.id, chain.tx.Initializer.forceApprove({ upTo: 1 })).error).toBeUndefined()
})

test('a call in the first block of a session is still in the old one', async () => {
  const chain = await newRelay()
  produceUpTo(chain, 9)
  asRoot(chain, chain.tx.Configuration.setMaxCodeSize({ new: 100 }))
  expect(chain.query.Configuration.PendingConfigs()[0][0]).toBe(2)
  expect(chain.query.ParasShared.CurrentSessionIndex()).toBe(1)
  expect(await chain.rpc('state_getStorage', chain.query.Initializer.BufferedSessionChanges.key())).toBeNull()
})

test('hooks start in order, finish backwards and then hear of the session', async () => {
  const heard: string[] = []
  const hooks = ['first', 'second'].map((name) => ({
    onInitialize: (block) => void heard.push(`${name} starts ${block}`),
    onFinalize: (block) => void heard.push(`${name} ends ${block}`),
    onNewSession: ({ sessionIndex }) => void heard.push(`${name} enters ${sessionIndex}`),
  }))
  const chain = await newRelay({ runtime: relayWith('Initializer', { hooks }) })
  expect(heard).toEqual(['first enters 0', 'second enters 0'])
  nextSession(chain)
  expect(heard.slice(-6)).toEqual([
    'first starts 10',
    'second starts 10',
    'second ends 10',
    'first ends 10',
    'first enters 1',
    'second enters 1',
  ])
})

test('a hook is told the validators, both configurations and the paras that have left', async () => {
  const onNewSession = jest.fn()
  const chain = await newRelay({
    parachains: [7, 5, 6],
    runtime: relayWith('Initializer', { hooks: [{ onNewSession }] }),
  })
  asRoot(chain, chain.tx.Configuration.setMaxValidators({ new: 1 }))
  for (const id of [7, 5]) asRoot(chain, chain.tx.ParaSudoWrapper.sudoScheduleParaCleanup({ id }))
  nextSession(chain, 2)
  const [change, outgoing] = onNewSession.mock.lastCall
  expect(change).toMatchObject({ sessionIndex: 2, validators: [alice.id], queued: [alice.id, bob.id] })
  expect([change.previousConfig.maxValidators, change.config.maxValidators]).toEqual([undefined, 1])
  expect(outgoing).toEqual([5, 7])
})

test('the weight of the hooks counts towards the block', async () => {
  const consumed = async (time) => {
    const chain = await newRelay({
      runtime: relayWith('Initializer', { hooks: [{ onInitialize: () => weight(time) }] }),
    })
    chain.produceBlock()
    return chain.query.System.BlockWeight().mandatory.refTime
  }
  expect((await consumed(1000)) - (await consumed(0))).toBe(1000n)
})
