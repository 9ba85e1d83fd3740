import { type AccountId, bytes, errorOf, Hash, type Origin, vec } from '../../../core'
import { call, ensureOrigin, ensureSigned } from '../../../runtime'
import type { PreimageConfig } from './config'
import { declared, MAX_SIZE } from './declaration'
import { Registry } from './registry'
import { WEIGHTS } from './weights'

/** Rust's `QueryPreimage` and `StorePreimage`. A preimage stays while it has a request or a deposit. */
export interface Preimages {
  /** Stores bytes with no deposit, and requests them unless they are requested already. Fails with `Exhausted`. */
  note(bytes: Uint8Array): Hash
  /** The length, if it is given, must be right too. */
  fetch(hash: Hash, length?: number): Uint8Array | undefined
  request(hash: Hash): void
  /** It does nothing if there is no request. */
  unrequest(hash: Hash): void
}

const MAX_HASHES_TO_UPDATE = 1024

export const Preimage = declared.implement((pallet, config: PreimageConfig) => {
  const { ensure, fail } = pallet
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const registry = new Registry(pallet, config)

  const signerUnlessManager = (origin: Origin): AccountId | undefined =>
    config.managerOrigin(origin) ? undefined : ensureSigned(origin)

  const preimages: Preimages = {
    note: (bytes) => (bytes.length <= MAX_SIZE ? registry.note(bytes).hash : fail('Exhausted')),
    fetch: (hash, length) => registry.fetch(hash, length),
    request: (hash) => registry.request(hash),
    unrequest: (hash) => void errorOf(() => registry.unrequest(hash)),
  }

  return {
    calls: {
      notePreimage: call(
        {
          index: 0,
          doc: 'Stores bytes under their hash. It takes a deposit and a fee, unless they are requested.',
          args: { bytes },
          weight: ({ bytes }) => weights.notePreimage(bytes.length),
        },
        (origin, { bytes }) => ({
          paysFee: registry.note(bytes, signerUnlessManager(origin)).isRequested ? 'No' : 'Yes',
        }),
      ),
      unnotePreimage: call(
        {
          index: 1,
          doc: 'Gives back the deposit on a preimage, which goes unless it is requested.',
          args: { hash: Hash },
          weight: weights.unnotePreimage,
        },
        (origin, { hash }) => registry.unnote(hash, signerUnlessManager(origin)),
      ),
      requestPreimage: call(
        {
          index: 2,
          doc: 'Keeps a preimage until the request is taken back, and lets anybody supply it for nothing.',
          args: { hash: Hash },
          weight: weights.requestPreimage,
        },
        (origin, { hash }) => {
          ensureOrigin(origin, config.managerOrigin)
          registry.request(hash)
        },
      ),
      unrequestPreimage: call(
        { index: 3, doc: 'Takes back one request.', args: { hash: Hash }, weight: weights.unrequestPreimage },
        (origin, { hash }) => {
          ensureOrigin(origin, config.managerOrigin)
          registry.unrequest(hash)
        },
      ),
      ensureUpdated: call(
        {
          index: 4,
          doc: 'Moves old statuses to `RequestStatusFor`. It is free if nine in ten of the hashes had one.',
          args: { hashes: vec(Hash) },
          weight: ({ hashes }) => weights.ensureUpdated(hashes.length),
        },
        (origin, { hashes }) => {
          ensureSigned(origin)
          ensure(hashes.length > 0, 'TooFew')
          ensure(hashes.length <= MAX_HASHES_TO_UPDATE, 'TooMany')
          const updated = hashes.filter((hash) => registry.upgrade(hash)).length
          return { paysFee: 10 * updated >= 9 * hashes.length ? 'No' : 'Yes' }
        },
      ),
    },
    provides: { preimages },
  }
})
