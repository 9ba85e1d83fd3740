/** A runtime that is no FRAME: an extrinsic is four bytes, and adds an amount to a counter. It is made of `core/` alone. */
import * as core from '../../../core'

const { decode, encode, toHex, u64, u8 } = core

export const CODE = core.utf8('toy')
export const [TIME, counter] = ['0x74', (who: number) => toHex(Uint8Array.of(0x63, who))] as const
const nonceKey = (who: number) => toHex(Uint8Array.of(0x6e, who))
const account = (who: number) => toHex(new Uint8Array(32).fill(who))

/** With its length first, as every chain has it. */
export const addition = (who: number, nonce: number, amount: number) => Uint8Array.of(3 << 2, who, nonce, amount)

function parse({ bytes }: core.OpaqueExtrinsic) {
  const [, who, nonce, amount] = decode(core.tuple(u8, u8, u8, u8), bytes)
  return { who, nonce, amount }
}

const version = {
  specName: 'toy',
  implName: 'toy',
  authoringVersion: 1,
  specVersion: 7,
  implVersion: 0,
  apis: [],
  transactionVersion: 1,
  stateVersion: 1,
}

function validator(state: core.State): core.Validator {
  const nonceOf = (who: number) => state.top.get(nonceKey(who))?.[0] ?? 0
  return {
    nonce: (who) => nonceOf(core.fromHex(who)[0]),
    validate(extrinsic) {
      const { who, nonce } = parse(extrinsic)
      if (nonce < nonceOf(who)) core.invalid('Stale')
      const requires = nonce > nonceOf(who) ? [core.nonceTag(account(who), nonce - 1)] : []
      const provides = [core.nonceTag(account(who), nonce)]
      return { priority: 0n, requires, provides, longevity: 100n, propagate: true }
    },
  }
}

function open(overlay: core.Overlay, start: core.BlockStart, authoring?: core.Authoring): core.BlockInProgress {
  const read = (key: core.Hex) => overlay.top.read(key)?.bytes()[0] ?? 0
  const write = (key: core.Hex, bytes: Uint8Array) => overlay.top.write(key, new core.RawCell(bytes))
  const applied: core.OpaqueExtrinsic[] = []
  // The time travels in the header, so that an import finds it.
  const time = authoring?.inherents.get(core.TIMESTAMP_INHERENT)
  const digest = time ? { logs: [{ type: 'Other' as const, value: time }] } : start.digest
  write(TIME, (digest.logs[0] as { value: Uint8Array }).value)
  return {
    apply: (extrinsic) =>
      overlay.transaction(() => {
        const { who, nonce, amount } = parse(extrinsic)
        if (nonce !== read(nonceKey(who))) core.invalid('Stale')
        write(nonceKey(who), Uint8Array.of(nonce + 1))
        write(counter(who), Uint8Array.of(read(counter(who)) + amount))
        applied.push(extrinsic)
        return { outcome: {}, events: [0, 0] }
      }),
    dispatch: () => core.invalid('Call'),
    finish() {
      const [state, extrinsics] = [overlay.state(1), applied.map(({ bytes }) => bytes)]
      const roots = { stateRoot: state.root(), extrinsicsRoot: core.orderedRoot(extrinsics, 0) }
      const header = { parentHash: start.parentHash, number: start.number, digest, ...roots }
      const senders = applied.map((each) => account(parse(each).who))
      return { header, extrinsics, senders, state, changes: overlay.changes() }
    },
  }
}

const engine: core.Engine = {
  version,
  versionJson: version,
  blockTime: 1000,
  description: {
    scope: new Map(),
    ss58Prefix: 42,
    pallets: new Map(),
    apis: {},
    extrinsicVersions: [],
    extensions: [],
    run: (_, work) => work(),
  },
  sessionKeys: [],
  rpc: { toy_counter: { params: { who: u8 }, answer: (state, { who }) => state.top.get(counter(who as number))?.[0] } },
  call(state, method, [who]) {
    if (method !== 'Toy_counter') throw new core.NoSuchMethod(`the toy has no ${method}`)
    return state.top.get(counter(who)) ?? Uint8Array.of(0)
  },
  inspect: (extrinsic) => ({ sender: account(parse(extrinsic).who), inherent: undefined }),
  validator,
  open,
  timeOf: (state) => state.top.get(TIME) && decode(u64, state.top.get(TIME)!),
  timeTravel: (_, time) => ({ top: new Map([[TIME, encode(u64, time)]]) }),
}

export const engines: core.Engines = {
  forCode(code) {
    if (!code || !core.equalBytes(code, CODE)) throw new core.UnrunnableCode('this is not the toy’s code')
    return engine
  },
}
