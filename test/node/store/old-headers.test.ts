import type { Hash, Header } from '../../../core'
import { OldHeaders } from '../../../node/store/old-headers'

/** They share their first digits in threes, so that slots are contested. */
const hashAt = (number: number): Hash =>
  `0x${Math.floor(number / 3)
    .toString(16)
    .padStart(7, '0')}${number.toString(16).padStart(57, '0')}`

const headerAt = (number: number): Header => ({
  parentHash: hashAt(number + 1),
  number,
  stateRoot: hashAt(number + 2),
  extrinsicsRoot: hashAt(number + 3),
  digest: { logs: [{ type: 'Other', value: new Uint8Array(number % 5) }] },
})

function filled(count: number) {
  const old = new OldHeaders()
  for (let number = 0; number < count; number++) old.push(hashAt(number), headerAt(number))
  return old
}

test('each header is found by its number and by its hash, and no other is', () => {
  const old = filled(600)
  for (let number = 0; number < 600; number++) {
    expect([old.at(number), old.find(hashAt(number))]).toEqual([[hashAt(number), headerAt(number)], headerAt(number)])
  }
  expect([old.at(600), old.find(hashAt(600)), old.find(`0x${'00'.repeat(31)}ff`)]).toEqual(Array(3).fill(undefined))
})

test('a fork goes its own way', () => {
  const old = filled(255)
  const fork = old.fork()
  old.push(hashAt(255), headerAt(255))
  fork.push(hashAt(999), headerAt(999))
  expect([old.at(255), fork.at(255)].map((entry) => entry?.[0])).toEqual([hashAt(255), hashAt(999)])
  expect([old.find(hashAt(999)), fork.find(hashAt(255)), fork.find(hashAt(7))]).toEqual([
    undefined,
    undefined,
    headerAt(7),
  ])
})
