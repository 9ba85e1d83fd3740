import { alice, bob, createChain, defineRuntime, Sudo, System } from '../../..'
import { invalid } from '../../../core'
import { carriesNothing, definePallet } from '../../../runtime'
import { refusal } from '../../support'

async function setUp() {
  const seen: string[] = []
  const Doorman = definePallet('Doorman', { doc: 'Keeps Bob out.', errors: { Loud: 'No events.' } }).implement(
    ({ ensure }) => ({
      extensions: [
        {
          name: 'Watch',
          explicit: carriesNothing('test::Watch'),
          prepare: () => void seen.push('prepare'),
          settle: () => void seen.push('settle'),
        },
      ],
      guard: {
        enter: ({ who }) => (who === bob.id ? invalid(7) : void seen.push('enter')),
        screen(_origin, { name }) {
          seen.push(name)
          ensure(name !== 'remarkWithEvent', 'Loud')
        },
        leave: () => void seen.push('leave'),
      },
    }),
  )
  const definition = defineRuntime({ System: [0, System], Sudo: [1, Sudo], Doorman: [2, Doorman] }).configure({
    version: { specName: 'guarded', specVersion: 1 },
    pallets: {},
    genesis: () => ({ Sudo: { key: alice.id } }),
  })
  const chain = await createChain(definition)
  chain.edit(({ pallets }) => [alice, bob].forEach(({ id }) => pallets.System.accounts.addProvider(id)))
  return { chain, seen }
}

const remark = new Uint8Array()

test('a guard surrounds the extensions, and fails a call that passes every filter', async () => {
  const { chain, seen } = await setUp()
  const receipt = chain.submit(alice, chain.tx.Sudo.sudo({ call: chain.tx.System.remarkWithEvent({ remark }) }))
  expect(receipt.event('Sudo.Sudid')).toEqual({ sudoResult: 'Doorman.Loud' })
  expect(seen).toEqual(['enter', 'enter', 'prepare', 'sudo', 'remarkWithEvent', 'settle', 'leave'])
})

test('a guard refuses a transaction in the pool and in a block', async () => {
  const { chain } = await setUp()
  expect(refusal(() => chain.send(bob, chain.tx.System.remark({ remark })))).toBe('Invalid.Custom(7)')
  expect(refusal(() => chain.dryRun(bob.id, chain.tx.System.remark({ remark })))).toBe('Invalid.Custom(7)')
})
