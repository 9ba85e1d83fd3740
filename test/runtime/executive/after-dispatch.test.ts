import { call, Call, createChain, definePallet, defineRuntime, ROOT, System, text, value, vec, weight } from '../../..'

const Notes = definePallet('Notes', {
  doc: '',
  storage: { Log: value(vec(text), { default: [], doc: '' }) },
}).implement(({ storage, runtime, fail }) => {
  const options = { doc: '', weight: () => weight(1) }
  const later = () => runtime.afterDispatch(() => storage.Log.append('later'))
  return {
    calls: {
      inner: call({ index: 0, ...options }, () => (later(), storage.Log.append('inner'), fail('Other'))),
      outer: call({ index: 1, ...options, args: { call: Call } }, (origin, args) => {
        runtime.dispatch(origin, args.call)
        storage.Log.append('outer')
      }),
    },
    provides: { later },
  }
})

const runtime = defineRuntime({ System: [0, System], Notes: [1, Notes] }).configure({
  version: { specName: 'notes', specVersion: 1 },
  pallets: {},
})

test('deferred work outlives its call’s failure, and runs once, when the outermost call has ended', async () => {
  const chain = await createChain(runtime)
  const { inner, outer } = chain.tx.Notes
  chain.dispatch(ROOT, inner())
  expect(chain.query.Notes.Log()).toEqual(['later'])
  chain.dispatch(ROOT, outer({ call: inner() }))
  expect(chain.query.Notes.Log()).toEqual(['later', 'outer', 'later'])
})

test('outside any call it runs at once', async () => {
  const chain = await createChain(runtime)
  chain.edit(({ pallets }) => pallets.Notes.later())
  expect(chain.query.Notes.Log()).toEqual(['later'])
})
