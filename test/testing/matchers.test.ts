import { alice, bob, type ChainOf, charlie, createChain, frequencyV1, keyPair, matchers, ROOT, utf8 } from '../..'

expect.extend(matchers)

let chain: ChainOf<typeof frequencyV1>
beforeEach(async () => void (chain = await createChain(frequencyV1)))

const transfer = (value: bigint) => chain.tx.Balances.transferKeepAlive({ dest: bob.id, value })
const TRANSFER = `Call: Balances.transferKeepAlive({ dest: '${bob.id}', value: 5n })`

function failureOf(expectation: () => unknown): string {
  try {
    expectation()
  } catch (error) {
    return (error as Error).message
  }
  throw new Error('the expectation held')
}

describe('toHaveEmitted', () => {
  test('finds an event by its name and any of its fields', () => {
    const receipt = chain.submit(alice, transfer(5n))
    expect(receipt).toHaveEmitted('Balances.Transfer')
    expect(receipt).toHaveEmitted('Balances.Transfer', { to: bob.id, amount: expect.anything() })
    expect(receipt).toHaveEmitted('Balances.Transfer', expect.objectContaining({ amount: 5n }))
    expect(receipt).not.toHaveEmitted('Balances.Transfer', { to: bob.id, amount: 6n })
    expect(receipt).not.toHaveEmitted('Balances.Transfer', { value: undefined })
    expect(receipt).not.toHaveEmitted('Msa.MsaCreated')
  })

  test('looks at every event of the name, in a block or a dry run too', () => {
    expect(chain.dryRun(alice, transfer(4n))).toHaveEmitted('Balances.Transfer', { amount: 4n })
    for (const value of [5n, 6n]) chain.send(alice, transfer(value))
    expect(chain.produceBlock()).toHaveEmitted('Balances.Transfer', { amount: 6n })
  })

  test('compares bytes, maps and unnamed data by their content', () => {
    const data = { bytes: utf8('ab'), byId: new Map([[1, 2n]]) }
    const emitted = {
      events: [
        { pallet: 'A', name: 'Named', data },
        { pallet: 'A', name: 'Bare', data: [1, 2] },
      ],
    }
    expect(emitted).toHaveEmitted('A.Named', { bytes: Buffer.from('ab'), byId: new Map([[1, 2n]]) })
    expect(emitted).not.toHaveEmitted('A.Named', { bytes: utf8('ac') })
    expect(emitted).not.toHaveEmitted('A.Named', { byId: new Map([[1, 3n]]) })
    expect(emitted).toHaveEmitted('A.Bare', [1, 2])
    expect(emitted).not.toHaveEmitted('A.Bare', [1])
  })

  test('prints the call and the decoded events', () => {
    const receipt = chain.dispatch(alice.id, transfer(5n))
    expect(failureOf(() => expect(receipt).toHaveEmitted('Balances.Transfer', { amount: 6n }))).toBe(
      `Expected to emit Balances.Transfer { amount: 6n }

${TRANSFER}
Events:
  Balances.Transfer {
    from: '${alice.id}',
    to: '${bob.id}',
    amount: 5n
  }`,
    )
    expect(failureOf(() => expect(receipt).not.toHaveEmitted('Balances.Transfer'))).toMatch(/^Expected not to emit/)
  })

  test('prints each call of a block, and cuts long bytes short', () => {
    chain.send(alice, transfer(5n))
    chain.send(alice, chain.tx.System.remark({ remark: new Uint8Array(1000).fill(0xab) }))
    const message = failureOf(() => expect(chain.produceBlock()).toHaveEmitted('Msa.MsaCreated'))
    expect(message).toContain(TRANSFER)
    expect(message).toContain(`remark: 0x${'ab'.repeat(64)}… (1000 bytes)`)
  })
})

test('toHaveFailedWith and toHaveSucceeded tell how a call ended, and print its error', () => {
  const [first, second] = [1, 2].map(() => chain.submit(alice, chain.tx.Msa.create()))
  expect(first).toHaveSucceeded()
  expect(second).toHaveFailedWith('Msa.KeyAlreadyRegistered')
  expect(failureOf(() => expect(first).toHaveFailedWith('BadOrigin'))).toMatch(
    /^Expected to fail with BadOrigin, but the call succeeded\n\nCall: Msa.create\(\{\}\)\n.*Msa.MsaCreated/s,
  )
  for (const wrong of [() => expect(second).toHaveFailedWith('BadOrigin'), () => expect(second).toHaveSucceeded()]) {
    expect(failureOf(wrong)).toMatch(/Error: Msa.KeyAlreadyRegistered\n.*System.ExtrinsicFailed/s)
  }
})

