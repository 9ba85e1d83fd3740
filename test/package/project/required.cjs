// @ts-check
const assert = require('node:assert')
const { alice, createChain, frequency } = require('palletry')

createChain(frequency).then((chain) => {
  const receipt = chain.submit(alice, chain.tx.Msa.create())
  assert.equal(receipt.event('Msa.MsaCreated').msaId, 1n)
  // @ts-expect-error no such event
  assert.throws(() => receipt.event('Msa.MsaMade'))
})
