import { ROOT } from '../../../..'
import { DispatchFailure, signed, U128_MAX } from '../../../../core'
import { ALICE, BOB, CHARLIE, DAVE, EVE, PLAIN, RELEASES } from './support'

describe.each(RELEASES)('release $release', ({ newAssets }) => {
  const approve = (amount: bigint) => [BOB, 'approveTransfer', { delegate: CHARLIE, amount }] as const
  const spend = (amount: bigint) => [CHARLIE, 'transferApproved', { owner: BOB, destination: DAVE, amount }] as const

  describe('approvals', () => {
    test('they add up under one deposit, and saturate', async () => {
      const { chain, run, reserved } = await newAssets()
      run(...approve(30n))
      expect(run(...approve(20n))).toEqual([
        ['ApprovedTransfer', { assetId: PLAIN, source: BOB, delegate: CHARLIE, amount: 20n }],
      ])
      expect(chain.query.Assets.Approvals(PLAIN, BOB, CHARLIE)).toEqual({ amount: 50n, deposit: 5n })
      run(...approve(U128_MAX))
      expect(chain.query.Assets.Approvals(PLAIN, BOB, CHARLIE)!.amount).toBe(U128_MAX)
      expect(reserved(BOB)).toBe(5n)
    })

    test('one needs an asset and a deposit', async () => {
      const { error } = await newAssets()
      expect(error(BOB, 'approveTransfer', { id: 9, delegate: DAVE, amount: 1n })).toBe('Unknown')
      expect(error(EVE, 'approveTransfer', { delegate: DAVE, amount: 1n })).toBe('Balances.InsufficientBalance')
    })

    test('a delegate spends no more than was approved, and the last of it frees the deposit', async () => {
      const { run, error, balance, reserved, asset } = await newAssets()
      expect(error(...spend(10n))).toBe('Unapproved')
      run(...approve(50n))
      expect(run(...spend(20n))).toEqual([['Transferred', { assetId: PLAIN, from: BOB, to: DAVE, amount: 20n }]])
      expect(error(...spend(31n))).toBe('Unapproved')
      run(...spend(30n))
      expect([balance(BOB), balance(DAVE), reserved(BOB), asset().approvals]).toEqual([50n, 50n, 0n, 0])
    })

    test('nor more than the owner has', async () => {
      const { run, error } = await newAssets()
      run(...approve(200n))
      expect(error(...spend(101n))).toBe('BalanceLow')
    })

    test.each([
      [BOB, 'cancelApproval'],
      [ALICE, 'forceCancelApproval'],
      [ROOT, 'forceCancelApproval'],
    ] as const)('the owner, the admin and root can cancel one: %#', async (caller, name) => {
      const { run, error, reserved } = await newAssets()
      const parties = { owner: BOB, delegate: CHARLIE }
      run(...approve(50n))
      expect(run(caller, name, parties)).toEqual([['ApprovalCancelled', { assetId: PLAIN, ...parties }]])
      expect(reserved(BOB)).toBe(0n)
      expect(error(...spend(10n))).toBe('Unapproved')
      expect(error(caller, name, parties)).toBe('Unknown')
    })
  })

  describe('the hook before spending', () => {
    const CALLS = [
      [BOB, 'transfer', { target: DAVE, amount: 95n }, DAVE, 100n],
      [BOB, 'transferKeepAlive', { target: DAVE, amount: 20n }, DAVE, 20n],
      [ALICE, 'forceTransfer', { source: BOB, dest: DAVE, amount: 20n }, DAVE, 20n],
      [...spend(20n), DAVE, 20n],
      [...approve(7n), CHARLIE, 7n],
      [BOB, 'refund', { allowBurn: true }, undefined, 100n],
    ].map(([caller, call, args, to, amount]) => ({ caller, call, args, to, amount }))

    test.each(CALLS)('is told all that $call takes, and can fail it', async ({ caller, call, args, to, amount }) => {
      const beforeSpend = jest.fn()
      const { run, error, balance } = await newAssets({ beforeSpend })
      run(...approve(50n))
      beforeSpend.mockClear().mockImplementationOnce(() => {
        throw new DispatchFailure('Exhausted')
      })
      expect(error(caller, call, args)).toBe('Exhausted')
      expect(beforeSpend.mock.calls).toEqual([[{ call, origin: signed(caller), asset: PLAIN, owner: BOB, to, amount }]])
      expect(balance(BOB)).toBe(100n)
      expect(error(caller, call, args)).toBeUndefined()
    })

    test('does not run when nothing leaves or the call fails anyway', async () => {
      const beforeSpend = jest.fn()
      const { run, error } = await newAssets({ beforeSpend })
      run(BOB, 'transfer', { target: BOB, amount: 10n })
      run(BOB, 'transfer', { target: DAVE, amount: 0n })
      run(...approve(0n))
      run(DAVE, 'touch')
      run(DAVE, 'refund', { allowBurn: true })
      expect(error(BOB, 'transfer', { target: EVE, amount: 10n })).toBe('Token.CannotCreate')
      expect(error(BOB, 'refund', { allowBurn: false })).toBe('WouldBurn')
      expect(beforeSpend).not.toHaveBeenCalled()
    })
  })
})