describe('toBeRefused', () => {
  test('takes the runtime’s reasons and the pool’s', () => {
    chain.submit(alice, transfer(5n))
    expect(() => chain.submit(alice, transfer(5n), { nonce: 0 })).toBeRefused('Invalid.Stale')
    expect(() => chain.submit(keyPair('//Poor'), transfer(5n))).toBeRefused()
    chain.send(alice, transfer(5n), { nonce: 1 })
    expect(() => chain.send(alice, transfer(5n), { nonce: 1 })).toBeRefused('AlreadyImported')
  })

  test('prints the other reason, or what the call did', () => {
    expect(failureOf(() => expect(() => chain.submit(keyPair('//Poor'), transfer(5n))).toBeRefused('Full'))).toBe(
      `Expected to be refused with Full\nRefused with Invalid.Payment\n\n${TRANSFER}`,
    )
    const message = failureOf(() => expect(() => chain.submit(alice, transfer(5n))).toBeRefused())
    expect(message).toContain(`but the transaction was accepted\n\n${TRANSFER}\nEvents:`)
  })

  test('lets any other error through', () => {
    expect(() => expect(() => chain.submit(alice, transfer(-1n))).not.toBeRefused()).toThrow('out of range')
  })
})

describe('toChangeBalance', () => {
  test('compares the free balance, or the parts that are named', async () => {
    expect(() => chain.submit(alice, transfer(5n))).toChangeBalance(chain, bob, 5n)
    expect(() => chain.dispatch(alice.id, transfer(5n))).toChangeBalance(chain, alice.id, { free: -5n, reserved: 0n })
    expect(() => chain.dispatch(alice.id, transfer(5n))).not.toChangeBalance(chain, bob, { free: 5n, frozen: 1n })
    expect(() => chain.produceBlocks(2)).toChangeBalance(chain, charlie, 0n)
    const later = () => Promise.resolve().then(() => chain.submit(alice, transfer(5n)))
    await expect(later).toChangeBalance(chain, bob, 5n)
    await expect(expect(later).toChangeBalance(chain, bob, 0n)).rejects.toThrow('Changed by { free: 5n }')
  })

  test('prints the change, the call and the events of every block that was built', () => {
    const action = () => {
      chain.dispatch(ROOT, chain.tx.Balances.forceSetBalance({ who: charlie.id, newFree: 10n ** 9n }))
      return chain.submit(alice, transfer(5n))
    }
    const message = failureOf(() => expect(action).toChangeBalance(chain, bob, 6n))
    expect(message).toContain(`balance of ${bob.id} by { free: 6n }\nChanged by { free: 5n }\n\n${TRANSFER}`)
    expect(message).toMatch(/Balances.BalanceSet.*Balances.Transfer/s)
  })
})

test.each([
  [() => expect(undefined).not.toHaveEmitted('A.B'), 'expected a receipt, a block or a dry run, got undefined'],
  [() => expect({ events: [] }).not.toHaveEmitted('Transfer'), 'such as Balances.Transfer, got "Transfer"'],
  [() => expect(chain.produceBlock()).toHaveSucceeded(), 'expected a receipt or a dry run, got a block'],
  [() => expect({ events: [], error: undefined }).toHaveFailedWith(undefined), 'such as BadOrigin, got undefined'],
  [() => expect({}).not.toBeRefused(), 'expected a function'],
  [() => expect(async () => {}).not.toBeRefused(), 'takes no async function'],
  [() => expect(() => {}).not.toChangeBalance(bob, 5n), 'expected a chain'],
  [() => expect(() => {}).not.toChangeBalance(chain, bob, 5), 'expected a bigint'],
  [() => expect(() => {}).toChangeBalance(chain, bob, {}), 'expected a bigint'],
])('misuse fails, under .not too (%#)', (misuse, message) => {
  expect(misuse).toThrow(message)
})
