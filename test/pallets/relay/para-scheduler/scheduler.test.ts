import { asRoot, nextSession } from '../../../support/relay'
import { validatedRelay } from '../../../support/validators'

const NAMES = ['Alice', 'Bob', 'Charlie', 'Dave', 'Eve']
const start = (validators: number, parachains: number[], configuration = {}) =>
  validatedRelay({ validators: NAMES.slice(0, validators), parachains, configuration })

test.each([
  [5, [1], [[0, 1, 2, 3, 4]]],
  [5, [1, 2, 3], [[0, 1], [2, 3], [4]]],
  [2, [1, 2, 3], [[0], [1], [0]]],
  [1, [1, 2], [[0], [0]]],
  [2, [], []],
])('%i validators for the parachains %j make the groups %j', (validators, parachains, groups) => {
  expect(start(validators, parachains).host.validatorGroups()[0]).toEqual(groups)
})

test('a limit on the size of groups adds spare cores', () => {
  const { host } = start(4, [2000], { maxValidatorsPerCore: 2 })
  expect(host.validatorGroups()[0]).toEqual([
    [0, 1],
    [2, 3],
  ])
  expect(host.availabilityCores()).toEqual([{ type: 'Scheduled', value: { paraId: 2000 } }, { type: 'Free' }])
  expect([...host.claimQueue()]).toEqual([
    [0, [2000, 2000]],
    [1, []],
  ])
})

test('groups move on to the next core at the configured pace, from the start of each session', () => {
  const { chain, host, keys, groupOf } = start(2, [2000, 2001], { groupRotationFrequency: 4 })
  const turns = Array.from({ length: 16 }, () => {
    const [member] = groupOf(2000)
    chain.produceBlock()
    return keys.indexOf(member!)
  })
  expect(turns.join('')).toBe('0000111100000011')
  expect(host.validatorGroups()[1]).toEqual({ sessionStartBlock: 11, groupRotationFrequency: 4, now: 17 })
})

test('a parathread has a core from the session in which it becomes a parachain', () => {
  const { chain, host, collate, include } = validatedRelay({ parachains: [2001], parathreads: [2000] })
  asRoot(chain, chain.tx.ParaSudoWrapper.sudoScheduleParathreadUpgrade({ id: 2000 }))
  nextSession(chain)
  expect(host.availabilityCores()).toHaveLength(1)
  nextSession(chain)
  expect(include(collate(2000), collate(2001)).names).toEqual(['CandidateIncluded', 'CandidateIncluded'])
})
